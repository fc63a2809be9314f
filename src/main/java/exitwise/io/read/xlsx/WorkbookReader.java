package exitwise.io.read.xlsx;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.columns.HeaderFinder;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads every sheet of an .xlsx workbook as rows of text. A formula gives the value that was saved with it. */
public final class WorkbookReader {
    /** Empty but styled cells cost time too, though no memory. */
    private static final long MOST_CELLS_PASSED = 200_000_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERAL_IN_FORMAT = Pattern.compile("\"[^\"]*+\"|\\\\.|\\[[^\\]\\[]*+]");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mmm");
    private static final int LAST_DATE = 2_958_465;

    /** A sheet's rows that are not empty. */
    record Sheet(String name, boolean hidden, List<Row> rows) {
        Table table(ImportOptions options) {
            return new HeaderFinder(rows, options.columns().values()).table("Sheet " + Words.quote(name), Origin.SHEET);
        }
    }

    private final ImportBudget budget;
    private long passed;

    private WorkbookReader(ImportBudget budget) {
        this.budget = budget;
    }

    public static List<Sheet> read(byte[] bytes, ImportBudget budget) {
        try {
            ZipGuard.check(bytes);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                WorkbookReader reader = new WorkbookReader(budget);
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : workbook.getSheets().toList()) {
                    ImportBudget.require(sheets.size() + 1L, ImportBudget.MAX_COLUMNS, "sheets");
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                        sheets.add(new Sheet(
                                Objects.toString(sheet.getName(), ""),
                                sheet.getVisibility() != SheetVisibility.VISIBLE,
                                rows.map(reader::row)
                                        .filter(row -> row.filled() > 0)
                                        .toList()));
                    }
                }
                return sheets;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damage with whatever exception comes of it.
            throw new BadInputException("The workbook is damaged. Open it in a spreadsheet and save it again.", e);
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row row) {
        passed += row.getCellCount() + 1;
        ImportBudget.require(passed, MOST_CELLS_PASSED, "cells, empty ones included");
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet(0);
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            String text = cell == null ? "" : text(cell);
            if (cell != null && !text.isEmpty()) {
                budget.spend(column + 1L - cells.size());
                while (cells.size() < column) {
                    cells.add("");
                }
                typed.set(column, cell.getValue() instanceof BigDecimal);
                cells.add(text);
            }
        }
        return new Row(row.getRowNum(), cells, typed);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal) {
            double number = Double.parseDouble(cell.getRawValue());
            if (number >= 0 && number <= LAST_DATE && isDateFormat(cell.getDataFormatString())) {
                return LocalDate.of(1899, 12, 30).plusDays((long) number).toString();
            }
            return Double.isFinite(number) ? Precision.FULL.format(number) : cell.getRawValue();
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        if (text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code -> Matcher.quoteReplacement(
                                Character.toString((char) Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private static boolean isDateFormat(@Nullable String format) {
        return format != null
                && DATE_FORMAT
                        .matcher(LITERAL_IN_FORMAT.matcher(format).replaceAll(""))
                        .find();
    }
}
