package exitwise.bench;

import exitwise.drawing.Examples;
import exitwise.drawing.Java2DPainter;
import exitwise.drawing.Look;
import exitwise.drawing.Palette;
import exitwise.drawing.Picture;
import exitwise.drawing.Shape;
import exitwise.drawing.Viewport;
import exitwise.drawing.Zones;
import exitwise.edit.NetworkGenerator;
import exitwise.graph.layout.AutoLayout;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Sink;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/**
 * Times layout, and the making and painting of frames while panning, in thread CPU time. Frames are 900 by 640 and
 * painted by Java2D in software. Each argument is a number of vertices.
 */
public final class PictureBenchmark {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 640;
    private static final int FRAMES = 12;
    private static final int EXITS = 20;
    private static final Look LOOK = Look.of(Palette.LIGHT);

    private PictureBenchmark() {}

    public static void main(String[] args) {
        System.out.println("shape    vertices  layout  prepare  frame at fit  slowest zoom: shapes + paint (ms)");
        measure(NetworkGenerator.Shape.RANDOM, 3000);
        for (String size : args.length == 0 ? List.of("10000", "100000") : List.of(args)) {
            for (NetworkGenerator.Shape shape : NetworkGenerator.Shape.values()) {
                System.out.println(measure(shape, Integer.parseInt(size)));
            }
        }
    }

    private static String measure(NetworkGenerator.Shape shape, int size) {
        Network network = NetworkGenerator.generate(shape, size, 1);
        List<Sink> sinks = Examples.sinks(network, EXITS, 1);
        double start = millis();
        Network laid = AutoLayout.complete(network);
        double laidOut = millis();
        Picture picture = Picture.of(laid, Zones.of(laid, sinks));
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
        return String.format(Locale.ROOT, "%-8s %8d %7.0f %8.0f %13.1f %21.1f + %.1f", shape, size, laidOut - start, prepared - laidOut, atFit.total(), slowest.shapes, slowest.paint);
    }

    /** The mean milliseconds of a frame. */
    private record Timing(double shapes, double paint) {
        double total() {
            return shapes + paint;
        }
    }

    private static Timing pan(Picture picture, Viewport view) {
        Graphics2D graphics = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
        Java2DPainter painter = new Java2DPainter(graphics);
        double making = 0;
        double painting = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            double start = millis();
            List<Shape> shapes = picture.frame(view.panned(3.3 * frame, 1.7 * frame), LOOK).shapes();
            double made = millis();
            graphics.clearRect(0, 0, WIDTH, HEIGHT);
            painter.paint(shapes);
            making += made - start;
            painting += millis() - made;
        }
        graphics.dispose();
        return new Timing(making / FRAMES, painting / FRAMES);
    }

    private static double millis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }
}
