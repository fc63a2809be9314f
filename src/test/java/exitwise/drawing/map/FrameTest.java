package exitwise.drawing.map;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.only;
import static exitwise.drawing.Examples.wing;
import static exitwise.drawing.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.drawing.Examples;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.drawing.zones.Zones;
import exitwise.io.Samples;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.text.LengthUnit;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final Look LOOK = Look.of(Palette.LIGHT);

    @Test
    void everyCorridorOfAZoneHasAnArrowTowardItsExit() {
        Frame frame = frame(wing(), WING_SINKS, LOOK.with(Look.Option.LEGEND, false));
        List<String> arrows = only(Shape.Polygon.class, frame.shapes()).stream()
                .map(arrow -> {
                    Point tip = arrow.corners().get(0);
                    Point notch = arrow.corners().get(2);
                    Point at = frame.viewport().toDrawing(tip.x(), tip.y());
                    String way = tip.y() < notch.y() - 1 ? "up" : tip.x() > notch.x() ? "right" : "left";
                    return way + (at.x() < 4.5 ? " from the lab" : at.x() < 13 ? " by the hall" : " from the gym");
                })
                .toList();
        assertThat(arrows)
                .containsExactlyInAnyOrder(
                        "right from the lab", "left by the hall", "up by the hall", "right from the gym");
    }

    @Test
    void theCorridorBetweenZonesIsGreyAndDashed() {
        Frame frame = frame(wing(), WING_SINKS, LOOK.with(Look.Option.LEGEND, false));
        assertThat(only(Shape.Line.class, frame.shapes()))
                .filteredOn(line -> line.dash() > 0)
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.colour()).isEqualTo(Palette.LIGHT.neutral());
                    assertThat(new Point(line.x1(), line.y1())).isEqualTo(frame.centre(1));
                    assertThat(new Point(line.x2(), line.y2())).isEqualTo(frame.centre(3));
                });
    }

    @Test
    void aRoomsSizeShowsItsMaxAndItsLabelItsRange() {
        Frame frame = frame(wing(), WING_SINKS, LOOK);
        assertThat(List.of(frame.radius(1), frame.radius(2), frame.radius(0), frame.radius(3)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(words(frame.shapes())).containsSequence("Gym", "10–120").containsSequence("Store", "0–4");
    }

    @Test
    void anExitInsideACorridorLiesAtItsOffsetAndCanBePicked() {
        Frame frame = frame(wing(), WING_SINKS, LOOK);
        Point place = frame.viewport().toPixels(new Point(4.5, 0));
        assertThat(frame.signCentre(0).distanceTo(place)).isLessThan(1e-9);
        assertThat(frame.exitAt(place.x() + 5, place.y() - 5)).isZero();
        assertThat(frame.exitAt(place.x(), place.y() + 40)).isEqualTo(-1);
        assertThat(frame.edgeAt(place.x(), place.y())).isZero();
        assertThat(frame.vertexAt(frame.centre(3).x() + 9, frame.centre(3).y())).isEqualTo(3);
        assertThat(frame.vertexAt(place.x(), place.y())).isEqualTo(-1);
    }

    @Test
    void aSignStepsAsideFromARoomThatItWouldHide() {
        Sink nearLab =
                new Sink(new Place.OnEdge("lab", "hall", 0.2), WING_SINKS.get(0).block());
        Frame frame = frame(wing(), List.of(nearLab, WING_SINKS.get(1)), LOOK);
        Point sign = frame.signCentre(0);
        assertThat(sign.distanceTo(frame.centre(0))).isGreaterThan(frame.radius(0) + frame.signRadius());
        assertThat(frame.exitAt(sign.x(), sign.y())).isZero();
    }

    @Test
    void exitsOnOnePointEachKeepASign() {
        List<Room> heap = wing().rooms().stream()
                .map(room -> room.withPosition(new Point(3, 3)))
                .toList();
        Building building = wing().withGraph(heap, wing().corridors());
        Frame frame = frame(building, Examples.sinks(building, 2, 1), LOOK);
        assertThat(frame.signCentre(0).distanceTo(frame.signCentre(1))).isGreaterThan(2 * frame.signRadius());
    }

    @Test
    void whicheverOfForbiddenAndPermittedPlacesIsRarerIsMarked() {
        List<Shape> few =
                frame(ruled(ExitRule.FORBIDDEN, "gym"), WING_SINKS, LOOK).shapes();
        assertThat(words(few)).contains("No exit here").doesNotContain("An exit could be built here");
        assertThat(only(Shape.Strokes.class, few))
                .as("the gym's cross and the legend's")
                .filteredOn(cross -> cross.colour().equals(Palette.LIGHT.danger()))
                .hasSize(2);
        List<Shape> most = frame(ruled(ExitRule.FORBIDDEN, "lab", "hall", "gym"), null, LOOK)
                .shapes();
        assertThat(words(most))
                .contains("An exit could be built here", "Possible door, not built")
                .doesNotContain("No exit here");
        assertThat(only(Shape.Box.class, most))
                .as("the store's socket and the legend's; the porch is a door")
                .filteredOn(socket -> socket.outline().equals(Palette.LIGHT.exit()))
                .hasSize(2);
    }

    @Test
    void anExistingDoorHasAFrameEvenBeforeThereIsAPlan() {
        for (List<Sink> sinks : Arrays.asList(null, WING_SINKS)) {
            Frame frame = frame(ruled(ExitRule.EXISTING, "porch"), sinks, LOOK.with(Look.Option.LEGEND, false));
            assertThat(only(Shape.Box.class, frame.shapes()))
                    .filteredOn(box -> box.outline().equals(Palette.LIGHT.text()))
                    .singleElement()
                    .matches(box -> box.bounds().centre().distanceTo(frame.centre(4)) < 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"METRES, m, 1", "FEET, ft, 0.3048"})
    void theScaleBarIsAsLongAsItSays(LengthUnit unit, String symbol, double metres) {
        Frame frame = frame(wing(), null, LOOK.withUnit(unit));
        String label = words(frame.shapes()).stream()
                .filter(text -> text.endsWith(" " + symbol))
                .findFirst()
                .orElseThrow();
        List<Point> bar =
                only(Shape.Strokes.class, frame.shapes()).get(0).runs().get(0);
        assertThat(bar.get(1).distanceTo(bar.get(2)) / frame.viewport().zoom())
                .isCloseTo(Double.parseDouble(label.substring(0, label.indexOf(' '))) * metres, within(1e-9));
    }

    @Test
    void aDiagramOrANetworkWithoutUnitsHasNoScale() {
        List<Corridor> alike = wing().corridors().stream()
                .map(corridor -> Corridor.of(corridor.from(), corridor.to(), 5))
                .toList();
        assertThat(Picture.of(wing().withGraph(wing().rooms(), alike), null).metresPerUnit())
                .isEmpty();
        assertThat(Picture.of(wing().withSettings(Settings.of(1)), null).metresPerUnit())
                .isEmpty();
        assertThat(Picture.of(wing(), null).metresPerUnit()).hasValue(1);
    }

    @Test
    void hoveringLightsTheRouteAndNamesTheExitAndDistance() {
        Frame frame = frame(wing(), WING_SINKS, LOOK);
        List<Shape> route = frame.route(2);
        assertThat(words(route)).contains("Store", "0–4 people · 15.5 m to exit A");
        assertThat(only(Shape.Strokes.class, route).get(0).runs())
                .containsExactly(
                        List.of(frame.centre(2), frame.centre(1)), List.of(frame.centre(1), frame.signCentre(0)));
    }

    @Test
    void anOldPlanIsDrawnOverAnEditedDrawing() {
        Building edited = wing().withGraph(
                        List.of(
                                Room.of("new", 1, 2).withPosition(new Point(5, 5)),
                                wing().room("gym"),
                                wing().room("porch")),
                        List.of(Corridor.of("new", "gym", 1), Corridor.of("gym", "porch", 10)));
        Picture picture = Picture.of(edited, Zones.of(Routes.of(wing(), WING_SINKS)));
        Frame frame = picture.frame(picture.fit(900, 600, LOOK), LOOK.with(Look.Option.FADED, true));
        assertThat(picture.exitPosition(0)).isNull();
        assertThat(words(frame.shapes())).contains("new", "B").doesNotContain("A");
        assertThat(only(Shape.Box.class, frame.shapes()))
                .noneMatch(box -> box.fill().equals(Palette.LIGHT.exit()));
    }

    @Test
    void fittingLeavesRoomForALegendOfSeveralRows() {
        Look large = LOOK.withTextScale(1.35);
        Building office = Samples.load("office-floor");
        Picture picture = Picture.of(office, Zones.of(Routes.of(office, Examples.sinks(office, 4, 1))));
        Viewport view = picture.fit(565, 465, large);
        List<Shape> shapes = picture.frame(view, large).shapes();
        assertThat(only(Shape.Box.class, shapes))
                .filteredOn(box -> box.outline().equals(Palette.LIGHT.hairline()))
                .singleElement()
                .matches(legend ->
                        legend.bounds().y() > view.pixelY(picture.bounds().bottom()) + 40);
    }

    @Test
    void anEmptyDrawingHasNoShapes() {
        assertThat(frame(Building.of(Settings.BUILDING, List.of(), List.of()), null, LOOK)
                        .shapes())
                .isEmpty();
    }

    @Test
    void aLitRouteAndItsSignsStayBeneathTheLegend() {
        List<Shape> route = frame(wing(), WING_SINKS, LOOK).route(2);
        assertThat(words(route)).containsSubsequence("B", "Way out", "Store");
    }

    private static Building ruled(ExitRule rule, String... ids) {
        List<Room> rooms = wing().rooms().stream()
                .map(room -> List.of(ids).contains(room.id()) ? room.withExit(rule) : room)
                .toList();
        return wing().withGraph(rooms, wing().corridors());
    }

    private static Frame frame(Building building, List<Sink> sinks, Look look) {
        Picture picture = Picture.of(building, sinks == null ? null : Zones.of(Routes.of(building, sinks)));
        return picture.frame(picture.fit(900, 600, look), look);
    }
}
