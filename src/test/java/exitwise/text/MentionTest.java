package exitwise.text;

import static exitwise.drawing.Examples.wingLabelled;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Room;
import java.util.List;
import org.junit.jupiter.api.Test;

class MentionTest {
    private static final Building WING = wingLabelled("Junction 1", "Junction 15", "Exit", "12");

    @Test
    void aNameCountsWholeAndAnIdInQuotationMarks() {
        assertThat(named("Junction 15 is cut off from \"porch\".", List.of()))
                .containsExactly("Junction 15=hall", "porch=porch");
    }

    @Test
    void aWordOrAFigureCountsOnlyIfTheMessageIsAboutThatPlace() {
        assertThat(named("Exit A takes 12 s.", List.of())).isEmpty();
        assertThat(named("Nothing joins 12 to the rest.", List.of(WING.room("gym"))))
                .containsExactly("12=gym");
    }

    private static List<String> named(String message, List<Room> expected) {
        return Mention.in(message, WING, expected).stream()
                .map(mention -> message.substring(mention.start(), mention.end()) + "=" + mention.id())
                .toList();
    }
}
