package org.undercount.core.outbreak;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** The process person by person and day by day, with a library's samplers and no shortcut: an oracle for the fast one. */
final class PlainOutbreak {
    private static final class Person {
        final boolean index;
        int stage;
        boolean reported;

        Person(boolean index) {
            this.index = index;
        }
    }

    /** The running total of reports, and of people who became infectious, at the end of each day from day 0. */
    final List<Integer> reports = new ArrayList<>(List.of(0));

    final List<Integer> infections = new ArrayList<>();
    final boolean epidemic;

    PlainOutbreak(Scenario scenario, int size, UniformRandomProvider random) {
        double days = scenario.infectiousDays();
        ContinuousSampler rate = AhrensDieterMarsagliaTsangGammaSampler.of(
                random, scenario.dispersion() / days, scenario.re() / scenario.dispersion());
        List<Person> people = new ArrayList<>();
        for (int i = 0; i < scenario.importations(); i++) {
            people.add(new Person(true));
        }
        infections.add(people.size());
        int latent = 0;
        int cases = 0;
        int reported = 0;
        while (cases < size && latent + people.size() > 0) {
            int onsets = 0;
            for (int i = 0; i < latent; i++) {
                onsets += random.nextDouble() < 1 / (scenario.generationDays() - days / 2) ? 1 : 0;
            }
            for (Person person : people) {
                double mean = rate.sample();
                latent += mean > 1e-12 ? PoissonSampler.of(random, mean).sample() : 0;
                if (random.nextDouble() < scenario.stages() / days) {
                    person.stage = person.reported && scenario.isolation() ? scenario.stages() : person.stage + 1;
                }
                if (!person.reported && random.nextDouble() < scenario.detection() / days) {
                    person.reported = true;
                    reported += !person.index || scenario.countIndexCase() ? 1 : 0;
                }
            }
            people.removeIf(person -> person.stage == scenario.stages());
            for (int i = 0; i < onsets; i++) {
                people.add(new Person(false));
            }
            latent -= onsets;
            cases += onsets;
            reports.add(reported);
            infections.add(cases + scenario.importations());
        }
        epidemic = cases >= size;
    }

    /** The day on which the count had stood at this value for the quiet days, or -1. */
    int dayShowing(int count, int quietDays) {
        int first = reports.indexOf(count);
        if (first < 0) {
            return -1;
        }
        int last = reports.size() - 1;
        boolean stood = first + quietDays <= last
                ? reports.get(first + quietDays) == count
                : !epidemic && reports.get(last) == count;
        return stood ? Math.min(first + quietDays, last) : -1;
    }
}
