package exitwise.bench;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.edit.NetworkGenerator;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.edit.Values;
import exitwise.io.BuildingJson;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.ui.Journey;
import exitwise.ui.canvas.PlanCanvas;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Times the whole window in software rendering: opening, panning, zooming and editing. Its arguments are a shape and
 * a number of vertices, or a building's JSON file, whose fullest floor and overview are panned and zoomed. Run it with {@code mvn -q -Pbench test -Dbench=WindowBenchmark -Dbench.args="TOWER 10000"}.
 */
public final class WindowBenchmark extends Journey {
    private static final int FRAMES = 120;
    private static final int EDITS = 5;

    /** A larger building is solved only once, or the benchmark would spend its time waiting. */
    private static final int MOST_SOLVED_AGAIN = 20_000;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private long fxThread;
    private long renderThread;

    public static void main(String[] args) throws Exception {
        WindowBenchmark benchmark = new WindowBenchmark();
        if (args.length > 0 && args[0].endsWith(".json")) {
            benchmark.runAlone(() -> benchmark.measureFloors(Path.of(args[0])));
            return;
        }
        NetworkGenerator.Shape shape = NetworkGenerator.Shape.valueOf(args.length > 0 ? args[0] : "TOWER");
        int size = args.length > 1 ? Integer.parseInt(args[1]) : 10_000;
        benchmark.runAlone(() -> benchmark.measure(NetworkGenerator.generate(shape, size, 1)));
    }

    private void measureFloors(Path file) {
        show(file);
        Building building = building();
        int fullest = IntStream.range(0, building.floors().size())
                .boxed()
                .max(Comparator.comparingLong(floor -> building.rooms().stream()
                        .filter(room -> building.floorOf(room) == floor)
                        .count()))
                .orElseThrow();
        for (int floor : new int[] {fullest, Picture.ALL_FLOORS}) {
            fx(() -> workspace.floor().set(floor));
            moves(floor == fullest ? building.floors().get(floor).name() : "All floors", 1, 2, 4, 8);
        }
    }

