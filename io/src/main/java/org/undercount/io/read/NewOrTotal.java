package org.undercount.io.read;

import java.util.List;
import java.util.Optional;
import org.undercount.core.InputException;
import org.undercount.core.report.Notes;
import org.undercount.io.read.CountName.Basis;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Text;

/** Decides for each of the two quantities whether it is new counts or running totals: by option, by name, then by its course. */
final class NewOrTotal {
    /** Rises in a row that new counts do reach by chance, and those that they never reach. */
    private static final int FEW = 7;

    private static final int MANY = 28;

    private final InputTable table;
    private final Pairing pairing;
    private final Course[] courses;
    private final Notes notes;

    NewOrTotal(InputTable table, Pairing pairing, List<DatedCounts> counts, Notes notes) {
        this.table = table;
        this.pairing = pairing;
        this.notes = notes;
        courses = new Course[] {new Course(counts, 0), new Course(counts, 1)};
    }

    /** True for running totals. */
    boolean[] decide(Optional<Boolean> cumulative) {
        List<String> marked =
                table.settings().named("cumulative").stream().map(Text::key).toList();
        if (!pairing.picks().stream()
                .map(pick -> Text.key(pick.name()))
                .toList()
                .containsAll(marked)) {
            throw new InputException("--column cumulative must name "
                    + Text.quote(pairing.first().name()) + " or "
                    + Text.quote(pairing.second().name()) + ", the counts of " + table.name() + ".");
        }
        boolean[] totals = new boolean[2];
        for (int side = 0; side < 2; side++) {
            totals[side] = cumulative.isPresent()
                    ? cumulative.get()
                    : marked.isEmpty()
                            ? judge(side)
                            : marked.contains(Text.key(pick(side).name()));
            if (totals[side] && wanders(side)) {
                notes.caution(Text.quote(pick(side).name())
                        + " is read as running totals, but it often falls. If it holds new counts, give --new-counts.");
            }
        }
        for (int side = 0; side < 2; side++) {
            if (pick(side).quantity() == Quantity.POSITIVITY) {
                if (totals[1 - side] && !courses[side].climbs() && !courses[side].isAllZero()) {
                    throw new InputException(
                            table.name() + ": " + Text.quote(pick(1 - side).name()) + " holds running totals, but "
                                    + Text.quote(pick(side).name())
                                    + " is not their positivity. Name a column of new counts with --column "
                                    + pick(1 - side).quantity().role() + "=NAME.");
                }
                totals[side] = totals[1 - side];
            }
        }
        return totals;
    }

    private boolean judge(int side) {
        Basis basis = pick(side).basis();
        Basis otherBasis = pick(1 - side).basis();
        Course own = courses[side];
        Course other = courses[1 - side];
        if (basis == Basis.NEW || pick(side).quantity() == Quantity.POSITIVITY) {
            return false;
        }
        if (basis == Basis.CUMULATIVE) {
            return true;
        }
        boolean still = own.rises + own.falls == 0;
        if (basis == Basis.TOTAL && (otherBasis == Basis.TOTAL || otherBasis == Basis.CUMULATIVE)) {
            boolean together = (own.mostlyClimbs() || still)
                    && (other.mostlyClimbs() || (other.rises + other.falls == 0 && side == 1 && !still));
            if (together && courses[1].rises > 0 && courses[1].falls > Math.max(1, 0.1 * courses[1].rises)) {
                throw unsettled(side);
            }
            return together && courses[1].rises > 0;
        }
        if (!own.climbs() && !own.isAllZero()) {
            return false;
        }
        if (otherBasis == Basis.CUMULATIVE || (basis == Basis.TOTAL && otherBasis == Basis.NEW && own.rises > 1)) {
            return true;
        }
        if (otherBasis != Basis.NEW && courses[1].climbs() && (courses[0].climbs() || courses[0].isAllZero())) {
            return bothClimb();
        }
        if (own.rises < MANY || !own.isRough()) {
            return basis == Basis.TOTAL && own.rises >= FEW && own.startsFromNothing();
        }
        if (side == 0 && basis == Basis.UNSTATED) {
            throw unsettled(side);
        }
        return true;
    }

    private boolean bothClimb() {
        Course tests = courses[1];
        if ((tests.rises >= 10 && tests.startsFromNothing()) || (tests.rises >= MANY && tests.isRough())) {
            return true;
        }
        // The tidy layout is defined as new counts, and simulated ones can grow without a single fall.
        boolean tidy = pairing.picks().stream()
                .allMatch(pick -> Text.key(pick.name()).equals(pick.quantity().role()));
        if (tests.rises >= (tidy ? FEW : 3) && (!tidy || tests.isRough() || tests.startsFromNothing())) {
            throw unsettled(1);
        }
        if (tests.rises > 1) {
            notes.caution("The counts in " + table.name()
                    + " never fall. They are read as new counts; if they are running totals, give --cumulative.");
        }
        return false;
    }

    private boolean wanders(int side) {
        return courses[side].falls > 3 && !courses[side].mostlyClimbs();
    }

    private Pairing.Pick pick(int side) {
        return pairing.picks().get(side);
    }

    private InputException unsettled(int side) {
        return new InputException(table.name() + ": " + Text.quote(pick(side).name())
                + " hardly ever falls, so it can hold running totals or new counts that grow."
                + " Give --cumulative or --new-counts, or --column cumulative=NAME if only one column has totals.");
    }
}
