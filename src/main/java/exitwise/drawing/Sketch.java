package exitwise.drawing;

import exitwise.model.Point;

/**
 * Paints smooth thin lines and dots straight into pixels. A general renderer spends microseconds preparing each path,
 * which is most of a frame once there are thousands; this spends a few nanoseconds on each pixel and nothing else.
 */
final class Sketch {
    private final int width;
    private final int height;
    private final int[] pixels;

    Sketch(double canvasWidth, double canvasHeight) {
        width = Math.max(1, (int) Math.ceil(canvasWidth));
        height = Math.max(1, (int) Math.ceil(canvasHeight));
        pixels = new int[width * height];
    }

    Shape.Raster shape() {
        return new Shape.Raster(pixels, width, height);
    }

    /** Walks the line's longer axis, and at each step covers the run of pixels that the line crosses. */
    void line(Point from, Point to, double lineWidth, int rgb, double opacity) {
        boolean steep = Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x());
        double start = steep ? from.y() : from.x();
        double end = steep ? to.y() : to.x();
        if (start == end) {
            return;
        }
        double side = steep ? from.x() : from.y();
        double slope = ((steep ? to.x() : to.y()) - side) / (end - start);
        double half = lineWidth / 2 * Math.sqrt(1 + slope * slope);
        int alongStride = steep ? width : 1;
        int acrossStride = steep ? 1 : width;
        int acrossLimit = steep ? width : height;
        int first = (int) Math.max(0, Math.round(Math.min(start, end)));
        int last = (int) Math.min(steep ? height : width, Math.round(Math.max(start, end)));
        for (int along = first; along < last; along++) {
            double low = side + slope * (along + 0.5 - start) - half;
            double high = low + 2 * half;
            for (int across = Math.max(0, (int) low); across < high && across < acrossLimit; across++) {
                double covered = (across + 1 < high ? across + 1 : high) - (across > low ? across : low);
                blend(along * alongStride + across * acrossStride, rgb, covered * opacity);
            }
        }
    }

    void dot(double x, double y, double radius, int rgb, double opacity) {
        double reach = radius + 0.5;
        for (int row = Math.max(0, (int) (y - reach)); row < y + reach && row < height; row++) {
            for (int column = Math.max(0, (int) (x - reach)); column < x + reach && column < width; column++) {
                double covered = reach - Geometry.length(column + 0.5 - x, row + 0.5 - y);
                if (covered > 0) {
                    blend(row * width + column, rgb, covered < 1 ? covered * opacity : opacity);
                }
            }
        }
    }

    /** Lays a colour over a pixel, two channels to each multiplication. */
    private void blend(int index, int rgb, double opacity) {
        int over = (int) (opacity * 256);
        int under = 256 - over;
        int old = pixels[index];
        int redBlue = ((rgb & 0xff00ff) * over + (old & 0xff00ff) * under) >>> 8;
        int alphaGreen = (((rgb >>> 8) & 0xff) | 0xff0000) * over + ((old >>> 8) & 0xff00ff) * under;
        pixels[index] = (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }
}
