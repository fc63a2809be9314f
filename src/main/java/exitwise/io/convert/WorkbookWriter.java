package exitwise.io.convert;

import exitwise.io.Words;
import exitwise.io.read.draft.NetworkAttributes;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes an .xlsx workbook with the sheets Rooms, Corridors and Settings, laid out to be filled in by hand. Names are
 * stored and formatted as text, so that none turns into a formula, a number or a date.
 */
final class WorkbookWriter {
    private static final String TEXT = "@";
    private static final int SPARE_ROWS = 2_000;
    private static final int ROWS_A_FLUSH = 5_000;
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final Set<String> NUMBERS = Set.of("capacity", "speed", "k", "scale", "version");
    private static final Map<String, String> MEANINGS = Map.of(
            "name", "The building's name",
            "description", "A line about it",
            "capacity", "People a second who can enter a corridor; 0.91 for a door 1 m wide",
            "speed", "Walking speed in metres a second; if blank, lengths are times",
            "k", "Number of exits, existing ones included",
            "sinks", "Where exits may go: vertices (rooms and junctions) or anywhere",
            "cost", "evacuation or center",
            "emptyRooms", "checked or skipped",
            "scale", "Metres in one unit of X and Y");

    private record Column(String heading, int width, boolean isText) {}

    private WorkbookWriter() {}

    static void write(Building building, OutputStream out) throws IOException {
        Attributes.requireWritable(building);
        Workbook workbook = new Workbook(out, "Exitwise", null);
        rooms(building, workbook.newWorksheet("Rooms"));
        corridors(building, workbook.newWorksheet("Corridors"));
        settings(building, workbook.newWorksheet("Settings"));
        workbook.finish();
    }

    private static void rooms(Building building, Worksheet sheet) throws IOException {
        head(
                sheet,
                List.of(
                        new Column("Room", 20, true),
                        new Column("Name", 28, true),
                        new Column("Min people", 13, false),
                        new Column("Max people", 13, false),
                        new Column("Exit", 12, true),
                        new Column("X", 10, false),
                        new Column("Y", 10, false)));
        sheet.range(1, 4, building.rooms().size() + SPARE_ROWS, 4)
                .validateWithListByFormula("\"allowed,forbidden,existing\"");
        int row = 0;
        for (Room room : building.rooms()) {
            text(sheet, ++row, 0, room.id());
            text(sheet, row, 1, room.label());
            sheet.value(row, 2, room.min());
            sheet.value(row, 3, room.max());
            text(sheet, row, 4, Words.of(room.exit()));
            Point position = room.position();
            if (position != null) {
                sheet.value(row, 5, position.x());
                sheet.value(row, 6, position.y());
            }
            flushNowAndThen(sheet, row);
        }
        sheet.finish();
    }

    private static void corridors(Building building, Worksheet sheet) throws IOException {
        boolean anyFollows = building.corridors().stream().anyMatch(Corridor::followsDrawing);
        List<Column> columns = List.of(
                new Column("From", 20, true),
                new Column("To", 20, true),
                new Column(building.settings().speed() == null ? "Length" : "Length (m)", 13, false),
                new Column("Follows drawing", 17, true));
        head(sheet, anyFollows ? columns : columns.subList(0, 3));
        int row = 0;
        for (Corridor corridor : building.corridors()) {
            text(sheet, ++row, 0, corridor.from());
            text(sheet, row, 1, corridor.to());
            sheet.value(row, 2, corridor.length());
            text(sheet, row, 3, corridor.followsDrawing() ? "yes" : "");
            flushNowAndThen(sheet, row);
        }
        sheet.finish();
    }

    private static void settings(Building building, Worksheet sheet) throws IOException {
        head(
                sheet,
                List.of(
                        new Column("Setting", 16, true),
                        new Column("Value", 32, false),
                        new Column("Meaning", 64, true)));
        int row = 0;
        for (Map.Entry<String, String> fact : NetworkAttributes.of(building).entrySet()) {
            text(sheet, ++row, 0, fact.getKey());
            if (NUMBERS.contains(fact.getKey()) && !fact.getValue().isEmpty()) {
                sheet.value(row, 1, Double.parseDouble(fact.getValue()));
                sheet.style(row, 1).horizontalAlignment("left").set();
            } else {
                text(sheet, row, 1, fact.getValue());
            }
            text(sheet, row, 2, MEANINGS.getOrDefault(fact.getKey(), "Leave as it is"));
        }
        sheet.finish();
    }

    private static void head(Worksheet sheet, List<Column> columns) {
        for (int at = 0; at < columns.size(); at++) {
            Column column = columns.get(at);
            sheet.width(at, column.width());
            if (column.isText()) {
                sheet.style(at).format(TEXT).set();
            }
            sheet.value(0, at, column.heading());
            sheet.style(0, at).bold().fillColor("E8EEF5").set();
        }
        sheet.freezePane(0, 1);
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(row, column, escaped(text));
            sheet.style(row, column).format(TEXT).set();
        }
    }

    /** Spreadsheets read "_x000D_" as a carriage return, which XML would otherwise turn into a line feed. */
    private static String escaped(String text) {
        return LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_").replace("\r", "_x000D_");
    }

    private static void flushNowAndThen(Worksheet sheet, int row) throws IOException {
        if (row % ROWS_A_FLUSH == 0) {
            sheet.flush();
        }
    }
}
