package exitwise.model;

/**
 * The owner's own lines on every wall plan. Each may be empty.
 *
 * @param assemblyPoint where people gather outside
 * @param emergencyNumber whom they call
 * @param instructions what else they should do, a line for each step
 */
public record WallText(String assemblyPoint, String emergencyNumber, String instructions) {
    public static final WallText NONE = new WallText("", "", "");
}
