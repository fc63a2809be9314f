package exitwise.io.read;

import exitwise.io.read.csv.CsvReader;
import exitwise.io.read.dot.DotReader;
import exitwise.io.read.draft.Draft;
import exitwise.io.read.drawio.DrawioReader;
import exitwise.io.read.gml.GmlReader;
import exitwise.io.read.graphml.GraphMlReader;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Table;
import exitwise.io.read.xlsx.Sheets;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Hands a file to the reader of its format, and adds the room table that goes with it. */
final class ForeignFile {
    private final ImportOptions options;
    private final ImportBudget budget = new ImportBudget();
    private final List<Note> notes = new ArrayList<>();

    private ForeignFile(ImportOptions options) {
        this.options = options;
    }

    static Draft draft(Content content, ImportOptions options) {
        ForeignFile file = new ForeignFile(options);
        Source source = file.source(content);
        if (options.page() != null && source.pages().isEmpty()) {
            Source.pageIndex(options.page(), 1);
        }
        Path rooms = options.rooms();
        return new Draft(rooms == null ? source : file.withRooms(source, file.roomTable(rooms)), options, file.notes);
    }

    static Draft roomsFor(Building building, Path rooms, ImportOptions options) {
        ForeignFile file = new ForeignFile(options);
        return Draft.ofRoomsFor(building, file.roomTable(rooms), options, file.notes);
    }

    private Source source(Content content) {
        content.warnings().forEach(warning -> notes.add(new Note(warning)));
        return switch (content.format()) {
            case TABLE -> new Source(table(content), List.of(), Map.of());
            case WORKBOOK -> sheets(content).source(notes);
            case GRAPHML -> GraphMlReader.read(content.text(), budget, notes);
            case DRAWIO -> DrawioReader.read(content.text(), options.page(), budget, notes);
            case DOT -> DotReader.read(content.text(), budget, notes);
            case GML -> GmlReader.read(content.text(), budget, notes);
            case JSON -> throw new BadInputException("This is a file of Exitwise's own. Open it instead.");
        };
    }

    private Table roomTable(Path file) {
        String title = String.valueOf(file.getFileName());
        try {
            Content content = Content.of(file);
            content.warnings().forEach(warning -> notes.add(new Note(title + ": " + warning)));
            Table table = switch (content.format()) {
                case TABLE -> table(content);
                case WORKBOOK -> sheets(content).roomTable(notes);
                default -> throw new BadInputException("This is not a table. Give the rooms as CSV or xlsx.");
            };
            if (table.rows().isEmpty()) {
                throw new BadInputException("The room table has no rows. Fill it in, or leave it out.");
            }
            return new Table(
                    table.title().isEmpty() ? title : title + ", " + table.title(),
                    table.origin(),
                    table.header(),
                    table.rows(),
                    table.remarks());
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    /** The two tables may come in either order. */
    private Source withRooms(Source source, Table rooms) {
        boolean swapped = source.rooms().isEmpty()
                && !Sheets.holdsCorridors(source.corridors(), options)
                && Sheets.holdsCorridors(rooms, options);
        List<Table> all = new ArrayList<>(source.rooms());
        all.add(swapped ? source.corridors() : rooms);
        return new Source(swapped ? rooms : source.corridors(), all, source.facts(), source.pages(), source.page());
    }

    private Table table(Content content) {
        return CsvReader.read(content.text(), options.columns().values(), budget);
    }

    private Sheets sheets(Content content) {
        return new Sheets(content.archive(), options, budget);
    }
}
