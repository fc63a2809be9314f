package exitwise.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0.04215, 0.0422",
        "3.254, 3.25",
        "35.609, 35.6",
        "99.99, 100",
        "1234.5, 1235",
        "1e9, 1000000000",
        "1e-9, 0.000000001"
    })
    void briefNumbersKeepThreeDigitsAndTheWholePart(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @Test
    void countsAndRangesAgreeWithTheirNouns() {
        assertThat(List.of(
                        Numbers.count(1, "room"),
                        Numbers.count(1200, "room"),
                        Numbers.people(1, 1),
                        Numbers.people(0, 1),
                        Numbers.people(30, 30)))
                .containsExactly("1 room", "1,200 rooms", "1 person", "0–1 people", "30 people");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4.5|4.5", "4,5|4.5", "1 200|1200", "0,125|0.125", ".5|0.5", "2e3|2000", "−3|-3"})
    void typedNumbersMayUseEitherDecimalMark(String typed, double value) {
        assertThat(Numbers.parse(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,200|Type 1200 or 1.200",
                "''|Type a number",
                "NaN|not a number",
                "5d|not a number",
                "5 30|not a number",
                "12 5,5|not a number",
                "1e999|not a number",
                "1.2.3|not a number"
            })
    void anythingElseIsRefusedWithARemedy(String typed, String advice) {
        assertThatThrownBy(() -> Numbers.parse(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }
}
