package org.undercount.io.read;

import java.util.Optional;
import java.util.stream.Stream;
import org.undercount.io.table.Text;

/** The result of one test, as a line list writes it. */
enum TestResult {
    POSITIVE(
            "positive pos p detected reactive 1 true yes y positif positiv positivo positiva positief nachgewiesen detectado detectable detectavel rilevato pozytywny ja oui si"),
    NEGATIVE(
            "negative neg n notdetected nondetected undetected nonreactive 0 false no negatif negativ negativo negativa negatief nichtnachgewiesen nodetectado naodetectavel nonrilevato negatywny nein non"),
    NEITHER(
            "inconclusive indeterminate invalid equivocal void unsatisfactory insufficient rejected cancelled canceled notdone nottested unclear"
                    + " ininterpretable indetermine ungultig unklar indeterminado invalido inconclusivo indeterminato dubbio");

    private final String words;

    TestResult(String words) {
        this.words = " " + words + " ";
    }

    static Optional<TestResult> of(String text) {
        if (text.equals("+") || text.equals("1.0")) {
            return Optional.of(POSITIVE);
        }
        if (text.equals("0.0")) {
            return Optional.of(NEGATIVE);
        }
        String key = text.matches("[-−]\\d") ? "" : Text.key(text);
        return Stream.of(values())
                .filter(result -> result.words.contains(" " + key + " "))
                .findFirst()
                .or(() -> Text.isMissing(text) ? Optional.of(NEITHER) : Optional.empty());
    }
}
