package exitwise.io.read.draft;

import exitwise.io.read.columns.Columns;
import exitwise.io.read.columns.Headings;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Texts;
import exitwise.model.Point;
import exitwise.text.parse.Numeral;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Turns coordinates on a map, in degrees or with y upward, into those of a drawing, with north at the top. */
final class MapCoordinates {
    private static final double METRES_A_DEGREE = 111_195;
    private static final Pattern GEOGRAPHIC = Pattern.compile("(?i).*(4326|4269|4258|crs84|longlat).*|wgs ?84");

    /** No drawing lies this far from its origin, and national grids put every place there. */
    private static final double GRID_OFFSET = 100_000;

    private final Columns columns;
    private final List<RoomDraft> rooms;
    private final List<Point> points;

    private MapCoordinates(Columns columns, List<RoomDraft> all) {
        this.columns = columns;
        rooms = all.stream()
                .filter(room -> Objects.equals(room.placedBy, columns))
                .toList();
        points = rooms.stream()
                .map(room -> room.position)
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * Converts the positions that one table gave, and tells whether they are now true metres.
     *
     * @param lengthPerUnit the usual length of a corridor for each unit between its ends
     */
    static boolean convert(
            Columns columns, List<RoomDraft> all, NetworkAttributes facts, double lengthPerUnit, List<Note> notes) {
        MapCoordinates map = new MapCoordinates(columns, all);
        String heading = Objects.toString(columns.heading(Role.Y), "");
        if (map.points.isEmpty() || heading.endsWith("(drawn)") || (facts.isOwn() && !columns.hasDegrees())) {
            return false;
        }
        boolean ofGraph = columns.table().origin().isGraph();
        String system = ofGraph ? facts.text("crs") : "";
        boolean degreeSigns = columns.table().rows().stream()
                .anyMatch(row -> row.cell(columns.index(Role.Y)).endsWith("°"));
        boolean degreeSized = lengthPerUnit > METRES_A_DEGREE / 4 && lengthPerUnit < METRES_A_DEGREE * 3;
        if (columns.hasDegrees()
                || (map.fitsTheGlobe() && (GEOGRAPHIC.matcher(system).matches() || degreeSigns || degreeSized))) {
            map.project();
            if (!columns.hasDegrees()) {
                notes.add(new Note("The positions were read as longitudes and latitudes."));
            }
            return true;
        }
        boolean grid = !system.isEmpty()
                || Texts.squeezed(heading).startsWith("northing")
                || map.points.stream().allMatch(point -> point.x() > GRID_OFFSET && point.y() > GRID_OFFSET);
        if (grid || (ofGraph && !facts.text(GraphTables.Y_UPWARD).isEmpty()) || map.risesWithLatitude()) {
            map.move(point -> new Point(point.x(), 0.0 - point.y()));
            notes.add(new Note("The file's y points up, so its sign was changed to keep the drawing upright."));
        }
        return grid;
    }

    private boolean fitsTheGlobe() {
        return points.stream().allMatch(point -> Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90);
    }

    /** Gives metres east and south of the north-west corner. */
    private void project() {
        if (!fitsTheGlobe()) {
            throw new ChoiceNeededException(
                    "The longitudes and latitudes are not all in degrees.",
                    "Correct them, or give " + Role.X.option("") + " to do without positions.");
        }
        double west = points.stream().mapToDouble(Point::x).min().orElse(0);
        DoubleSummaryStatistics latitudes =
                points.stream().mapToDouble(Point::y).summaryStatistics();
        double narrowing = StrictMath.cos(Math.toRadians(latitudes.getAverage()));
        move(at -> new Point(
                centimetres((at.x() - west) * METRES_A_DEGREE * narrowing),
                centimetres((latitudes.getMax() - at.y()) * METRES_A_DEGREE)));
    }

    /** Tells whether a column of latitudes beside y shows that north has the greater y. */
    private boolean risesWithLatitude() {
        int latitude = columns.unused().stream()
                .filter(column -> Headings.isDegrees(columns.table().header().get(column))
                        && Headings.rank(Role.Y, columns.table().header().get(column)) != Headings.NO_MATCH)
                .findFirst()
                .orElse(Columns.NONE);
        List<Point> pairs = new ArrayList<>();
        for (Row row :
                latitude == Columns.NONE ? List.<Row>of() : columns.table().rows()) {
            Numeral north = Numeral.of(row.cell(latitude));
            Numeral y = Numeral.of(row.cell(columns.index(Role.Y)));
            if (north != null && y != null) {
                pairs.add(new Point(north.with(north.provenMark()), y.with(y.provenMark())));
            }
        }
        double mean = pairs.stream().mapToDouble(Point::y).average().orElse(0);
        return pairs.stream()
                        .mapToDouble(pair -> (pair.x() - pairs.get(0).x()) * (pair.y() - mean))
                        .sum()
                > 0;
    }

    private void move(UnaryOperator<Point> change) {
        for (RoomDraft room : rooms) {
            room.position = room.position == null ? null : change.apply(room.position);
            room.outline = room.outline.stream().map(change).toList();
        }
    }

    private static double centimetres(double metres) {
        return Math.rint(metres * 100) / 100;
    }
}
