package org.undercount.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.0143|1.4%", "0.996|99.6%", "0|0%", "1|100%", "1.234e-47|1.2e-45%", "NaN|no value"})
    void sharesStayShortAtAnySize(double share, String words) {
        assertThat(Words.percent(share)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"69.9|70", "12345|12,000", "-0.543|-0.54", "3.21e40|3.2e+40"})
    void numbersStayShortAtAnySize(double value, String words) {
        assertThat(Words.number(value, 2)).isEqualTo(words);
    }
}
