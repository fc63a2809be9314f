package exitwise.model;

import java.util.Base64;

/**
 * A picture that lies beneath the drawing. Its place and size are in drawing units.
 *
 * @param image a PNG or JPEG file in Base64, which keeps this value immutable and cheap to copy
 * @param x the left side
 * @param y the top side
 * @param width the drawn width
 * @param height the drawn height
 * @param opacity from 0 to 1
 */
public record FloorPlan(String image, double x, double y, double width, double height, double opacity) {
    public FloorPlan {
        Limits.requireCoordinate("The floor plan's x", x);
        Limits.requireCoordinate("The floor plan's y", y);
        Limits.requirePositive("The floor plan's width", width);
        Limits.requirePositive("The floor plan's height", height);
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new BadInputException(
                    "The floor plan's opacity is " + Limits.show(opacity) + ". Give a number from 0 to 1.");
        }
    }

    /** Returns the bytes of the PNG or JPEG file. */
    public byte[] imageBytes() {
        return Base64.getDecoder().decode(image);
    }

    public FloorPlan withOpacity(double newOpacity) {
        return new FloorPlan(image, x, y, width, height, newOpacity);
    }
}
