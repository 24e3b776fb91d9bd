package org.undercount.io.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The usual ways to write a day or a week. */
final class DateSpellings {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4}) ?[-/._ 年년] ?(\\d\\d?) ?[-/._ 月월] ?(\\d\\d?)[.日일z]?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.0+|t\\d{4,6}z?)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)[-/. ] ?(\\d{4}|\\d\\d)\\.?");
    private static final Pattern SERIAL = Pattern.compile("([2-6]\\d{4})(?:[.,]\\d+)?");
    private static final String WEEK_WORD = "(w|wk|week|kw|s|se|ew|sem|semaine|semana|woche|uge|uke|vecka|v|u)";
    private static final Pattern YEAR_WEEK =
            Pattern.compile("(\\d{4})[-/_., ]{0,2}" + WEEK_WORD + "?[-. ]{0,2}(\\d\\d?)");
    private static final Pattern WEEK_YEAR = Pattern.compile(WEEK_WORD + "?[. ]{0,2}(\\d\\d?)[-/_., ]{1,2}(\\d{4})");
    private static final Pattern WEEK_DAY = Pattern.compile("(\\d{4})-?w(\\d\\d)-?([1-7])");
    private static final Pattern FOOTNOTE = Pattern.compile(" ?[*†‡]{1,3}$");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Set<String> FILLERS = Text.keys("st nd rd th er de del of");
    private static final List<String> MONTHS = List.of(
            "january januar janner janvier enero gennaio janeiro januari",
            "february februar fevrier febrero febbraio fevereiro februari",
            "march marz maerz mrz mars marzo marco maart mrt marts",
            "april avril abril aprile",
            "may mai mayo maggio maio mei maj",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august aout agosto augustus augusti",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember decembre diciembre dicembre dezembro desember");
    private static final Pattern WEEKDAY = Pattern.compile(
            "^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch"
                    + "|mo|di|mi|do|fr|sa|so|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche)[.,]{0,2} ");

    private DateSpellings() {}

    /** Bare numbers such as 2021-05 are weeks only where the column's name says so. */
    static Optional<DateText> parse(String written, boolean weeksExpected) {
        if (written.length() < 5 || written.length() > 60) {
            return Optional.empty();
        }
        String text = WEEKDAY.matcher(
                        Text.fold(written.substring(0, endOfDay(written.toCharArray(), 0, written.length()))))
                .replaceFirst("");
        text = FOOTNOTE.matcher(text).replaceFirst("");
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return day(number(parts, 1), number(parts, 2), number(parts, 3)).map(DateText.Day::new);
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            int first = number(parts, 1);
            int second = number(parts, 3);
            int year = fullYear(parts.group(4));
            DateText open = new DateText.Unordered(
                    first,
                    second,
                    year,
                    parts.group(4).length() == 2,
                    parts.group(2).equals("."));
            return day(year, first, second).or(() -> day(year, second, first)).map(date -> open);
        }
        if (parts.usePattern(WEEK_DAY).matches()) {
            int back = 7 - number(parts, 3);
            return Weeks.ISO
                    .lastDay(number(parts, 1), number(parts, 2))
                    .map(last -> new DateText.Day(last.minusDays(back)));
        }
        if (parts.usePattern(SERIAL).matches()) {
            return Optional.of(new DateText.Day(DateText.SERIAL_ZERO.plusDays(number(parts, 1))));
        }
        if (parts.usePattern(YEAR_WEEK).matches() && (weeksExpected || parts.group(2) != null)) {
            return week(number(parts, 1), number(parts, 3), parts.group(2));
        }
        if (parts.usePattern(WEEK_YEAR).matches() && (weeksExpected || parts.group(1) != null)) {
            return week(number(parts, 3), number(parts, 2), parts.group(1));
        }
        return withMonthName(text).map(DateText.Day::new);
    }

    /** Where the day ends and a time begins. A line list may have another time in every row. */
    static int endOfDay(char[] chars, int from, int to) {
        if (to - from > 6
                && chars[from + 5] == '.'
                && IntStream.range(from, to).allMatch(i -> i == from + 5 || isDigit(chars[i]))) {
            return from + 5;
        }
        for (int colon = from + 7; colon < to; colon++) {
            if (chars[colon] == ':') {
                int end = colon;
                while (end > colon - 2 && isDigit(chars[end - 1])) {
                    end--;
                }
                if (end == colon) {
                    continue;
                }
                int time = end;
                while (end > from && " T,:".indexOf(chars[end - 1]) >= 0) {
                    end--;
                }
                if (end < time) {
                    return end;
                }
            }
        }
        return to;
    }

    static Optional<LocalDate> day(int year, int month, int day) {
        return month >= 1
                        && month <= 12
                        && day >= 1
                        && day <= YearMonth.of(year, month).lengthOfMonth()
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }

    private static Optional<DateText> week(int year, int week, @Nullable String word) {
        boolean iso = word != null
                && !Set.of("wk", "week", "se", "ew", "sem", "semana").contains(word);
        return week >= 1 && week <= 53 ? Optional.of(new DateText.Week(year, week, iso)) : Optional.empty();
    }

    private static Optional<LocalDate> withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        PART.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(part -> !FILLERS.contains(part))
                .forEach(part -> (isDigit(part.charAt(0)) ? numbers : words).add(part));
        if (numbers.size() != 2 || words.size() != 1 || words.get(0).length() < 3) {
            return Optional.empty();
        }
        int[] months = IntStream.range(0, 12)
                .filter(i -> (" " + MONTHS.get(i)).contains(" " + words.get(0)))
                .toArray();
        int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
        String year = numbers.get(yearAt);
        String day = numbers.get(1 - yearAt);
        return months.length == 1 && day.length() <= 2 && (year.length() == 2 || year.length() == 4)
                ? day(fullYear(year), months[0] + 1, Integer.parseInt(day))
                : Optional.empty();
    }

    private static int fullYear(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