    private void show(Path file) {
        fxThread = fx(() -> Thread.currentThread().getId());
        renderThread = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("QuantumRenderer"))
                .findFirst()
                .orElseThrow()
                .getId();
        long start = System.nanoTime();
        long cpu = processMillis();
        fx(() -> workspace.files().open(file));
        await(() -> !window.canvas().picture().building().rooms().isEmpty());
        awaitFrame();
        System.out.printf(
                "%s: read, laid out and shown in %.2f s (%.2f s of CPU, all threads)%n",
                building().name(), (System.nanoTime() - start) / 1e9, (processMillis() - cpu) / 1e3);
        settle();
    }

    private void moves(String view, int... zooms) {
        System.out.printf("%n%-22s %10s %16s %16s%n", view, "frames/s", "JavaFX ms/frame", "render ms/frame");
        for (int zoom : zooms) {
            move(
                    "pan at " + zoom + "x",
                    zoom,
                    (canvas, frame) -> canvas.setView(canvas.frame().viewport().panned(frame % 40 < 20 ? 6 : -6, 0)));
        }
        int most = zooms[zooms.length - 1];
        move("zoom from 1x to " + most + "x", 1, (canvas, frame) -> zoom(canvas, Math.pow(most, 1.0 / FRAMES)));
    }

    /** Zooms at the room nearest the middle, since the middle itself may be a courtyard. */
    private static void zoom(PlanCanvas canvas, double factor) {
        Frame frame = canvas.frame();
        Point middle = frame.viewport().canvas().centre();
        Point at = canvas.picture().building().floors().size() == 1
                ? middle
                : IntStream.range(0, canvas.picture().building().rooms().size())
                        .filter(frame::shows)
                        .mapToObj(frame::centre)
                        .min(Comparator.comparingDouble(middle::distanceTo))
                        .orElse(middle);
        canvas.zoom(factor, at.x(), at.y());
    }

    private void measure(Building building) throws IOException {
        Path file = folder.resolve("network.json");
        BuildingJson.save(building.withSettings(building.settings().withK(8)), file);
        show(file);
        moves("View", 1, 3, 6, 12, 40);
        fx(window.canvas()::fit);
        settle();

        System.out.printf("%n%-22s %16s %16s%n", "Longest hold, CPU ms", "first time", "median of " + EDITS);
        fx(() -> workspace.settings().autoSolve().set(building.rooms().size() <= MOST_SOLVED_AGAIN));
        edits("");
        clickOn("Rooms");
        settle();
        edits(", table open");
    }

    private static long processMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }

    private void edits(String note) {
        Selection one = Selection.ofRoom("v1");
        hold(
                "add a room" + note,
                i -> apply(building -> {
                    Building grown = Structure.addRoom(building, 0, new Point(-20, 9 * i));
                    return Structure.connect(
                            grown, "v1", Structure.newest(grown).id());
                }));
        hold("move" + note, i -> apply(building -> Structure.move(building, one.rooms(), 1, 1)));
        hold("set people" + note, i -> apply(building -> Values.people(building, one, "1-" + (50 + i), null)));
        hold("undo" + note, i -> workspace.document().undo());
        hold(
                "select all" + note,
                i -> workspace
                        .selection()
                        .set(
                                i % 2 == 1
                                        ? Selection.NONE
                                        : Selection.of(
                                                workspace.building().rooms(),
                                                workspace.building().corridors())));
        hold(
                "set all people" + note,
                i -> apply(building ->
                        Values.people(building, workspace.selection().get(), null, "7" + i)));
        fx(() -> workspace.selection().set(Selection.NONE));
    }

    private void apply(UnaryOperator<Building> edit) {
        workspace.document().apply("Edit", edit);
    }

    /** Changes the view on every frame, once to warm up and once to measure. */
    private void move(String name, double zoom, BiConsumer<PlanCanvas, Integer> step) {
        PlanCanvas canvas = window.canvas();
        String line = "";
        for (int round = 0; round < 2; round++) {
            fx(() -> {
                canvas.fit();
                zoom(canvas, zoom);
            });
            settle();
            CompletableFuture<Long> ended = new CompletableFuture<>();
            long[] before = {
                System.nanoTime(), THREADS.getThreadCpuTime(fxThread), THREADS.getThreadCpuTime(renderThread)
            };
            fx(() -> new AnimationTimer() {
                private int frame;

                @Override
                public void handle(long now) {
                    if (frame == FRAMES) {
                        stop();
                        ended.complete(System.nanoTime());
                    } else {
                        step.accept(canvas, frame++);
                    }
                }
            }.start());
            double seconds = (ended.join() - before[0]) / 1e9;
            line = String.format(
                    "%-22s %10.0f %16.1f %16.1f",
                    name,
                    FRAMES / seconds,
                    (THREADS.getThreadCpuTime(fxThread) - before[1]) / 1e6 / FRAMES,
                    (THREADS.getThreadCpuTime(renderThread) - before[2]) / 1e6 / FRAMES);
        }
        System.out.println(line);
    }

    /** Finds the most CPU time that the JavaFX thread spends without taking an event, until the new plan is shown. */
    private void hold(String name, IntConsumer edit) {
        double[] longest = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            int round = i;
            long last = THREADS.getThreadCpuTime(fxThread);
            Platform.runLater(() -> edit.accept(round));
            CompletableFuture<Void> settled = CompletableFuture.runAsync(this::settle);
            while (!settled.isDone()) {
                long now = fx(THREADS::getCurrentThreadCpuTime);
                longest[i] = Math.max(longest[i], (now - last) / 1e6);
                last = now;
                WaitForAsyncUtils.sleep(1, TimeUnit.MILLISECONDS);
            }
        }
        double first = longest[0];
        Arrays.sort(longest);
        System.out.printf("%-27s %11.0f %16.0f%n", name, first, longest[EDITS / 2]);
    }
}
