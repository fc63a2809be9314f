package exitwise.drawing.map;

import static exitwise.drawing.Examples.clashes;
import static exitwise.drawing.Examples.only;
import static exitwise.drawing.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.drawing.Examples;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Java2DPainter;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.drawing.zones.Zones;
import exitwise.edit.NetworkGenerator;
import exitwise.graph.layout.AutoLayout;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a picture does when there is more than fits. */
class CrowdingTest {
    private static final Look LOOK = Look.of(Palette.LIGHT);

    @ParameterizedTest
    @EnumSource(NetworkGenerator.Shape.class)
    void labelsNeverOverlapOrLeaveTheCanvas(NetworkGenerator.Shape shape) {
        Random random = new Random(shape.name().hashCode());
        int labels = 0;
        for (int round = 0; round < 12; round++) {
            Picture picture =
                    picture(renamed(NetworkGenerator.generate(shape, 5 + random.nextInt(200), round), random), 4);
            Look look = LOOK.with(Look.Option.LENGTHS, random.nextBoolean())
                    .with(Look.Option.LEGEND, false)
                    .with(Look.Option.SCALE_BAR, false)
                    .withTextScale(1 + 0.4 * random.nextInt(2));
            Viewport view = picture.fit(900, 600, look).zoomed(0.7 + 3 * random.nextDouble(), 450, 300);
            List<Shape> shapes = picture.frame(view, look).shapes();
            assertThat(clashes(shapes, 900, 600)).as("round %d", round).isEmpty();
            labels += (int)
                    words(shapes).stream().filter(text -> text.contains("–")).count();
        }
        assertThat(labels).isGreaterThan(50);
    }

    @Test
    void labelsThinOutAsTheViewDrawsBack() {
        Picture picture = picture(NetworkGenerator.generate(NetworkGenerator.Shape.DEEP, 60, 1), 2);
        List<Long> counts = Stream.of(0.1, 0.55, 1.0)
                .map(zoom -> picture.fit(1400, 900, LOOK).zoomed(zoom, 700, 450))
                .map(view -> words(picture.frame(view, LOOK).shapes()).stream()
                        .filter(text -> text.startsWith("v"))
                        .count())
                .toList();
        assertThat(counts).isSorted().doesNotHaveDuplicates().startsWith(2L);
    }

    @Test
    void aLargeNetworkIsAFewShapesAtAnyZoomAndStillShowsEachZone() {
        Picture picture = picture(NetworkGenerator.generate(NetworkGenerator.Shape.DEEP, 10_000, 1), 4);
        Viewport whole = picture.fit(900, 600, LOOK);
        Point fixed = whole.toPixels(picture.position(5000));
        for (double zoom = 1; zoom < 1e7; zoom *= 2) {
            assertThat(picture.frame(whole.zoomed(zoom, fixed.x(), fixed.y()), LOOK)
                            .shapes())
                    .hasSizeBetween(5, 3000);
        }
        BufferedImage painted = Java2DPainter.toImage(
                only(Shape.Raster.class, picture.frame(whole, LOOK).shapes()).get(0));
        for (int v = 0; v < 10_000; v += 499) {
            Point at = whole.toPixels(picture.position(v));
            Colour seen = Colour.of(painted.getRGB((int) at.x(), (int) at.y()) & 0xffffff);
            Colour wanted = picture.zones().colour(picture.zones().routes().zone(v), Palette.LIGHT);
            assertThat(seen.lightness()).as("v%d", v).isCloseTo(wanted.lightness(), within(4.0));
        }
    }

    @Test
    void aCrowdOfExitsKeepsItsSignsApart() {
        Picture picture = picture(NetworkGenerator.generate(NetworkGenerator.Shape.RANDOM, 3000, 1), 800);
        Frame frame = picture.frame(picture.fit(900, 600, LOOK), LOOK);
        List<Point> signs = IntStream.range(0, 800)
                .mapToObj(frame::signCentre)
                .filter(centre -> centre != null)
                .toList();
        assertThat(signs).hasSizeBetween(20, 400);
        for (int a = 0; a < signs.size(); a++) {
            Point sign = signs.get(a);
            assertThat(signs.subList(0, a)).allMatch(other -> other.distanceTo(sign) > 2 * frame.signRadius());
        }
    }

    @Test
    void aSketchedBandIsARoundEndedLine() {
        Point from = new Point(20.3, 70.1);
        for (Point to : List.of(new Point(80, 15), new Point(20.3, 10), new Point(120, 70.1), from)) {
            Sketch sketch = new Sketch(100, 90);
            sketch.band(from, to, 16, 0x336699, 0.5);
            int[] pixels = sketch.shape().pixels();
            for (int i = 0; i < pixels.length; i++) {
                int row = i / 100;
                double away = Geometry.distanceToSegment(i % 100 + 0.5, row + 0.5, from.x(), from.y(), to.x(), to.y());
                if (Math.abs(away - 8) > 0.01) {
                    assertThat(pixels[i] != 0).as("pixel %d toward %s", i, to).isEqualTo(away < 8);
                }
            }
        }
    }

    private static Building renamed(Building building, Random random) {
        List<String> names =
                List.of("", "", "Lab 2", "Великий зал", "The long gallery above the old kitchens and stores");
        List<Room> rooms = building.rooms().stream()
                .map(room -> room.withLabel(names.get(random.nextInt(names.size()))))
                .toList();
        return building.withGraph(rooms, building.corridors());
    }

    private static Picture picture(Building building, int k) {
        return Picture.of(AutoLayout.complete(building), Zones.of(Routes.of(building, Examples.sinks(building, k, 1))));
    }
}
