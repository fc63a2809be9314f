package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.style.Look;
import exitwise.drawing.zones.Zones;
import exitwise.model.Building;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A building and its zones, ready to be drawn. Make one for each edit or solve, and a {@link Frame} for each pan or
 * zoom. It is immutable, so it may be made and used on any thread.
 */
public final class Picture {
    private static final double SIDE_MARGIN = 64;
    private static final double TOP_MARGIN = 62;
    private static final double SMALLEST_ROOM_SHARE = 0.45;
    private static final double JUNCTION_SHARE = 0.3;

    private final Building building;
    private final DrawnRoutes ways;
    private final double[] xs;
    private final double[] ys;
    private final double[] bulk;
    private final int[] byImportance;
    private final double spacing;
    private final double largestRadius;
    private final Bounds bounds;
    private final OptionalDouble metresPerUnit;
    private final ExitRuleCounts rules;

    private Picture(Building building, @Nullable Zones zones) {
        this.building = building;
        List<Room> rooms = building.rooms();
        int n = rooms.size();
        xs = new double[n];
        ys = new double[n];
        bulk = new double[n];
        double largest = rooms.stream().mapToDouble(Room::max).max().orElse(0);
        for (int v = 0; v < n; v++) {
            Point position = Objects.requireNonNull(rooms.get(v).position(), "Lay the network out first");
            xs[v] = position.x();
            ys[v] = position.y();
            bulk[v] = rooms.get(v).isJunction() ? 0 : Math.sqrt(rooms.get(v).max() / largest);
        }
        ways = new DrawnRoutes(building, zones);
        byImportance = largestFirst(bulk);
        double[] radii = new double[n];
        Arrays.fill(radii, 0.5);
        spacing = Geometry.clearance(xs, ys, radii);
        Arrays.setAll(radii, this::share);
        largestRadius = Math.min(Geometry.clearance(xs, ys, radii), 0.85 * spacing);
        bounds = extent();
        metresPerUnit = Geometry.metresPerUnit(building, xs, ys);
        rules = ExitRuleCounts.of(building);
    }

    /**
     * Prepares a picture.
     *
     * @param building any drawing, tree or not, whose vertices all have positions
     * @param zones its plan, if any; that of an earlier state of the drawing is matched to it by id
     */
    public static Picture of(Building building, @Nullable Zones zones) {
        return new Picture(building, zones);
    }

    public Frame frame(Viewport viewport, Look look) {
        return new Frame(new Scene(this, viewport, look));
    }

    public Building building() {
        return building;
    }

    public @Nullable Zones zones() {
        return ways.zones();
    }

    /** Returns the extent of the vertices and the floor plan, in the drawing's units. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns the view that shows everything, with room for the labels at the sides and for the legend. */
    public Viewport fit(double width, double height, Look look) {
        double side = Math.min(SIDE_MARGIN * look.textScale(), width / 6);
        double top = Math.min(TOP_MARGIN * look.textScale(), height / 9);
        double bottom = top + new KeyLayer(closeUp(width, height, look)).height();
        return Viewport.fitting(bounds, width, height, Bounds.between(side, top, width - side, height - bottom));
    }

    public Point position(int room) {
        return new Point(xs[room], ys[room]);
    }

    /** Returns where a zone's exit is in the drawing, or null if an edit has removed its place. */
    public @Nullable Point exitPosition(int zone) {
        DrawnRoutes.Exit exit = ways.exit(zone);
        return exit == null ? null : position(exit.from()).toward(position(exit.to()), exit.fraction());
    }

    /** Returns the metres in one unit of the drawing, if its corridors are drawn to scale. */
    public OptionalDouble metresPerUnit() {
        return metresPerUnit;
    }

    /** Returns a view so close that its legend has every entry, by which to leave space for any other view's. */
    public Scene closeUp(double width, double height, Look look) {
        return new Scene(this, new Viewport(width, height, 1e9, 0, 0), look);
    }

    DrawnRoutes ways() {
        return ways;
    }

    public ExitRuleCounts rules() {
        return rules;
    }

    double x(int room) {
        return xs[room];
    }

    double y(int room) {
        return ys[room];
    }

    /** Returns 0 for a junction and 1 for the largest room. Its square is in proportion to the room's max. */
    double bulk(int room) {
        return bulk[room];
    }

    /** Returns the radius of the vertex's mark, as a share of the largest room's. */
    double share(int room) {
        return bulk[room] == 0 ? JUNCTION_SHARE : SMALLEST_ROOM_SHARE + (1 - SMALLEST_ROOM_SHARE) * bulk[room];
    }

    /** Returns the radius of the largest room at which marks begin to touch, in the drawing's units. */
    double largestRadius() {
        return largestRadius;
    }

    /** Returns the vertex of the given rank: large rooms, then small ones, then junctions. */
    int ranked(int rank) {
        return byImportance[rank];
    }

    /** Returns how far a fairly crowded vertex is from its nearest. */
    public double spacing() {
        return spacing;
    }

    private Bounds extent() {
        FloorPlan floor = building.floors().get(0).floorPlan();
        Bounds beneath = floor == null ? null : new Bounds(floor.x(), floor.y(), floor.width(), floor.height());
        if (xs.length == 0) {
            return beneath == null ? new Bounds(0, 0, 0, 0) : beneath;
        }
        var across = Arrays.stream(xs).summaryStatistics();
        var down = Arrays.stream(ys).summaryStatistics();
        Bounds drawn = Bounds.between(across.getMin(), down.getMin(), across.getMax(), down.getMax());
        return beneath == null ? drawn : drawn.union(beneath);
    }

    private static int[] largestFirst(double[] bulk) {
        long[] keys = new long[bulk.length];
        Arrays.setAll(keys, v -> ((long) ((1 - bulk[v]) * Integer.MAX_VALUE) << Integer.SIZE) | v);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
}
