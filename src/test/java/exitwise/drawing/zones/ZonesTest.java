package exitwise.drawing.zones;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.wing;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.Examples;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.style.Palette;
import exitwise.edit.NetworkGenerator;
import exitwise.edit.plan.KeptPlan;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.solver.BuildingSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZonesTest {
    @ParameterizedTest
    @EnumSource(NetworkGenerator.Shape.class)
    void neighboursDiffer(NetworkGenerator.Shape shape) {
        Building building = NetworkGenerator.generate(shape, 300, 1);
        for (int k : new int[] {2, 3, 9, 60, 300}) {
            assertThat(leastStep(Zones.of(Routes.of(building, Examples.sinks(building, k, k)))))
                    .isPositive();
        }
    }

    @Test
    void neighboursStillDifferBesideAnotherPlan() {
        Building building = NetworkGenerator.generate(NetworkGenerator.Shape.DEEP, 200, 1);
        Zones zones = Zones.of(Routes.of(building, Examples.sinks(building, 3, 0)));
        for (int round = 1; round < 60; round++) {
            List<Sink> sinks = Examples.sinks(building, 2 + round % 11, round);
            zones = zones.beside(Routes.of(building, sinks));
            assertThat(zones.sinks()).containsExactlyElementsOf(sinks);
            assertThat(leastStep(zones)).isPositive();
        }
    }

    @Test
    void aPlanBesideAnotherTakesItsColoursAndKeepsItsOwnLetters() {
        Zones before = Zones.of(Routes.of(wing(), WING_SINKS));
        Sink porch = WING_SINKS.get(1);
        Sink store = new Sink(new Place.OnVertex("store"), List.of("store"));
        Sink lab = new Sink(new Place.OnVertex("lab"), List.of("lab", "hall"));
        Zones after = before.beside(Routes.of(wing(), List.of(store, porch, lab)));
        assertThat(after.sinks()).containsExactly(store, porch, lab);
        assertThat(after.colour(2, Palette.DARK)).isEqualTo(before.colour(0, Palette.DARK));
        assertThat(after.colour(1, Palette.DARK)).isEqualTo(before.colour(1, Palette.DARK));
    }

    @Test
    void neighboursDifferWhenZonesSurroundEachOther() {
        List<Room> rooms = new ArrayList<>();
        List<Corridor> corridors = new ArrayList<>();
        for (int v = 0; v < 8; v++) {
            rooms.add(Room.of("v" + v, 0, 1));
            for (int other = 0; other < v; other++) {
                corridors.add(Corridor.of("v" + other, "v" + v, 1));
            }
        }
        Building complete = Building.of(Settings.of(1), rooms, corridors);
        assertThat(colours(Zones.of(Routes.of(complete, Examples.sinks(complete, 8, 1)))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aKeptPlanKeepsItsColoursWhenRoomsAndCorridorsAreAdded() {
        for (int seed = 0; seed < 30; seed++) {
            Building drawn = NetworkGenerator.generate(NetworkGenerator.Shape.DEEP, 60, seed);
            int k = 2 + seed % 7;
            Building building = drawn.withSettings(drawn.settings().withK(k));
            Routes kept = Routes.of(building, Examples.sinks(building, k, seed));
            List<Room> rooms = new ArrayList<>(building.rooms());
            List<Corridor> corridors = new ArrayList<>(building.corridors());
            rooms.add(0, Room.of("annex", 0, 5));
            kept.sinks()
                    .forEach(sink ->
                            corridors.add(Corridor.of("annex", sink.block().get(0), 3)));
            Routes carried = KeptPlan.on(building.withGraph(rooms, corridors), kept.routing())
                    .routes();
            assertThat(colours(Zones.of(carried)))
                    .isEqualTo(colours(Zones.of(kept)))
                    .isEqualTo(Palette.PAPER.zones().subList(0, k));
        }
    }

    @Test
    void oneLetterDiffersFromTheNextInGreyscale() {
        List<Colour> colours = Palette.PAPER.zones();
        for (int zone = 0; zone < colours.size(); zone++) {
            assertThat(Math.abs(colours.get(zone).lightness()
                            - colours.get((zone + 1) % colours.size()).lightness()))
                    .isGreaterThan(14);
        }
    }

    @Test
    void aSmallEditSeldomChangesARoomsColour() {
        int rooms = 0;
        int recoloured = 0;
        for (int seed = 0; seed < 40; seed++) {
            Building drawn = NetworkGenerator.generate(NetworkGenerator.Shape.DEEP, 60, seed);
            Building building = drawn.withSettings(drawn.settings().withK(4));
            Room edited = building.rooms().get(seed);
            Zones before = solved(building);
            Zones after = solved(building.withEachRoom(
                    room -> room.equals(edited) ? room.withRange(room.min(), room.max() + 10) : room));
            for (int v = 0; v < 60; v++) {
                rooms++;
                Colour was = colours(before).get(before.routes().zone(v));
                recoloured += was.equals(colours(after).get(after.routes().zone(v))) ? 0 : 1;
            }
        }
        assertThat(recoloured).isLessThan(rooms / 20);
    }

    private static Zones solved(Building building) {
        return Zones.of(new BuildingSolver().solve(building).routes());
    }

    private static List<Colour> colours(Zones zones) {
        return IntStream.range(0, zones.sinks().size())
                .mapToObj(zone -> zones.colour(zone, Palette.PAPER))
                .toList();
    }

    @Test
    void greenBelongsToExitsAndTextStandsOutInEveryPalette() {
        for (Palette palette : List.of(Palette.LIGHT, Palette.DARK, Palette.PAPER)) {
            assertThat(palette.zones()).hasSameSizeAs(Palette.PAPER.zones()).allSatisfy(colour -> {
                assertThat(colour.green()).isLessThan(Math.max(colour.red(), colour.blue()));
                assertThat(Math.abs(colour.lightness() - colour.legibleText().lightness()))
                        .isGreaterThan(40);
                assertThat(Math.abs(colour.lightness() - palette.background().lightness()))
                        .isGreaterThan(24);
            });
            assertThat(Math.abs(palette.mutedText().lightness()
                            - palette.background().lightness()))
                    .isGreaterThan(50);
        }
    }

    /** Returns the least difference in lightness across a border. */
    private static double leastStep(Zones zones) {
        Routes routes = zones.routes();
        Building building = routes.building();
        double least = Double.POSITIVE_INFINITY;
        for (int e = 0; e < building.corridors().size(); e++) {
            int a = routes.zone(building.fromIndex(e));
            int b = routes.zone(building.toIndex(e));
            if (a != b) {
                least = Math.min(
                        least,
                        Math.abs(zones.colour(a, Palette.PAPER).lightness()
                                - zones.colour(b, Palette.PAPER).lightness()));
            }
        }
        return least;
    }
}
