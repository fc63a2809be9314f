package exitwise.io.read.draft;

import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;

/** Makes a foreign file's coordinates fit for drawing. They never affect a length. */
final class Positions {
    private static final double METRES_A_DEGREE = 111_195;

    private Positions() {}

    /** Turns longitudes and latitudes into metres east and south of their north-west corner. */
    static void project(List<RoomDraft> rooms) {
        List<Point> degrees = placed(rooms);
        if (degrees.stream().anyMatch(point -> Math.abs(point.x()) > 360 || Math.abs(point.y()) > 90)) {
            throw new ChoiceNeededException(
                    "The longitudes and latitudes are not all in degrees.",
                    "Correct them, or give " + Role.X.option("") + " to do without positions.");
        }
        double west = degrees.stream().mapToDouble(Point::x).min().orElse(0);
        var latitudes = degrees.stream().mapToDouble(Point::y).summaryStatistics();
        double narrowing = StrictMath.cos(Math.toRadians(latitudes.getAverage()));
        for (RoomDraft room : rooms) {
            Point at = room.position;
            if (at != null) {
                room.position = new Point(
                        centimetres((at.x() - west) * METRES_A_DEGREE * narrowing),
                        centimetres((latitudes.getMax() - at.y()) * METRES_A_DEGREE));
            }
        }
    }

    /** Programs that write graphs without laying them out put every node in one spot. */
    static void dropIfAllAlike(List<RoomDraft> rooms, List<Note> notes) {
        List<Point> placed = placed(rooms);
        if (placed.size() > 1 && placed.stream().allMatch(placed.get(0)::equals)) {
            rooms.forEach(room -> room.position = null);
            notes.add(new Note("Every place has the same position, so they are laid out afresh."));
        }
    }

    /** Warns of lengths far below the distances on the globe, which were probably meant in another unit. */
    static void compareWithLengths(Building building, List<Note> notes) {
        double ratio = lengthPerDrawnUnit(building);
        if (ratio < 0.1) {
            notes.add(new Note("The lengths were read as metres, but the longitudes and latitudes lie about "
                    + Numbers.rounded(rounded(1 / ratio), 0) + " times as far apart. If the lengths are in another"
                    + " unit, add it to their name, as in length_km."));
        }
    }

    /** Gives a drawing in pixels the scale at which a corridor drawn later is as long as those around it. */
    static Building scaledToLengths(Building building) {
        double ratio = lengthPerDrawnUnit(building);
        return ratio > 0.5 && ratio < 2 ? building : building.withScale(rounded(ratio));
    }

    /** Returns the median over the corridors, or 1 if none is drawn. */
    private static double lengthPerDrawnUnit(Building building) {
        double[] ratios = building.corridors().stream()
                .mapToDouble(corridor -> corridor.length() / drawnLength(building, corridor))
                .filter(ratio -> ratio > 1e-6 && ratio < 1e6)
                .sorted()
                .toArray();
        return ratios.length == 0 ? 1 : ratios[ratios.length / 2];
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }

    private static double drawnLength(Building building, Corridor corridor) {
        Point from = building.room(corridor.from()).position();
        Point to = building.room(corridor.to()).position();
        return from == null || to == null ? Double.NaN : from.distanceTo(to);
    }

    private static List<Point> placed(List<RoomDraft> rooms) {
        return rooms.stream()
                .map(room -> room.position)
                .filter(Objects::nonNull)
                .toList();
    }

    private static double centimetres(double metres) {
        return Math.rint(metres * 100) / 100;
    }
}
