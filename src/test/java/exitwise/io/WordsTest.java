package exitwise.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({"lenght, length", "empty_rooms, emptyRooms", "sped, speed", "Maximum, max", "nim, min"})
    void findsTheNearestWord(String typed, String nearest) {
        List<String> known = List.of("emptyRooms", "length", "min", "max", "speed", "label");
        assertThat(Words.nearest(typed, known)).isEqualTo(nearest);
    }

    @Test
    void aQuoteIsShortWholeAndHarmlessToATerminal() {
        assertThat(Words.quote("a\n\u001b[2J")).isEqualTo("\"a  [2J\"");
        assertThat(Words.quote("a" + "😀".repeat(70))).isEqualTo("\"a" + "😀".repeat(59) + "…\"");
    }

    @Test
    void aLongListCountsItsRest() {
        assertThat(Words.quoteAll(
                        IntStream.rangeClosed(1, 15).mapToObj(Integer::toString).toList()))
                .startsWith("\"1\", \"2\"")
                .endsWith("\"12\" and 3 more");
    }
}
