package exitwise.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import exitwise.io.TextDecoder;
import exitwise.model.BadInputException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that are read. The content decides, and the extension only where the content does not. */
enum Format {
    JSON,
    TABLE,
    WORKBOOK,
    GRAPHML,
    DRAWIO,
    DOT,
    GML;

    private static final int HEAD = 64_000;

    static boolean isZip(byte[] bytes) {
        return bytes.length > 3
                && bytes[0] == 'P'
                && bytes[1] == 'K'
                && bytes[2] < ' '
                && bytes[2] != '\t'
                && bytes[2] > 0;
    }

    /** Decodes a file that should be text, and says what it is if it is not. */
    static String decode(byte[] bytes, Consumer<String> warnings) {
        String head = new String(bytes, 0, Math.min(bytes.length, 1_000), ISO_8859_1);
        UnreadFormats.refuseBinary(head, bytes);
        return TextDecoder.decode(bytes, head.startsWith("{") ? null : Signs.declaredCharset(head), warnings);
    }

    static Format of(String text, String fileName) {
        String head = text.substring(0, Math.min(text.length(), HEAD)).stripLeading();
        String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        Format format = head.startsWith("{") && extension.equals("json") ? JSON : Signs.formatOf(head, extension);
        if (format == JSON) {
            UnreadFormats.refuseJson(text);
        }
        return format;
    }

    /** Kept apart, so that opening a native file compiles no pattern. */
    private static final class Signs {
        private static final String COMMENTS = "(?:\\s++|(?://|#)[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)*+";
        private static final Pattern JSON_START = Pattern.compile(COMMENTS + "\\{\\s*+(?:[\"'}/]|\\w+\\s*:)");
        private static final Pattern DOT_START = Pattern.compile("(?i)" + COMMENTS
                + "(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{\\[,;]++)?" + COMMENTS + "\\{");
        private static final Pattern GML_START = Pattern.compile("(?:" + COMMENTS
                + "(?!graph\\b)\\w++\\s++(?:\"[^\"]*+\"|[\\d.]++)){0,20}" + COMMENTS + "graph\\s*+\\[");
        private static final Pattern XML_ROOT = Pattern.compile(
                "(?:\\s++|<\\?[^>]*+>|<!--(?:[^-]++|-(?!->))*+-->)*+<(?:!DOCTYPE\\s++)?(?:[\\w.-]++:)?([a-zA-Z][\\w.-]*+)",
                Pattern.CASE_INSENSITIVE);
        private static final Pattern DECLARED =
                Pattern.compile("(?:<\\?xml[^>]*encoding|\\bcharset)\\s*=\\s*[\"']?([\\w-]+)");

        static @Nullable Charset declaredCharset(String head) {
            Matcher declared = DECLARED.matcher(head);
            try {
                return declared.find() ? Charset.forName(declared.group(1)) : null;
            } catch (IllegalArgumentException unknown) {
                return null;
            }
        }

        static Format formatOf(String head, String extension) {
            Matcher root = XML_ROOT.matcher(head);
            if (head.isEmpty() && !extension.equals("json")) {
                throw new BadInputException("The file is empty. Choose another.");
            } else if (root.lookingAt()) {
                return ofXml(root.group(1), head);
            } else if (JSON_START.matcher(head).lookingAt()) {
                return JSON;
            } else if (DOT_START.matcher(head).lookingAt()) {
                return DOT;
            } else if (GML_START.matcher(head).lookingAt()) {
                return GML;
            } else if (head.chars().filter(c -> c < '\t').count() * 20 > head.length()) {
                throw new BadInputException("This is not text, nor a workbook. " + UnreadFormats.READABLE);
            }
            UnreadFormats.refuseText(head, extension);
            return switch (extension) {
                case "json" -> head.matches("(?s)[^\\[\\n]*\\bfrom\\b[^:\\n]*\\n.*") ? TABLE : JSON;
                case "dot", "gv" -> DOT;
                case "gml" -> GML;
                case "graphml" -> GRAPHML;
                case "drawio" -> DRAWIO;
                default -> TABLE;
            };
        }

        private static Format ofXml(String root, String head) {
            if (root.equals("graphml")) {
                return GRAPHML;
            }
            if (root.equals("mxfile") || root.equals("mxGraphModel")) {
                return DRAWIO;
            }
            throw UnreadFormats.ofXml(root, head);
        }
    }
}
