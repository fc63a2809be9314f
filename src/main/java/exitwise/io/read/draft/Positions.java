package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Tally;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;

/** Holds a foreign file's positions against its lengths. Positions never change a length. */
final class Positions {
    private final RoomIndex index;
    private final List<Corridor> corridors;

    Positions(RoomIndex index, List<Corridor> corridors) {
        this.index = index;
        this.corridors = corridors;
    }

    /** Programs that write graphs without laying them out put every node in one spot. */
    void dropIfAllAlike(List<Note> notes) {
        List<Point> placed = index.all().stream()
                .map(room -> room.position)
                .filter(Objects::nonNull)
                .toList();
        if (placed.size() > 1 && placed.stream().allMatch(placed.get(0)::equals)) {
            index.all().forEach(room -> room.position = null);
            notes.add(new Note("Every place has the same position, so they are laid out afresh."));
        }
    }

    /** Warns of lengths that the coordinates contradict: all of them, as in another unit, or a few, as by a slip. */
    void compareWithLengths(boolean unitInDoubt, List<Note> notes) {
        double ratio = lengthPerUnit();
        if (ratio > 0.8 && ratio < 2.5) {
            Tally tooShort = new Tally();
            corridors.stream()
                    .filter(corridor -> corridor.length() > 0 && corridor.length() < drawnLength(corridor) / 3)
                    .forEach(corridor -> tooShort.add(() -> Words.quote(corridor.from()) + " – "
                            + Words.quote(corridor.to()) + " is " + Numbers.brief(corridor.length()) + " m across "
                            + Numbers.brief(drawnLength(corridor))));
            tooShort.report(notes, "corridor", "The ends lie much farther apart than the length of %s: %s.");
        } else if (unitInDoubt && (ratio < 0.5 || ratio > 1)) {
            String apart = ratio < 1
                    ? "lie about " + Numbers.brief(rounded(1 / ratio)) + " times as far apart"
                    : "lie about " + Numbers.brief(rounded(ratio)) + " times as close";
            notes.add(new Note("The lengths were read as metres, but the positions " + apart
                    + ". If the lengths are in another unit, add it to their name, as in length_ft or length_mi."));
        }
    }

    /** Returns the scale at which a corridor drawn later on a drawing in pixels is as long as those around it. */
    double scale() {
        double ratio = lengthPerUnit();
        return ratio > 0.5 && ratio < 2 ? 1 : rounded(ratio);
    }

    /** Returns the median over the corridors, or 1 if none is drawn. */
    double lengthPerUnit() {
        double[] ratios = corridors.stream()
                .filter(corridor -> !corridor.isStair())
                .mapToDouble(corridor -> corridor.length() / drawnLength(corridor))
                .filter(ratio -> ratio > 1e-6 && ratio < 1e6)
                .sorted()
                .toArray();
        return ratios.length == 0 ? 1 : ratios[ratios.length / 2];
    }

    private double drawnLength(Corridor corridor) {
        RoomDraft from = index.named(corridor.from());
        RoomDraft to = index.named(corridor.to());
        return from.position == null || to.position == null || !from.floor.equals(to.floor)
                ? Double.NaN
                : from.position.distanceTo(to.position);
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }
}
