package exitwise.io.read.xlsx;

import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Table.Row;
import exitwise.model.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Reads one sheet's cells as the text that they show. */
final class SheetParser extends CellText {
    private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");

    /**
     * What the sheets of a workbook share.
     *
     * @param formats by the number of a cell's style
     * @param epoch day 0 of its dates
     * @param awaitsCalculation whether the program that wrote it left its formulas to whoever opens it
     */
    record Shared(List<String> strings, List<CellFormat> formats, LocalDate epoch, boolean awaitsCalculation) {}

    private final Shared shared;
    private final ImportBudget budget;
    private final WorkbookSheet sheet;
    private List<String> cells = new ArrayList<>();
    private BitSet typed = new BitSet(0);
    private int row;
    private int column;
    private String type = "";
    private int style;
    private @Nullable String formula;
    private @Nullable String value;

    SheetParser(WorkbookSheet sheet, Shared shared, ImportBudget budget) {
        this.sheet = sheet;
        this.shared = shared;
        this.budget = budget;
    }

    @Override
    protected void open(String name, Attributes attributes) {
        super.open(name, attributes);
        switch (name) {
            case "row" -> {
                row = attributes.getValue("r") == null ? row + 1 : Integer.parseInt(attribute(attributes, "r"));
                column = -1;
                if (isHidden(attributes) && row > 0 && row <= ImportBudget.MAX_CELLS) {
                    sheet.hiddenRows().set(row);
                }
            }
            case "c" -> {
                column =
                        attributes.getValue("r") == null ? column + 1 : columnOf(reference(attribute(attributes, "r")));
                type = attribute(attributes, "t");
                style = attributes.getValue("s") == null ? 0 : Integer.parseInt(attribute(attributes, "s"));
                formula = null;
                value = null;
                take();
            }
            case "col" -> {
                int first = (int) coordinate(attributes, "min");
                int last = Math.min((int) coordinate(attributes, "max"), ImportBudget.MAX_COLUMNS);
                if (isHidden(attributes) && first > 0 && first <= last) {
                    sheet.hiddenColumns().set(first - 1, last);
                }
            }
            case "mergeCell" -> merge(attribute(attributes, "ref"));
            default -> {}
        }
    }

    @Override
    protected void close(String name) {
        super.close(name);
        switch (name) {
            case "f" -> formula = take();
            case "v", "is" -> value = take();
            case "c" -> closeCell();
            case "row" -> {
                Row read = new Row(row, cells, typed);
                if (read.filled() > 0) {
                    sheet.rows().add(read);
                }
                cells = new ArrayList<>();
                typed = new BitSet(0);
            }
            default -> {}
        }
    }

    private void closeCell() {
        String saved = Objects.toString(value, "");
        // Libraries that cannot calculate save nothing for a formula, or 0.
        if (formula != null
                && ((saved.isEmpty() && (value == null || !type.equals("str")))
                        || (shared.awaitsCalculation() && saved.matches("0(\\.0)?")))) {
            put("=" + formula, true);
        } else if (!saved.isEmpty()) {
            switch (type) {
                case "s" -> put(format().show(shared.strings().get(Integer.parseInt(saved.strip()))), false);
                case "b" -> put(saved.equals("0") || saved.equals("false") ? "false" : "true", false);
                case "d" -> put(saved.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)T.*|^T", "$1"), false);
                case "e" -> put(saved, true);
                case "str", "inlineStr" -> put(format().show(saved), false);
                default -> putNumber(saved);
            }
        }
    }

    private void putNumber(String saved) {
        double number = Double.parseDouble(saved);
        if (formula != null && Double.isFinite(number)) {
            // A spreadsheet shows 15 digits, so its 1.1 + 0.1 is the room 1.2.
            number = BigDecimal.valueOf(number).round(new MathContext(15)).doubleValue();
        }
        put(Double.isFinite(number) ? format().show(number, shared.epoch()) : saved, true);
    }

    private CellFormat format() {
        return style >= 0 && style < shared.formats().size() ? shared.formats().get(style) : CellFormat.GENERAL;
    }

    private void put(String text, boolean isTyped) {
        budget.spend(Math.max(1, column + 1L - cells.size()));
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
        typed.set(column, isTyped);
    }

    private void merge(String range) {
        int colon = range.indexOf(':');
        if (colon > 0) {
            budget.spend(1);
            Matcher first = reference(range.substring(0, colon));
            Matcher last = reference(range.substring(colon + 1));
            sheet.merges()
                    .add(new WorkbookSheet.Merge(
                            range,
                            Integer.parseInt(first.group(2)),
                            Integer.parseInt(last.group(2)),
                            columnOf(first),
                            columnOf(last)));
        }
    }

    private static boolean isHidden(Attributes attributes) {
        return WorkbookReader.isSet(attributes, "hidden")
                || attribute(attributes, "ht").matches("0(\\.0*)?");
    }

    private static Matcher reference(String cell) {
        Matcher reference = REFERENCE.matcher(cell);
        if (!reference.matches()) {
            throw new BadInputException("A cell lies beyond a sheet's last column or row. Save the workbook again.");
        }
        return reference;
    }

    private static int columnOf(Matcher reference) {
        return reference.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + (letter & 31)) - 1;
    }
}
