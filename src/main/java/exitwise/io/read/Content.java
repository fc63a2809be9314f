package exitwise.io.read;

import exitwise.io.InputBytes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file in memory: a workbook's bytes, or any other format's text. */
final class Content {
    private final Format format;
    private final byte[] archive;
    private final String text;
    private final List<String> warnings = new ArrayList<>();

    private Content(byte[] bytes, String fileName) {
        boolean zipped = Format.isZip(bytes);
        archive = zipped ? bytes : new byte[0];
        text = zipped ? "" : Format.decode(bytes, warnings::add);
        format = zipped ? Format.WORKBOOK : Format.of(text, fileName);
    }

    static Content of(Path file) {
        return new Content(InputBytes.of(file), String.valueOf(file.getFileName()));
    }

    Format format() {
        return format;
    }

    boolean isNative() {
        return format == Format.JSON;
    }

    byte[] archive() {
        return archive;
    }

    String text() {
        return text;
    }

    /** Returns what was assumed about the encoding. */
    List<String> warnings() {
        return warnings;
    }
}
