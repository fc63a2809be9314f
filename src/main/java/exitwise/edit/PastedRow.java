package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.text.LengthUnit;
import exitwise.text.Units;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * One row from a spreadsheet, whose further cells are known by their headings.
 *
 * @param headings empty if the rows came without any
 * @param cells stripped of spaces
 */
record PastedRow(List<String> headings, List<String> cells) {
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "one way", "one-way");
    private static final Set<String> NO = Set.of("", "no", "n", "false", "0", "both ways");

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cell under a heading, which may have a unit in brackets, if there is such a column. */
    Optional<String> under(String heading) {
        int column = column(heading);
        return column < 0 ? Optional.empty() : Optional.of(cell(column));
    }

    Optional<Boolean> flag(String heading) {
        return under(heading).map(text -> {
            String word = text.toLowerCase(Locale.ROOT);
            if (!YES.contains(word) && !NO.contains(word)) {
                throw new BadInputException("\"" + text + "\" under " + heading + " is not understood. Write "
                        + (heading.equals("Direction") ? "One way or Both ways." : "Yes or No."));
            }
            return YES.contains(word);
        });
    }

    /** Returns the units of a column: those that its heading names, or else those on show. */
    Units units(String heading, Units shown) {
        int column = column(heading);
        for (LengthUnit unit : LengthUnit.values()) {
            if (column >= 0 && headings.get(column).matches(".*\\(" + unit.symbol() + "(/s)?\\)")) {
                return new Units(shown.settings(), unit);
            }
        }
        return shown;
    }

    int column(String heading) {
        for (int column = 0; column < headings.size(); column++) {
            String text = headings.get(column);
            int bracket = text.indexOf('(');
            if ((bracket < 0 ? text : text.substring(0, bracket)).strip().equalsIgnoreCase(heading)) {
                return column;
            }
        }
        return -1;
    }
}
