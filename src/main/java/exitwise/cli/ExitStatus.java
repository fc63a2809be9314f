package exitwise.cli;

/** What the process returns, from the mildest to the gravest. */
enum ExitStatus {
    DONE(0),
    STOPPED(3),
    PAST_A_LIMIT(4),
    BAD_INPUT(2),
    FAILED(1);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    static ExitStatus ofFinished(boolean finished) {
        return finished ? DONE : STOPPED;
    }

    int code() {
        return code;
    }

    ExitStatus orGraver(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
