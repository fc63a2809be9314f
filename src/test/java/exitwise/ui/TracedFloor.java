package exitwise.ui;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;

/** A floor plan to trace: a corridor with three rooms on either side, at 20 pixels to a unit of the drawing. */
public final class TracedFloor {
    private TracedFloor() {}

    /** Returns the floor as someone would have traced it. */
    public static Building building() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture(), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Room> rooms = new ArrayList<>(List.of(Room.junction("west")
                .withLabel("West door")
                .withExit(ExitRule.EXISTING)
                .withPosition(new Point(6, 15))));
        List<Corridor> corridors = new ArrayList<>();
        List<String> names = List.of("Lab", "Library", "Office", "Hall", "Studio", "Canteen");
        for (int i = 0; i < 3; i++) {
            Point middle = new Point(14 + 16 * i, 15);
            rooms.add(Room.junction("Junction " + i).withPosition(middle));
            corridors.add(Corridor.of(
                    new Edge(i == 0 ? "west" : "Junction " + (i - 1), "Junction " + i, i == 0 ? 4 : 8, true)));
            for (int side = 0; side < 2; side++) {
                int room = 2 * i + side;
                rooms.add(Room.of("r" + room, 2 + room, side == 0 ? 16 + 4 * room : 30 + 8 * room)
                        .withLabel(names.get(room))
                        .withPosition(middle.plus(0, side == 0 ? -7 : 7)));
                corridors.add(Corridor.of(new Edge("Junction " + i, "r" + room, 3.5, true)));
            }
        }
        FloorPlan floor = new FloorPlan(Base64.getEncoder().encodeToString(png.toByteArray()), 0, 0, 60, 30, 0.6);
        return Building.of(Settings.BUILDING.withK(2), rooms, corridors)
                .withName("East wing")
                .withScale(0.5)
                .withFloor(Floor.ONLY.withFloorPlan(floor));
    }

    static BufferedImage picture() {
        BufferedImage image = new BufferedImage(1200, 600, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, 1200, 600);
        graphics.setColor(Color.DARK_GRAY);
        graphics.setStroke(new BasicStroke(5));
        graphics.drawRect(120, 60, 960, 480);
        for (int left = 120; left < 1080; left += 320) {
            graphics.drawRect(left, 60, 320, 195);
            graphics.drawRect(left, 345, 320, 195);
        }
        graphics.setColor(Color.WHITE);
        for (int middle = 280; middle < 1080; middle += 320) {
            graphics.fillRect(middle - 25, 245, 50, 110);
        }
        graphics.dispose();
        return image;
    }
}
