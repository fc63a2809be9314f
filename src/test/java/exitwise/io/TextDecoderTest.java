package exitwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String TEXT = "{\"name\": \"Café Школа 😀\",\n\"capacity\": 1}\n";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsKnownWithOrWithoutItsMark(String charset) {
        assertThat(decode(TEXT, charset, null)).isEqualTo(TEXT);
        assertThat(decode("\uFEFF" + TEXT, charset, null)).isEqualTo(TEXT);
        assertThat(warnings).isEmpty();
    }

    @Test
    void lineEndsAndOldEndMarksAreEvenedOut() {
        assertThat(decode("a\r\nb\rc\n\u001a", "UTF-8", null)).isEqualTo("a\nb\nc\n");
        assertThat(decode("", "UTF-8", null)).isEmpty();
    }

    @Test
    void otherBytesAreWindows1252WithAWarning() {
        assertThat(decode("Café – €", "windows-1252", null)).isEqualTo("Café – €");
        assertThat(warnings).singleElement().asString().contains("Windows-1252", "save it as UTF-8");
    }

    @Test
    void aDeclarationCountsUnlessTheBytesAreUnicode() {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(decode("Школа", "windows-1251", cyrillic)).isEqualTo("Школа");
        assertThat(decode("Школа", "UTF-8", cyrillic)).isEqualTo("Школа");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aUtf8MarkOverOtherBytesIsRefused() {
        byte[] mixed = "ï»¿Café".getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> TextDecoder.decode(mixed, warnings::add)).hasMessageContaining("marked as UTF-8");
    }

    private String decode(String text, String charset, Charset declared) {
        return TextDecoder.decode(text.getBytes(Charset.forName(charset)), declared, warnings::add);
    }
}
