package org.undercount.workflow.risk;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.undercount.core.Finding;
import org.undercount.core.InputException;
import org.undercount.core.Words;
import org.undercount.core.data.Region;
import org.undercount.core.report.Notes;
import org.undercount.io.Source;
import org.undercount.io.cases.CaseFile;
import org.undercount.io.cases.CaseReader;
import org.undercount.io.read.Populations;
import org.undercount.io.read.RegionIndex;
import org.undercount.io.read.RegionValues;
import org.undercount.io.read.States;
import org.undercount.io.table.Text;
import org.undercount.workflow.CommonOptions;
import org.undercount.workflow.Run;
import org.undercount.workflow.input.Inputs;

/** Reads the run's file of cases under the options that all commands share. */
final class CaseInput {
    private CaseInput() {}

    static CaseFile read(Run run) {
        Source source = run.open(run.options().get(CommonOptions.DATA).orElseThrow());
        Optional<CaseReader> reader = CaseReader.open(source, Inputs.settings(run));
        if (reader.isEmpty()) {
            return positives(run);
        }
        Optional<RegionValues> table = Inputs.populations(run) instanceof Populations.Listed file
                ? Optional.of(file.table())
                : Optional.empty();
        CaseFile file = reader.get().read(Inputs.cumulative(run), table.map(RegionValues::regions), run.notes());
        table.ifPresent(populations -> run.notes().read(populations.description()));
        if (file.holdsCounties()) {
            run.notes().cite("County names and built-in populations: US Census Bureau, 2019.");
        }
        return file;
    }

    private static CaseFile positives(Run run) {
        CaseFile file;
        try {
            file = CaseFile.ofPositives(Inputs.reportedFromTheStart(run));
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage()
                            + " If the file holds cases without tests, name their column with --column cases=NAME.",
                    e);
        }
        run.notes()
                .caution(
                        "A place's cases are the sum of its positives in the file. That misses any from before the file starts,"
                                + " and counts a person who tested positive twice as two.");
        return file;
    }

    /** The regions that the options choose, with the populations that they give. */
    static List<Region> chosen(CaseFile file, Run run) {
        List<Region> regions = run.options()
                .get(Inputs.REGION)
                .map(texts -> named(texts, file))
                .orElse(file.regions());
        Populations populations = Inputs.populations(run);
        if (populations instanceof Populations.One one) {
            if (regions.size() != 1) {
                throw new InputException(
                        "--population is one number, but there are " + Words.count(regions.size(), "place")
                                + ". Choose one with --region, or give a file with the columns region and population.");
            }
            return List.of(new Region(regions.get(0).id(), regions.get(0).name(), one.people()));
        }
        boolean required = populations instanceof Populations.Listed;
        List<String> lacking = regions.stream()
                .filter(region -> Double.isNaN(region.population()))
                .map(Region::id)
                .toList();
        lacking.forEach(id -> run.notes()
                .find(new Finding(
                        id,
                        null,
                        Finding.Kind.NO_POPULATION,
                        "No population is known.",
                        required ? "left out" : "given a risk, but left out of the shares of people")));
        List<Region> kept = regions.stream()
                .filter(region -> !required || !Double.isNaN(region.population()))
                .toList();
        if (kept.stream().noneMatch(file::hasRows) && (required || kept.isEmpty())) {
            throw new InputException("No place is left that has cases"
                    + (required
                            ? " and a population. Spell the regions alike in both files."
                            : ". Name the column of places with --column region=NAME."));
        }
        if (!lacking.isEmpty()) {
            run.notes()
                    .caution((required
                                    ? "Left out, since --population lacks them: "
                                    : "The shares of people leave out places without a population (see --population): ")
                            + Words.list(lacking, 4) + ".");
        }
        if (file.holdsCounties()) {
            warnOfAbsentCounties(kept, file, run.notes());
        }
        return kept;
    }

    private static List<Region> named(List<String> texts, CaseFile file) {
        RegionIndex index = new RegionIndex(file.regions());
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < texts.size(); i++) {
            // The option is split at commas, and a name such as "Kings County, NY" has one.
            boolean joined = i + 1 < texts.size()
                    && index.find(texts.get(i)).isEmpty()
                    && index.find(texts.get(i) + ", " + texts.get(i + 1)).isPresent();
            String text = joined ? texts.get(i) + ", " + texts.get(++i) : texts.get(i);
            List<String> found = index.find(text).map(List::of).orElseGet(() -> countiesOf(text, file));
            if (found.isEmpty()) {
                throw new InputException("There is no place " + Text.quote(text) + ". Give --region "
                        + (file.holdsCounties()
                                ? "county codes such as 36047, names such as 'Kings County, NY', or states such as NY."
                                : "some of "
                                        + Text.choices(file.regions().stream()
                                                .map(Region::id)
                                                .toList()) + "."));
            }
            ids.addAll(found);
        }
        return file.regions().stream()
                .filter(region -> ids.contains(region.id()))
                .toList();
    }

    private static List<String> countiesOf(String state, CaseFile file) {
        return States.find(state).filter(found -> file.holdsCounties()).stream()
                .flatMap(found ->
                        file.regions().stream().filter(county -> county.name().endsWith(", " + found.id())))
                .map(Region::id)
                .toList();
    }

    /** One state's file must not pass for a country without cases. */
    private static void warnOfAbsentCounties(List<Region> counties, CaseFile file, Notes notes) {
        long absent = counties.stream().filter(county -> !file.hasRows(county)).count();
        if (absent > 0) {
            notes.read("Counties without any row have no cases: " + Words.count((double) absent) + " of "
                    + Words.count((double) counties.size()) + ".");
        }
        long states = counties.stream()
                .map(county -> county.id().substring(0, 2))
                .distinct()
                .count();
        long withRows = counties.stream()
                .filter(file::hasRows)
                .map(county -> county.id().substring(0, 2))
                .distinct()
                .count();
        if (withRows < states) {
            notes.caution("The file has rows for only " + withRows + " of " + Words.count(states, "state")
                    + ", yet the shares are of all their"
                    + " counties. If it covers less, choose the states or counties with --region.");
        }
    }
}
