package exitwise.io.read.source;

import exitwise.model.BadInputException;

/** A refusal that the user can settle without editing the file. Its message ends with the option that does so. */
public final class ChoiceNeededException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String problem;

    public ChoiceNeededException(String problem, String option) {
        super((problem + " " + option).strip());
        this.problem = problem;
    }

    /** Returns the message without the option, for a window that has controls instead. */
    public String problem() {
        return problem;
    }
}
