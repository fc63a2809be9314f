package exitwise.ui.export;

import exitwise.io.write.CsvFile.Dialect;
import exitwise.io.write.Paper;
import exitwise.io.write.PngFile;
import exitwise.ui.export.ExportPrompt.Answer;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the formats ask. Each begins with the answer that is usual in the user's region. */
final class ExportPrompts {
    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO", "VE", "PR");

    private ExportPrompts() {}

    static ExportPrompt<Integer> width() {
        return new ExportPrompt<>(
                "How wide should the picture be?",
                PngFile.USUAL_WIDTH,
                List.of(
                        width(PngFile.LEAST_WIDTH, "For slides and messages"),
                        width(PngFile.USUAL_WIDTH, "For a printed page"),
                        width(4800, "For a poster"),
                        width(9600, "For a wall, or a very large network")));
    }

    static ExportPrompt<Paper> paper(Locale region) {
        return new ExportPrompt<>(
                "Which paper is the report for?",
                LETTER_COUNTRIES.contains(region.getCountry()) ? Paper.LETTER : Paper.A4,
                List.of(
                        new Answer<>(Paper.A4, "A4", "210 × 297 mm"),
                        new Answer<>(Paper.LETTER, "Letter", "8.5 × 11 in"),
                        new Answer<>(Paper.A3, "A3", "297 × 420 mm")));
    }

    static ExportPrompt<Dialect> dialect(Locale region) {
        return new ExportPrompt<>(
                "What should separate the cells?",
                DecimalFormatSymbols.getInstance(region).getDecimalSeparator() == ','
                        ? Dialect.SEMICOLON
                        : Dialect.COMMA,
                List.of(
                        new Answer<>(Dialect.COMMA, "Commas", "For scripts, and for Excel that writes 4.5"),
                        new Answer<>(Dialect.SEMICOLON, "Semicolons", "For Excel that writes 4,5")));
    }

    private static Answer<Integer> width(int pixels, String hint) {
        return new Answer<>(pixels, String.format(Locale.ROOT, "%,d pixels", pixels), hint);
    }
}
