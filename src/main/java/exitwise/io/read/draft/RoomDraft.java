package exitwise.io.read.draft;

import exitwise.io.read.source.Table;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import org.jspecify.annotations.Nullable;

/** A vertex in the making. What no table has stated yet is null. */
final class RoomDraft {
    final String id;
    final int index;
    String label = "";
    Cells.@Nullable Range people;

    @Nullable
    ExitRule exit;

    @Nullable
    Point position;

    /** The last table and row to describe it. */
    @Nullable
    Table listedIn;

    Table.@Nullable Row listedAt;
    boolean hasCorridor;

    RoomDraft(String id, int index) {
        this.id = id;
        this.index = index;
    }

    String name() {
        return label.isBlank() ? id : label;
    }
}
