package exitwise.drawing.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.drawing.chart.PeopleChart;
import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.drawing.zones.Zones;
import exitwise.flow.Curve;
import exitwise.flow.RandomRun;
import exitwise.flow.Simulation;
import exitwise.graph.layout.AutoLayout;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.EmptyRooms;
import exitwise.model.Floor;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.text.Units;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A lecture of 40 lies 6 s from the door, and a seminar 6 s behind it. One person passes each second. */
class CrowdOverlayTest {
    private static final Look LOOK = Look.of(Palette.LIGHT).with(Look.Option.BACKDROP, true);

    @Test
    void countsAreThoseOfTheSimulation() {
        CrowdOverlay crowd = crowd(30, EmptyRooms.CHECKED);
        assertThat(texts(crowd.at(0))).containsExactlyInAnyOrder("40", "30", "0");
        assertThat(texts(crowd.at(10))).containsExactlyInAnyOrder("34", "20", "4");
        assertThat(texts(crowd.at(76))).containsExactly("70");
    }

    @Test
    void eachFloorShowsItsOwnPeopleAndThoseOnItsStair() {
        Building building = Building.of(
                Settings.of(1),
                List.of(new Floor("1", "", null), new Floor("2", "", null)),
                List.of(
                        Room.junction("door").withPosition(new Point(0, 0)),
                        Room.of("lobby", 9, 9).withPosition(new Point(6, 0)).withDelay(60.0),
                        Room.of("attic", 30, 30).withPosition(new Point(12, 0)).withFloor("2")),
                List.of(
                        Corridor.of("door", "lobby", 6),
                        Corridor.of("attic", "lobby", 4).withStair(true)));
        Routes routes =
                Routes.of(building, List.of(new Sink(new Place.OnVertex("door"), List.of("door", "lobby", "attic"))));
        Simulation simulation = new Simulation(routes, Scenario.allMax(building));
        IntFunction<List<Shape>> shown = floor -> {
            Picture picture = Picture.of(building, Zones.of(routes), floor);
            return new CrowdOverlay(simulation, picture.frame(picture.fit(800, 500, LOOK), LOOK)).at(13);
        };

        assertThat(texts(shown.apply(1))).containsExactlyInAnyOrder("17", "5");
        assertThat(texts(shown.apply(0))).containsExactlyInAnyOrder("9", "5", "2");
        assertThat(texts(shown.apply(Picture.ALL_FLOORS))).containsExactlyInAnyOrder("17", "9", "5", "2");
        assertThat(shown.apply(1)).noneMatch(Shape.Line.class::isInstance);
        assertThat(discs(shown.apply(0)))
                .as("those who are held")
                .filteredOn(disc -> disc.outline().isVisible())
                .hasSize(1);
    }

    @Test
    void aQueueShrinksAsItDrains() {
        CrowdOverlay crowd = crowd(30, EmptyRooms.CHECKED);
        assertThat(largestDisc(crowd.at(55)))
                .isLessThan(largestDisc(crowd.at(40)))
                .isPositive();
    }

    @Test
    void dotsWalkTowardTheExit() {
        CrowdOverlay crowd = crowd(0, EmptyRooms.SKIPPED);
        assertThat(dots(crowd.at(10.2)))
                .hasSizeGreaterThan(3)
                .zipSatisfy(
                        dots(crowd.at(10.3)),
                        (before, after) -> assertThat(before.x() - after.x()).isBetween(1.0, 10.0));
    }

    @Test
    void onlyACheckedEmptyRoomSendsAHollowDot() {
        assertThat(discs(crowd(0, EmptyRooms.CHECKED).at(3)))
                .filteredOn(disc -> disc.outline().isVisible())
                .hasSize(1);
        assertThat(discs(crowd(0, EmptyRooms.SKIPPED).at(3)))
                .noneMatch(disc -> disc.outline().isVisible());
    }

    @Test
    void everyShapeOfSeededRunsHasAPlaceAndASize() {
        for (int seed = 0; seed < 40; seed++) {
            RandomRun run = RandomRun.varied(seed);
            Building drawn = AutoLayout.complete(run.building());
            Simulation simulation = new Simulation(Routes.of(drawn, run.sinks()), run.scenario());
            Frame frame = frame(drawn, run.sinks());
            PeopleChart chart = new PeopleChart(
                    simulation.curve(),
                    simulation.curve(),
                    Units.metric(drawn.settings()),
                    LOOK,
                    new Bounds(0, 0, 400, 100));
            for (double share : new double[] {0, 0.3, 1}) {
                double time = share * simulation.duration();
                assertThat(List.of(
                                        new CrowdOverlay(simulation, frame).at(time),
                                        chart.shapes(true),
                                        chart.playhead(time))
                                .toString())
                        .doesNotContain("NaN", "Infinity", "radius=-");
            }
        }
    }

    @Test
    void theChartMarksTheRegretAndFindsTheTimeUnderItsPlayhead() {
        Curve own = new Curve(List.of(new Curve.Corner(0, 0), new Curve.Corner(76, 70)));
        Curve best = new Curve(List.of(new Curve.Corner(0, 0), new Curve.Corner(50, 70)));
        PeopleChart chart =
                new PeopleChart(own, best, Units.metric(Settings.BUILDING), LOOK, new Bounds(0, 0, 600, 120));
        assertThat(texts(chart.shapes(true))).contains("Regret 26 s", "1:00");
        assertThat(texts(chart.shapes(false))).contains("Regret found 26 s", "Best found in hindsight");
        assertThat(chart.timeAt(discs(chart.playhead(33)).get(0).x())).isCloseTo(33, within(1e-9));
    }

    private static CrowdOverlay crowd(double seminar, EmptyRooms reading) {
        Building building = Building.of(
                Settings.of(1).withEmptyRooms(reading),
                List.of(
                        Room.junction("door").withPosition(new Point(0, 0)),
                        Room.of("lecture", 0, 40).withPosition(new Point(6, 0)),
                        Room.of("seminar", 0, 30).withPosition(new Point(12, 0))),
                List.of(Corridor.of("door", "lecture", 6), Corridor.of("lecture", "seminar", 6)));
        List<Sink> sinks = List.of(new Sink(new Place.OnVertex("door"), List.of("door", "lecture", "seminar")));
        return new CrowdOverlay(
                new Simulation(Routes.of(building, sinks), Scenario.of(0, 40, seminar)), frame(building, sinks));
    }

    private static Frame frame(Building building, List<Sink> sinks) {
        Picture picture = Picture.of(building, Zones.of(Routes.of(building, sinks)));
        return picture.frame(picture.fit(800, 500, LOOK), LOOK);
    }

    private static List<String> texts(List<Shape> shapes) {
        return shapes.stream()
                .filter(Shape.Text.class::isInstance)
                .map(shape -> ((Shape.Text) shape).text())
                .toList();
    }

    private static List<Shape.Disc> discs(List<Shape> shapes) {
        return shapes.stream()
                .filter(Shape.Disc.class::isInstance)
                .map(Shape.Disc.class::cast)
                .toList();
    }

    private static List<Shape.Disc> dots(List<Shape> shapes) {
        return discs(shapes).stream().filter(disc -> disc.radius() < 5).toList();
    }

    private static double largestDisc(List<Shape> shapes) {
        return discs(shapes).stream().mapToDouble(Shape.Disc::radius).max().orElse(0);
    }
}
