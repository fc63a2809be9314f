package exitwise.bench;

import exitwise.drawing.Examples;
import exitwise.drawing.map.Picture;
import exitwise.drawing.map.Viewport;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.drawing.zones.Zones;
import exitwise.edit.NetworkGenerator;
import exitwise.graph.layout.AutoLayout;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Routes;
import exitwise.model.Sink;
import exitwise.ui.canvas.FxPainter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.WritableImage;

/**
 * Times layout, and the making and painting of frames while panning, in the CPU time of JavaFX's two threads. Frames
 * are 900 by 640, on a canvas with software rendering. Each argument is a number of vertices.
 */
public final class PictureBenchmark {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 640;
    private static final int FRAMES = 12;
    private static final int EXITS = 20;
    private static final Look LOOK = Look.of(Palette.LIGHT);

    private PictureBenchmark() {}

    public static void main(String[] args) {
        Platform.startup(() -> {});
        try {
            CompletableFuture.runAsync(() -> run(args), Platform::runLater).join();
        } finally {
            Platform.exit();
        }
    }

    private static void run(String[] args) {
        System.out.println("shape    vertices  layout  prepare  frame at fit  slowest zoom: shapes + paint (ms)");
        measure(NetworkGenerator.Shape.RANDOM, 3000);
        for (String size : args.length == 0 ? List.of("10000", "100000") : List.of(args)) {
            for (NetworkGenerator.Shape shape : NetworkGenerator.Shape.values()) {
                System.out.println(measure(shape, Integer.parseInt(size)));
            }
        }
    }

    private static String measure(NetworkGenerator.Shape shape, int size) {
        Building building = NetworkGenerator.generate(shape, size, 1);
        List<Sink> sinks = Examples.sinks(building, EXITS, 1);
        double start = millis();
        Building laid = AutoLayout.complete(building);
        double laidOut = millis();
        Picture picture = Picture.of(laid, Zones.of(Routes.of(laid, sinks)));
        double prepared = millis();
        Viewport whole = picture.fit(WIDTH, HEIGHT, LOOK);
        Point fixed = whole.toPixels(picture.position(size / 2));
        Viewport centred = whole.panned(WIDTH / 2.0 - fixed.x(), HEIGHT / 2.0 - fixed.y());
        Timing atFit = pan(picture, whole);
        Timing slowest = atFit;
        for (double zoom = 1.5; zoom < 400; zoom *= 1.5) {
            Timing timing = pan(picture, centred.zoomed(zoom, WIDTH / 2.0, HEIGHT / 2.0));
            slowest = timing.total() > slowest.total() ? timing : slowest;
        }
        return String.format(
                Locale.ROOT,
                "%-8s %8d %7.0f %8.0f %13.1f %21.1f + %.1f",
                shape,
                size,
                laidOut - start,
                prepared - laidOut,
                atFit.total(),
                slowest.shapes,
                slowest.paint);
    }

    /** The mean milliseconds of a frame. */
    private record Timing(double shapes, double paint) {
        double total() {
            return shapes + paint;
        }
    }

    private static Timing pan(Picture picture, Viewport view) {
        Canvas canvas = new Canvas(WIDTH, HEIGHT);
        FxPainter painter = new FxPainter(canvas);
        WritableImage pixels = new WritableImage(WIDTH, HEIGHT);
        double making = 0;
        double painting = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            double start = millis();
            List<Shape> shapes =
                    picture.frame(view.panned(3.3 * frame, 1.7 * frame), LOOK).shapes();
            double made = millis();
            painter.repaint(LOOK.palette().background(), shapes);
            canvas.snapshot(null, pixels);
            making += made - start;
            painting += millis() - made;
        }
        return new Timing(making / FRAMES, painting / FRAMES);
    }

    private static double millis() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long nanos = threads.getCurrentThreadCpuTime();
        for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
            if (thread != null && thread.getThreadName().startsWith("QuantumRenderer")) {
                nanos += threads.getThreadCpuTime(thread.getThreadId());
            }
        }
        return nanos / 1e6;
    }
}
