package exitwise.drawing.poster;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import java.util.List;
import java.util.function.Function;

/**
 * An instant of playback, to be put on a {@link Poster}.
 *
 * @param caption the scenario and the time, such as "Worst case at 0:41, 212 of 340 people out"
 * @param overlay gives the people, for a frame with the {@link Look.Option#BACKDROP} look; called on any thread
 */
public record PlaybackStill(String caption, Function<Frame, List<Shape>> overlay) {}
