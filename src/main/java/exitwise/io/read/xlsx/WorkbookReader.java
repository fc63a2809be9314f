package exitwise.io.read.xlsx;

import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.xlsx.WorkbookArchive.Relation;
import exitwise.model.BadInputException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.xml.sax.Attributes;

/** Reads every sheet of an .xlsx workbook, Transitional or Strict. A formula gives the value that was saved with it. */
final class WorkbookReader {
    private static final int MOST_STYLES = 100_000;

    private final WorkbookArchive archive;
    private final ImportBudget budget;
    private final List<WorkbookSheet> sheets = new ArrayList<>();
    private final List<String> sheetIds = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<Integer, CellFormat> formatsById = new HashMap<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private LocalDate epoch = LocalDate.of(1899, 12, 30);
    private boolean awaitsCalculation;
    private String styleList = "";

    private WorkbookReader(WorkbookArchive archive, ImportBudget budget) {
        this.archive = archive;
        this.budget = budget;
    }

    static List<WorkbookSheet> read(byte[] bytes, ImportBudget budget) {
        try (WorkbookArchive archive = new WorkbookArchive(bytes)) {
            return new WorkbookReader(archive, budget).read();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException(
                    "The workbook is damaged, or was cut short. Copy it again, or save it again from a spreadsheet.",
                    e);
        }
    }

    static boolean isSet(Attributes attributes, String name) {
        return "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name));
    }

    private List<WorkbookSheet> read() throws IOException {
        String main = archive.mainPart();
        archive.scan(main, this::workbookTag);
        Map<String, Relation> relations = archive.relations(main);
        for (Relation relation : relations.values()) {
            if (relation.type().equals("styles") && archive.has(relation.part())) {
                archive.scan(relation.part(), this::styleTag);
            } else if (relation.type().equals("sharedStrings") && archive.has(relation.part())) {
                archive.parse(relation.part(), new SharedStrings());
            }
        }
        var shared = new SheetParser.Shared(strings, formats, epoch, awaitsCalculation);
        for (int at = 0; at < sheets.size(); at++) {
            String part = relations
                    .getOrDefault(sheetIds.get(at), new Relation("", ""))
                    .part();
            archive.parse(part, new SheetParser(sheets.get(at), shared, budget));
        }
        return sheets;
    }

    private void workbookTag(String name, Attributes attributes) {
        if (name.equals("workbookPr") && isSet(attributes, "date1904")) {
            epoch = LocalDate.of(1904, 1, 1);
        } else if (name.equals("calcPr")) {
            awaitsCalculation = isSet(attributes, "fullCalcOnLoad");
        } else if (name.equals("sheet")) {
            ImportBudget.require(sheets.size() + 1L, ImportBudget.MAX_COLUMNS, "sheets");
            sheets.add(new WorkbookSheet(
                    Objects.toString(attributes.getValue("name"), ""),
                    !Objects.toString(attributes.getValue("state"), "visible").equals("visible")));
            sheetIds.add(IntStream.range(0, attributes.getLength())
                    .filter(at -> attributes.getQName(at).endsWith(":id"))
                    .mapToObj(attributes::getValue)
                    .findFirst()
                    .orElse(""));
        }
    }

    /** Named styles and conditional formats have the same tags, in lists of their own. */
    private void styleTag(String name, Attributes attributes) {
        ImportBudget.require((long) formats.size() + formatsById.size(), MOST_STYLES, "styles");
        if (Set.of("numFmts", "cellStyleXfs", "cellXfs", "dxfs").contains(name)) {
            styleList = name;
        } else if (name.equals("numFmt") && styleList.equals("numFmts")) {
            formatsById.put(
                    formatId(attributes), new CellFormat(Objects.toString(attributes.getValue("formatCode"), "")));
        } else if (name.equals("xf") && styleList.equals("cellXfs")) {
            formats.add(formatsById.computeIfAbsent(formatId(attributes), CellFormat::builtIn));
        }
    }

    private static int formatId(Attributes attributes) {
        return Integer.parseInt(Objects.toString(attributes.getValue("numFmtId"), "0"));
    }

    private final class SharedStrings extends CellText {
        @Override
        protected void close(String name) {
            super.close(name);
            if (name.equals("si")) {
                ImportBudget.require(strings.size() + 1L, ImportBudget.MAX_CELLS, "cells or attributes");
                strings.add(take());
            }
        }
    }
}
