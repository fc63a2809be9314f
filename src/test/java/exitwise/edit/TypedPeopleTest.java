package exitwise.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.Room;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedPeopleTest {
    private static final Room ROOM = Room.of("lab", 1, 2);

    @ParameterizedTest
    @CsvSource({"5 30, 5-30, 530", "5 300, 5-300, 5300", "10\u00a0120, 10-120, 10120"})
    void twoNumbersWithASpaceAreQuestioned(String typed, String asRange, String asOne) {
        assertThatThrownBy(() -> Values.people(null, typed).apply(ROOM)).hasMessageContainingAll(asRange, asOne);
    }

    @ParameterizedTest
    @CsvSource({"5-30, 5, 30", "5 – 30, 5, 30", "5 to 30, 5, 30", "5..30, 5, 30", "up to 30, 0, 30", "30, 1, 30"})
    void aRangeIsTypedAsItIsWrittenInATable(String typed, double min, double max) {
        assertThat(Values.people(null, typed).apply(ROOM)).isEqualTo(ROOM.withRange(min, max));
    }
}
