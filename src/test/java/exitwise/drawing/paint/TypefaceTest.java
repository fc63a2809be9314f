package exitwise.drawing.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypefaceTest {
    private static final Typeface FACE = Typeface.REGULAR;

    @Test
    void wrappingKeepsEveryWordWithinTheWidth() {
        String text = "The long gallery above the Donaudampfschifffahrtsgesellschaft";
        List<String> lines = FACE.wrap(text, 12, 90, 99);
        assertThat(lines).startsWith("The long gallery").allMatch(line -> FACE.width(line, 12) <= 90);
        assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
        assertThat(FACE.wrap(text, 12, 90, 2))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("above the")
                .endsWith("…");
        assertThat(FACE.wrap("", 12, 90, 99)).containsExactly("");
    }

    @Test
    void aFigureStaysOnOneLineWithItsUnits() {
        for (int width = 64; width < 200; width++) {
            assertThat(FACE.wrap("Turn after 7 m and be out in 1 min 55 s, or so", 12, width, 99))
                    .anyMatch(line -> line.contains("7 m"))
                    .anyMatch(line -> line.contains("1 min 55 s"));
        }
        assertThat(FACE.wrap("1 min 55 s", 12, 40, 99)).containsExactly("1 min", "55 s");
    }

    @Test
    void aCharacterIsNeverCutInTwo() {
        assertThat(FACE.wrap("🚪🚪🚪", 12, 1, 99)).containsExactly("🚪", "🚪", "🚪");
        assertThat(FACE.fit("🚪🚪🚪", 10, 27)).isEqualTo("🚪🚪…");
    }

    @Test
    void whatCannotBePrintedBecomesASpaceAndAccentsJoinTheirLetters() {
        assertThat(Typeface.oneLine(
                        " a\nb" + (char) 0 + "c" + (char) 0xd800 + "d" + (char) 0xffff + "e" + (char) 0x301))
                .isEqualTo("a b c d é");
    }

    @Test
    void theFontHasEuropesLetters() {
        assertThat(FACE.hasAll("Зал Їдальня Αίθουσα Łódź Straße İş –·…")).isTrue();
        assertThat(FACE.hasAll("教室")).isFalse();
    }
}
