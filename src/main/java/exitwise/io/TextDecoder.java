package exitwise.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import exitwise.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text with \n line ends, however it was saved. */
public final class TextDecoder {
    private static final int SAMPLE_BYTES = 400;

    private TextDecoder() {}

    public static String decode(byte[] bytes, Consumer<String> warnings) {
        return decode(bytes, null, warnings);
    }

    /**
     * Decodes Unicode where the bytes are that, else the declared encoding, else Windows-1252 with a warning. The bytes
     * outrank a declaration because editors change the one without the other.
     */
    public static String decode(byte[] bytes, @Nullable Charset declared, Consumer<String> warnings) {
        Charset charset = wideCharset(bytes);
        if (charset == null && isUtf8(bytes)) {
            charset = UTF_8;
        } else if (charset == null && declared != null && !declared.name().startsWith("UTF")) {
            charset = declared;
        } else if (charset == null) {
            String mended = withStrayBytes(bytes, warnings);
            if (mended != null) {
                return withPlainLineEnds(mended);
            }
            if (bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB) {
                throw new BadInputException(
                        "The file is marked as UTF-8 but holds other bytes. Save it again as UTF-8.");
            }
            charset = Charset.forName("windows-1252");
            warnings.accept("The file is not UTF-8, so it was read as Windows-1252."
                    + " If names look wrong, save it as UTF-8.");
        }
        return withPlainLineEnds(new String(bytes, charset));
    }

    private static String withPlainLineEnds(String text) {
        return trimmed(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Decodes UTF-8 into which lines in Windows-1252 were pasted. Returns null if too little of it is UTF-8. */
    private static @Nullable String withStrayBytes(byte[] bytes, Consumer<String> warnings) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        int first = 0;
        while (decoder.decode(in, out, true).isError()) {
            first = strays++ == 0 ? out.position() : first;
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        String text = out.flip().toString();
        long accented = text.chars().filter(c -> c > 0x7F && c != 0xFEFF).count() - strays;
        if (accented * 4 < strays) {
            return null;
        }
        warnings.accept("The file is UTF-8, except for bytes from line "
                + (text.substring(0, first) + ".").lines().count()
                + " on that were read as Windows-1252. If names look wrong, retype them there.");
        return text;
    }

    /** Drops byte-order marks, and the end-of-file mark and padding of old programs. */
    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == 0xFEFF) {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Knows UTF-16 and UTF-32 by their mark or, without one, by where the zero bytes fall. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int mark = ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
        if (bytes.length >= 4 && mark == 0 && bytes[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[0] != 0 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return mark == 0xFFFE ? UTF_16LE : UTF_16BE;
        }
        int sampled = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= sampled) {
            return null;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
