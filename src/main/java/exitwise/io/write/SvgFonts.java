package exitwise.io.write;

import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;

/** The glyphs that a picture uses, as a style sheet, so that a browser sets each label at the width it was given. */
final class SvgFonts {
    /** What a browser requires of a font, and the programs that its glyphs' hints call. */
    private static final List<String> TABLES = List.of(
            "OS/2", "cmap", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post", "prep");

    private SvgFonts() {}

    static String css(List<Shape> shapes) throws IOException {
        StringBuilder css = new StringBuilder();
        for (Typeface face : Typeface.values()) {
            Set<Integer> used = new TreeSet<>(Set.of((int) ' '));
            for (Shape shape : shapes) {
                if (shape instanceof Shape.Text text && text.face() == face) {
                    text.text().chars().filter(face::has).forEach(used::add);
                }
            }
            css.append("@font-face{font-family:" + Typeface.FAMILY)
                    .append(face == Typeface.BOLD ? ";font-weight:bold" : "")
                    .append(";src:url(data:font/ttf;base64,")
                    .append(Base64.getEncoder().encodeToString(subset(face, used)))
                    .append(")}");
        }
        return css.toString();
    }

    private static byte[] subset(Typeface face, Set<Integer> codePoints) throws IOException {
        try (TrueTypeFont font = face.parse()) {
            TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
            subsetter.addAll(codePoints);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            subsetter.writeToStream(bytes);
            return bytes.toByteArray();
        }
    }
}
