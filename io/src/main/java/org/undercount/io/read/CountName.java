package org.undercount.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undercount.io.table.Text;

/**
 * What a name such as "New positive tests" or "casos acumulados" says that it counts. Every word must be known, so that
 * "cases per million" or "antibody tests" is taken for nothing.
 *
 * @param rank lower is the better choice among several names for one quantity
 */
record CountName(Quantity quantity, Basis basis, int rank) {
    /** What a name says about new counts and running totals. "Total" can mean either. */
    enum Basis {
        NEW,
        UNSTATED,
        TOTAL,
        CUMULATIVE
    }

    private static final Set<String> POSITIVE = Text.keys(
            "positive positives pos positif positifs positiv positiven positiver positivi positivo positivos positivas positief positieve"
                    + " positiva positiivinen positiiviset pozytywne pozytywnych pozitivni detections detected nachweise");
    private static final Set<String> CASES = Text.keys(
            "cases case confirmed cas confirmes falle faelle fall fallzahl fallzahlen bestatigte neuinfektionen casi confermati casos confirmados"
                    + " gevallen besmettingen tilfaelde bekraeftede tilfeller tapaukset przypadki przypadkow");
    private static final Set<String> NEGATIVE = Text.keys(
            "negative negatives neg negatif negatifs negativ negativen negativi negativo negativos negativas negatief negatieve negativa negatywne negativni");
    private static final Set<String> TESTS = Text.keys(
            "tests test tested testing specimens samples swabs testes testees depistages prelevements testungen getestet getestete testzahl testzahlen proben"
                    + " tamponi testati pruebas muestras amostras testen getest tester testede testade prover testit testy testow testu");
    private static final Set<String> RATE = Text.keys(
            "% rate percent percentage pct perc ratio share proportion fraction taux tx pourcentage anteil quote prozent tasso percentuale tasa porcentaje taxa procent andel");
    private static final Set<String> POSITIVITY = Text.keys(
            "positivity positivite positivita positividad positividade positivenanteil positivenquote positivenrate positivrate positivquote positivprocent tpr");
    private static final Set<String> NEW = Text.keys(
            "new daily weekly increase increment incident nouveaux nouvelles quotidiens neue neu neuinfektionen taglich nuovi giornalieri nuevos nuevas diarios diarias novos nieuwe nye nya nowe");
    private static final Set<String> CUMULATIVE = Text.keys(
            "cumulative cum cumul cumulated accumulated running todate cumule cumules kumulativ kumulative kumuliert kumulierte cumulativi cumulati acumulado acumulados acumuladas cumulatief kumulativt");
    private static final Set<String> TOTAL =
            Text.keys("total totals tot totale totali totales totaux totais totaal totalt gesamt insgesamt");
    private static final Set<String> NARROWING =
            Text.keys("people persons individuals pcr molecular viral personnes personen persone personas personer");
    private static final Set<String> FILLERS = Text.keys(
            "number numbers num no nr n nb of the count counts value reported result results done performed conducted all with lab laboratory by specimen publish report date"
                    + " entries virus covid 19 covid19 sars cov 2 nombre de des du realises resultats anzahl zahl der durchgefuhrte numero di dei effettuati realizadas realizados aantal met uitslag antal antall liczba pocet");

    private static final List<Basis> PREFERRED = List.of(Basis.NEW, Basis.UNSTATED, Basis.TOTAL, Basis.CUMULATIVE);
    private static final Pattern TO_DATE = Pattern.compile("(?i)to[ _]date");

    /** Programs join words without a break, and lower case then hides where. */
    private static final List<String> PREFIXES =
            List.of("new", "daily", "total", "cumulative", "cum", "num", "positive", "negative", "percent");

    static Optional<CountName> of(String name) {
        List<String> words = words(name);
        if (words.isEmpty() || !words.stream().allMatch(CountName::isKnown)) {
            return Optional.empty();
        }
        boolean positive = has(words, POSITIVE) || has(words, CASES);
        Quantity quantity;
        if (has(words, POSITIVITY) || (has(words, RATE) && has(words, POSITIVE))) {
            quantity = Quantity.POSITIVITY;
        } else if (has(words, RATE) || (has(words, POSITIVE) && has(words, NEGATIVE))) {
            return Optional.empty();
        } else if (has(words, NEGATIVE)) {
            quantity = Quantity.NEGATIVES;
        } else if (positive && !(has(words, TESTS) && !has(words, POSITIVE))) {
            quantity = Quantity.POSITIVES;
        } else if (has(words, TESTS)) {
            quantity = Quantity.TESTS;
        } else {
            return Optional.empty();
        }
        Basis basis = basis(name);
        boolean vague = has(words, CASES) && !has(words, POSITIVE);
        int rank = (vague ? 8 : 0) + 2 * PREFERRED.indexOf(basis) + (has(words, NARROWING) ? 1 : 0);
        return Optional.of(new CountName(quantity, basis, rank));
    }

    /** Holds for any name, known or not. */
    static Basis basis(String name) {
        List<String> words = words(name);
        return has(words, CUMULATIVE)
                ? Basis.CUMULATIVE
                : has(words, NEW) ? Basis.NEW : has(words, TOTAL) ? Basis.TOTAL : Basis.UNSTATED;
    }

    /** Whether a name is a count of something that another column names, as "count" and "new results reported" are. */
    static boolean isBareCount(String name) {
        List<String> words = words(name);
        return has(
                        words,
                        Text.keys("number num n nb count counts value results total nombre anzahl numero aantal antal"))
                && words.stream()
                        .allMatch(word -> FILLERS.contains(word)
                                || NEW.contains(word)
                                || CUMULATIVE.contains(word)
                                || TOTAL.contains(word));
    }

    private static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        for (String word : Text.words(TO_DATE.matcher(name).replaceAll("todate"))) {
            words.addAll(split(word));
        }
        return words;
    }

    private static List<String> split(String word) {
        if (!isKnown(word) && word.length() < 40) {
            for (String prefix : PREFIXES) {
                if (word.startsWith(prefix) && isKnown(word.substring(prefix.length()))) {
                    return List.of(prefix, word.substring(prefix.length()));
                }
            }
        }
        return List.of(word);
    }

    private static boolean isKnown(String word) {
        return Stream.of(POSITIVE, CASES, NEGATIVE, TESTS, RATE, POSITIVITY, NEW, CUMULATIVE, TOTAL, NARROWING, FILLERS)
                .anyMatch(set -> set.contains(word));
    }

    private static boolean has(List<String> words, Set<String> set) {
        return words.stream().anyMatch(set::contains);
    }
}
