package exitwise.drawing;

import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.poster.Poster;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.drawing.zones.Zones;
import exitwise.graph.layout.AutoLayout;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.FloorPlan;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.Technique;
import exitwise.model.graph.Adjacency;
import exitwise.model.graph.BranchTable;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Networks and plans to draw, made without the solver. */
public final class Examples {
    /** Exit A lies 4.5 m along the corridor from the lab to the hall, and exit B on the porch. */
    public static final List<Sink> WING_SINKS = List.of(
            new Sink(new Place.OnEdge("lab", "hall", 4.5), List.of("lab", "hall", "store")),
            new Sink(new Place.OnVertex("porch"), List.of("gym", "porch")));

    private Examples() {}

    /** Returns lab - hall - gym - porch in a row, with a store below the hall, drawn to scale. */
    public static Building wing() {
        List<Room> rooms = List.of(
                vertex("lab", "Lab", 5, 30, 0, 0),
                vertex("hall", "Hall", 0, 0, 12, 0),
                vertex("store", "Store", 0, 4, 12, 8),
                vertex("gym", "Gym", 10, 120, 32, 0),
                vertex("porch", "Porch", 0, 0, 42, 0));
        List<Corridor> corridors = List.of(
                Corridor.of("lab", "hall", 12),
                Corridor.of("hall", "store", 8),
                Corridor.of("hall", "gym", 20),
                Corridor.of("gym", "porch", 10));
        return Building.of(Settings.of(1).withSpeed(1.0).withK(2), rooms, corridors)
                .withName("East wing");
    }

    /** Returns the wing with these labels on its first vertices. */
    public static Building wingLabelled(String... labels) {
        List<Room> rooms = new ArrayList<>(wing().rooms());
        for (int v = 0; v < labels.length; v++) {
            rooms.set(v, rooms.get(v).withLabel(labels[v]));
        }
        return wing().withGraph(rooms, wing().corridors());
    }

    /** Returns a floor plan of one opaque colour that reaches 10 m past the wing's lower rooms. */
    public static FloorPlan floorPlan(int rgb, String format) throws IOException {
        BufferedImage image = new BufferedImage(50, 22, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[50 * 22];
        Arrays.fill(pixels, rgb);
        image.setRGB(0, 0, 50, 22, pixels, 0, 50);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return new FloorPlan(Base64.getEncoder().encodeToString(bytes.toByteArray()), -4, -4, 50, 22, 1);
    }

    /** Returns k sinks on random vertices, each with the vertices that are fewest steps from it. */
    public static List<Sink> sinks(Building building, int k, long seed) {
        int n = building.rooms().size();
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        int[] zone = new int[n];
        Arrays.fill(zone, -1);
        List<List<String>> blocks = new ArrayList<>();
        for (int v : order.subList(0, k)) {
            zone[v] = blocks.size();
            blocks.add(new ArrayList<>());
        }
        Adjacency adjacency = new Adjacency(building.network());
        Queue<Integer> queue = new ArrayDeque<>(order.subList(0, k));
        while (!queue.isEmpty()) {
            int v = queue.remove();
            blocks.get(zone[v]).add(building.rooms().get(v).id());
            for (int i = 0; i < adjacency.degree(v); i++) {
                int next = adjacency.neighbour(v, i);
                if (zone[next] < 0) {
                    zone[next] = zone[v];
                    queue.add(next);
                }
            }
        }
        return blocks.stream()
                .map(block -> new Sink(new Place.OnVertex(block.get(0)), block))
                .toList();
    }

    /** Returns a plan with true times, and with a made-up regret of 7 in a full building. */
    public static RoutedPlan plan(Building building, List<Sink> sinks) {
        Routes routes = Routes.of(building, sinks);
        double least = time(routes, Scenario.allMin(building));
        double most = time(routes, Scenario.allMax(building));
        Outcome worst = new Outcome(Scenario.allMax(building), most, most - 7, sinks);
        return stated(building, Objective.REGRET, sinks, true, true, 7, 7, least, most, least, most - 7, worst);
    }

    /** Returns the plan as it would be had solving stopped before any comparison was known. */
    public static RoutedPlan stopped(RoutedPlan plan) {
        return stated(
                plan.building(),
                plan.goal().objective(),
                plan.sinks(),
                false,
                false,
                40,
                3,
                plan.timeAtMin(),
                plan.timeAtMax(),
                null,
                null,
                null);
    }

    public static Picture picture(RoutedPlan plan) {
        return Picture.of(AutoLayout.complete(plan.building()), Zones.of(plan.routes()));
    }

    public static Sheet poster(RoutedPlan plan) {
        return Poster.of(picture(plan), plan, Look.of(Palette.DARK)).sheet();
    }

    public static <T extends Shape> List<T> only(Class<T> kind, List<Shape> shapes) {
        return shapes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static List<String> words(List<Shape> shapes) {
        return only(Shape.Text.class, shapes).stream().map(Shape.Text::text).toList();
    }

    /** Names each text that leaves the canvas or runs into another. The letters on marks may lie in a heap. */
    public static List<String> clashes(List<Shape> shapes, double width, double height) {
        List<Shape.Text> texts = only(Shape.Text.class, shapes);
        List<Bounds> boxes =
                texts.stream().map(text -> text.bounds().grown(-0.5)).toList();
        List<String> clashes = new ArrayList<>();
        for (int a = 0; a < texts.size(); a++) {
            if (!isLetter(texts.get(a)) && !new Bounds(0, 0, width, height).contains(boxes.get(a))) {
                clashes.add(texts.get(a).text() + " is clipped");
            }
            for (int b = 0; b < a; b++) {
                if (boxes.get(a).overlaps(boxes.get(b)) && !(isLetter(texts.get(a)) && isLetter(texts.get(b)))) {
                    clashes.add(texts.get(a).text() + " meets " + texts.get(b).text());
                }
            }
        }
        return clashes;
    }

    private static boolean isLetter(Shape.Text text) {
        return text.face() == Typeface.BOLD && text.text().matches("[A-Z]{1,3}");
    }

    private static double time(Routes routes, Scenario scenario) {
        return Arrays.stream(BranchTable.zoneTimes(routes, scenario)).max().orElseThrow();
    }

    private static Room vertex(String id, String label, double min, double max, double x, double y) {
        return Room.of(id, min, max).withLabel(label).withPosition(new Point(x, y));
    }

    /** Returns a plan with the figures that a test states, as {@link Plan} lists them. */
    public static RoutedPlan stated(
            Building building,
            Objective objective,
            List<Sink> sinks,
            boolean optimal,
            boolean finished,
            double maxRegret,
            double lowerBound,
            double atMin,
            double atMax,
            Double bestAtMin,
            Double bestAtMax,
            Outcome worst) {
        Plan figures = new Plan(
                building.network(),
                objective,
                sinks,
                optimal,
                finished,
                maxRegret,
                lowerBound,
                atMin,
                atMax,
                bestAtMin,
                bestAtMax,
                worst);
        Routes best = worst == null ? null : Routes.of(building, worst.bestSinks());
        return RoutedPlan.of(figures, Routes.of(building, sinks), best, Technique.SCENARIOS);
    }
}
