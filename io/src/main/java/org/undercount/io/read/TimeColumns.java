package org.undercount.io.read;

import static org.undercount.io.table.InputTable.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.undercount.core.InputException;
import org.undercount.io.table.Dates;
import org.undercount.io.table.InputTable;
import org.undercount.io.table.Numbers;
import org.undercount.io.table.Row;
import org.undercount.io.table.Text;

/**
 * Where a long table keeps its dates.
 *
 * @param column the date; with a year, the week, and with a month too, the day
 */
record TimeColumns(int column, int year, int month) {
    static final TimeColumns ABSENT = new TimeColumns(NONE, NONE, NONE);

    /** Refuses a table with several columns that could be the date. */
    static TimeColumns of(InputTable table) {
        int year = table.column("year", UsualNames.YEAR);
        int week = table.column("week", UsualNames.WEEK);
        int named = table.column("date");
        if (named != NONE) {
            return new TimeColumns(named, NONE, NONE);
        }
        if (table.column("week") == NONE) {
            for (String name : UsualNames.DATE) {
                if (holdsDates(table, table.find(name))) {
                    return new TimeColumns(table.find(name), NONE, NONE);
                }
            }
        }
        if (holdsDates(table, week)) {
            return new TimeColumns(week, NONE, NONE);
        }
        int month = table.find(UsualNames.MONTH);
        if (year != NONE && month != NONE && table.find(UsualNames.DAY) != NONE) {
            return new TimeColumns(table.find(UsualNames.DAY), year, month);
        }
        List<Integer> dated = IntStream.range(0, table.names().size())
                .filter(i -> isUnnamedDate(table, i))
                .boxed()
                .toList();
        if (year != NONE && week != NONE && (dated.size() != 1 || table.column("week") != NONE)) {
            return new TimeColumns(week, year, NONE);
        }
        if (dated.size() > 1) {
            throw new InputException(table.name() + ": "
                    + Text.choices(dated.stream().map(table.names()::get).toList())
                    + " could each be the date. Choose with --column date=NAME.");
        }
        int fallback = table.find(UsualNames.DATE) == NONE ? week : table.find(UsualNames.DATE);
        return new TimeColumns(dated.isEmpty() ? fallback : dated.get(0), NONE, NONE);
    }

    int id(Row row, Dates dates) {
        return year == NONE ? dates.id(row, column) : dates.id(text(row), row, column);
    }

    /** The date as one text. */
    String text(Row row) {
        if (year == NONE || row.isBlank(column)) {
            return row.text(column);
        }
        String last = whole(row.text(column));
        return whole(row.text(year))
                + (month == NONE
                        ? " week " + last.replaceFirst("^(?i)(week|kw|w|s) ?", "")
                        : "-" + whole(row.text(month)) + "-" + last);
    }

    private static String whole(String number) {
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }

    private static boolean holdsDates(InputTable table, int column) {
        return table.sample(column).stream()
                .anyMatch(text -> Dates.isDate(text, table.names().get(column)));
    }

    /** A count can look like a spreadsheet's serial number, so numbers are dates only under a name that suggests it. */
    private static boolean isUnnamedDate(InputTable table, int column) {
        String name = table.names().get(column);
        String key = Text.key(name);
        boolean suggested = (UsualNames.DATE_WORD.matcher(key).find() || Dates.namesWeeks(name))
                && CountName.of(name).isEmpty();
        List<String> sample = table.sample(column).stream().limit(20).toList();
        return !UsualNames.OTHER_DATE.matcher(key).find()
                && 2
                                * sample.stream()
                                        .filter(text ->
                                                (suggested || !Numbers.isNumber(text)) && Dates.isDate(text, name))
                                        .count()
                        > sample.size();
    }
}
