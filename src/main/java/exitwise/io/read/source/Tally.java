package exitwise.io.read.source;

import exitwise.io.Words;
import exitwise.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Counts the cases of one oddity and keeps the first few, so that the report gives it one line. */
public final class Tally {
    private static final int MOST_KEPT = 5;

    private final List<String> first = new ArrayList<>();
    private int count;

    public void add(Supplier<String> example) {
        if (count++ < MOST_KEPT) {
            first.add(example.get());
        }
    }

    /** Adds a note if there was any case. In the sentence, the first %s is the count and the second the examples. */
    public void report(List<Note> notes, String noun, String sentence) {
        if (count > 0) {
            notes.add(new Note(filled(noun, sentence)));
        }
    }

    /** Reports cases that are missing from the building. */
    public void reportLeftOut(List<Note> notes, String noun, String sentence) {
        if (count > 0) {
            notes.add(Note.leftOut(filled(noun, sentence)));
        }
    }

    private String filled(String noun, String sentence) {
        return sentence.formatted(Numbers.count(count, noun), Words.list(first, count));
    }
}
