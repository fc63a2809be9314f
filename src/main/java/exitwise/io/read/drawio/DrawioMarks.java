package exitwise.io.read.drawio;

/** The data that Exitwise adds to a draw.io file, so that it reads back exactly and may still be edited there. */
public final class DrawioMarks {
    /** On a shape: the vertex's id. */
    public static final String ID = "roomId";

    /** The label of a shape that shows its id, through draw.io's placeholders. */
    public static final String SHOWS_ID = "%" + ID + "%";

    /** On a shape: its centre when it was written. While it stays there, its x and y stand, or their absence does. */
    public static final String WRITTEN_AT = "writtenAt";

    /** On a shape: the pixels by which its floor was moved to the right, to stand beside the floor below. */
    public static final String SHIFT = "floorShift";

    /** On the root: the pixels in one unit of the drawing. */
    public static final String ZOOM = "pixelsPerUnit";

    private DrawioMarks() {}
}
