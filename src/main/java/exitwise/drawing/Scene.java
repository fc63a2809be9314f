package exitwise.drawing;

import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Vertex;
import exitwise.model.tree.Routes;
import exitwise.text.Units;

/** A picture seen through a viewport: where each thing is in pixels, how large, and in which colour. */
final class Scene {
    private static final double LARGEST_ROOM = 19;
    private static final double SMALLEST_ROOM_SHARE = 0.42;

    final Picture picture;
    final Network network;
    final Ways ways;
    final Viewport viewport;
    final Look look;
    final Palette palette;
    final Units units;
    final Symbols symbols;
    final double scale;

    /** The pixels between a fairly crowded vertex and its nearest, from which every size follows. */
    final double gap;

    /** The radius of the largest room. */
    final double roomRadius;

    final double lineWidth;

    /** Half the side of an exit's sign. */
    final double signRadius;

    /** The canvas, with a margin that holds whatever could reach into it. */
    final Bounds reach;

    private final double junctionRadius;
    private final Colour[] zoneColours;

    Scene(Picture picture, Viewport viewport, Look look) {
        this.picture = picture;
        this.viewport = viewport;
        this.look = look;
        network = picture.network();
        ways = picture.ways();
        palette = look.has(Look.Option.FADED) ? look.palette().faded() : look.palette();
        units = new Units(network.settings(), look.unit());
        scale = look.textScale();
        symbols = new Symbols(palette, scale);
        gap = picture.spacing() * viewport.zoom();
        roomRadius = clamp(gap * 0.44, 1.5 * scale, LARGEST_ROOM * scale);
        junctionRadius = Math.min(roomRadius * 0.3, 4.5 * scale);
        lineWidth = clamp(gap * 0.075, 0.9 * scale, 3 * scale);
        signRadius = clamp(roomRadius * 0.85, 10 * scale, 14 * scale);
        reach = viewport.canvas().grown(2 * LARGEST_ROOM * scale);
        zoneColours = new Colour[ways.zoneCount()];
        Zones zones = ways.zones();
        for (int zone = 0; zones != null && zone < zoneColours.length; zone++) {
            zoneColours[zone] = zones.colour(zone, palette);
        }
    }

    int size() {
        return network.vertices().size();
    }

    Vertex vertex(int v) {
        return network.vertices().get(v);
    }

    double x(int v) {
        return viewport.pixelX(picture.x(v));
    }

    double y(int v) {
        return viewport.pixelY(picture.y(v));
    }

    Point at(int v) {
        return new Point(x(v), y(v));
    }

    Point at(Ways.Exit exit) {
        return at(exit.from()).toward(at(exit.to()), exit.fraction());
    }

    boolean isVisible(int v) {
        return reach.contains(x(v), y(v));
    }

    /** Tells whether an exit's sign stands in place of the vertex. */
    boolean hasSign(int v) {
        return ways.isExit(v) || (picture.rules().existing() > 0 && vertex(v).exit() == ExitRule.EXISTING);
    }

    double radius(int v) {
        if (hasSign(v)) {
            return signRadius;
        }
        double bulk = picture.bulk(v);
        return bulk == 0 ? junctionRadius : roomRadius * (SMALLEST_ROOM_SHARE + (1 - SMALLEST_ROOM_SHARE) * bulk);
    }

    Colour zoneColour(int zone) {
        return zone == Routes.NONE ? palette.neutral() : zoneColours[zone];
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
