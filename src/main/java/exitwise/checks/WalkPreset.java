package exitwise.checks;

import exitwise.model.Criteria;
import java.util.Arrays;
import java.util.Optional;

/** Starting values for the two limits on walks, in metres. They were read second-hand, and are no ruling on a building. */
public enum WalkPreset {
    OFFICE("Office, shop or assembly", Source.APPROVED_DOCUMENT_B, 18, 45),
    SEATS_IN_ROWS("Seats in rows", Source.APPROVED_DOCUMENT_B, 15, 32),
    INSTITUTIONAL("Institutional", Source.APPROVED_DOCUMENT_B, 9, 18),
    INDUSTRIAL("Industrial", Source.APPROVED_DOCUMENT_B, 25, 45),
    /** 75 ft and 200 ft. */
    IBC_OFFICE("Office", Source.IBC, 22.86, 60.96),
    /** 100 ft and 300 ft. */
    IBC_OFFICE_WITH_SPRINKLERS("Office with sprinklers", Source.IBC, 30.48, 91.44);

    private static final class Source {
        static final String APPROVED_DOCUMENT_B = "Approved Document B";
        static final String IBC = "IBC";
    }

    private final String use;
    private final String source;
    private final double withoutChoice;
    private final double walk;

    WalkPreset(String use, String source, double withoutChoice, double walk) {
        this.use = use;
        this.source = source;
        this.withoutChoice = withoutChoice;
        this.walk = walk;
    }

    /** Returns the preset that has just these limits, if any. */
    public static Optional<WalkPreset> of(Criteria limits) {
        return Arrays.stream(values())
                .filter(preset -> preset.applyTo(limits).equals(limits))
                .findFirst();
    }

    public Criteria applyTo(Criteria limits) {
        return limits.withWalks(walk, withoutChoice);
    }

    /** Returns "Seats in rows (Approved Document B)". */
    public String title() {
        return use + " (" + source + ")";
    }
}
