package exitwise.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintDateTest {
    @ParameterizedTest
    @CsvSource({"0, 1 January 1970", "1767225599, 31 December 2025", "1767225600, 1 January 2026"})
    void aFixedTimeIsReadInUtc(String seconds, String day) {
        assertThat(PrintDate.of(seconds).text()).isEqualTo(day);
    }

    @ParameterizedTest
    @NullAndEmptySource
    void withoutOneItIsNow(String unset) {
        Instant before = Instant.now();
        assertThat(PrintDate.of(unset).moment().toInstant()).isBetween(before, Instant.now());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-01-01", "-1", "1.5", "1767225600000", "99999999999999999999"})
    void anythingElseIsRefusedByName(String value) {
        assertThatThrownBy(() -> PrintDate.of(value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("SOURCE_DATE_EPOCH", value, "seconds since 1970");
    }
}
