package exitwise.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import exitwise.graph.layout.AutoLayout;
import exitwise.io.AtomicFile;
import exitwise.io.NetworkJson;
import exitwise.model.BadInputException;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.FloorPlan;
import exitwise.model.Network;
import exitwise.model.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UndoPropertyTest {
    private static final int EDITS = 60;

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyRunOfEditsUndoesAndRedoesExactly(long seed) {
        Random random = new Random(seed);
        Document document = new Document();
        document.open(AutoLayout.complete(NetworkGenerator.generate(NetworkGenerator.Shape.RANDOM, 6, seed)), null);
        List<String> states = new ArrayList<>(List.of(json(document.network())));
        int at = 0;
        for (int i = 0; i < EDITS; i++) {
            if (at > 0 && random.nextInt(6) == 0) {
                document.undo();
                assertThat(json(document.network())).isEqualTo(states.get(--at));
                continue;
            }
            Network before = document.network();
            document.apply("Edit", network -> edit(network, random));
            if (!document.network().equals(before)) {
                states.subList(++at, states.size()).clear();
                states.add(json(document.network()));
                assertFollowingLengthsAreAsDrawn(document.network());
            }
        }
        assertThat(at).isGreaterThan(10);
        while (at > 0) {
            document.undo();
            assertThat(json(document.network())).isEqualTo(states.get(--at));
        }
        assertThat(document.undoName()).isEmpty();
        assertThat(document.isModified()).isFalse();
        for (String state : states.subList(1, states.size())) {
            document.redo();
            assertThat(json(document.network())).isEqualTo(state);
        }
        assertThat(document.redoName()).isEmpty();
        assertThat(NetworkJson.read(json(document.network()), null, warning -> {}))
                .isEqualTo(document.network());
    }

    @Test
    void aRunOfNudgesIsOneStepAndARefusedEditIsNone() {
        Document document = new Document();
        document.apply("Add", network -> Structure.addRoom(network, new Point(0, 0)));
        Network placed = document.network();
        for (int i = 0; i < 3; i++) {
            document.applyMerging("Nudge", network -> Structure.move(network, Set.of("r1"), 1, 0));
        }
        assertThatThrownBy(() -> document.apply(
                        "People", network -> Values.people(network, Selection.ofVertex("r1"), "99", null)))
                .isInstanceOf(BadInputException.class);
        assertThat(document.undoName()).contains("Nudge");
        document.undo();
        assertThat(document.network()).isEqualTo(placed);
    }

    private static Network edit(Network network, Random random) {
        Point place = new Point(random.nextDouble(100), random.nextDouble(100));
        if (network.vertices().isEmpty()) {
            return Structure.addRoom(network, place);
        }
        Selection some = Selection.of(
                network.vertices().stream()
                        .filter(vertex -> random.nextInt(4) == 0)
                        .toList(),
                network.edges().stream().filter(edge -> random.nextInt(4) == 0).toList());
        return switch (random.nextInt(17)) {
            case 0 -> Structure.addRoom(network, place);
            case 1 -> Structure.addJunction(network, place);
            case 2, 3 ->
                Structure.connect(
                        network,
                        any(network.vertices(), random).id(),
                        any(network.vertices(), random).id());
            case 4 ->
                network.edges().isEmpty() ? network : Structure.split(network, any(network.edges(), random), place);
            case 5 -> Structure.move(network, some.withEnds(), place.x() - 50, place.y() - 50);
            case 6 -> Structure.delete(network, some);
            case 7 -> Clipping.of(network, some).pasteInto(network, place);
            case 8 -> Values.name(network, some, "Lab " + random.nextInt(3));
            case 9 -> Values.people(network, some, random.nextInt(5) + "-" + random.nextInt(5, 40) + ",5", null);
            case 10 -> Values.exitRule(network, some, any(List.of(ExitRule.values()), random));
            case 11 -> Lengths.type(network, some, random.nextInt(30));
            case 12 -> Lengths.follow(network, some, random.nextBoolean());
            case 13 -> Lengths.calibrate(network, place, place.plus(10, 0), random.nextInt(5, 20));
            case 14 -> Lengths.tidy(network);
            case 15 ->
                network.withFloorPlan(
                        random.nextBoolean() ? null : new FloorPlan(picture(), place.x(), 0, 10, 10, 0.5));
            default -> network.withSettings(network.settings().withK(random.nextInt(1, 5)));
        };
    }

    private static void assertFollowingLengthsAreAsDrawn(Network network) {
        for (Edge edge : network.edges()) {
            if (edge.followsDrawing()) {
                double drawn = network.vertex(edge.from())
                        .position()
                        .distanceTo(network.vertex(edge.to()).position());
                assertThat(edge.length()).isCloseTo(drawn * network.scale(), within(0.0051));
            }
        }
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String picture() {
        return Base64.getEncoder()
                .encodeToString(
                        bytes(out -> ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", out)));
    }

    private static String json(Network network) {
        return new String(bytes(out -> NetworkJson.write(network, out)), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(AtomicFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
