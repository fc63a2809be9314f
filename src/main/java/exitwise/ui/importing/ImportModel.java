package exitwise.ui.importing;

import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Role;
import exitwise.text.parse.DecimalMark;
import exitwise.ui.state.Tasks;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The user's choices about one file. After each, the file is read again in the background. */
final class ImportModel {
    private final Path file;
    private final Function<ImportOptions, Preview> reader;
    private final Tasks.Latest reading;
    private final Map<Role, String> columns = new EnumMap<>(Role.class);
    private final ReadOnlyObjectWrapper<Preview> preview;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Path rooms;
    private @Nullable Integer page;
    private @Nullable DecimalMark decimal;
    private double widen;

    ImportModel(Path file, Function<ImportOptions, Preview> reader, Preview first, Tasks tasks) {
        this.reader = reader;
        this.file = file;
        preview = new ReadOnlyObjectWrapper<>(first);
        reading = tasks.latest();
    }

    Path file() {
        return file;
    }

    @Nullable
    Path rooms() {
        return rooms;
    }

    ReadOnlyObjectProperty<Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    /** Tells whether the preview lags behind the choices. */
    ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Gives a role to a column, which loses any other that it was given. An empty heading gives it to none. */
    void choose(Role role, String heading) {
        columns.entrySet()
                .removeIf(other -> !heading.isEmpty()
                        && other.getValue().equals(heading)
                        && (rooms == null || other.getKey().describesCorridors() == role.describesCorridors()));
        columns.put(role, heading);
        reload();
    }

    void setRooms(@Nullable Path table) {
        rooms = table;
        columns.keySet().removeIf(role -> !role.describesCorridors());
        reload();
    }

    void setPage(int number) {
        page = number;
        columns.clear();
        reload();
    }

    void setDecimal(@Nullable DecimalMark mark) {
        decimal = mark;
        reload();
    }

    void setWiden(double percent) {
        widen = percent;
        reload();
    }

    void reload() {
        ImportOptions options = new ImportOptions(rooms, columns, page, decimal, widen, null, null);
        busy.set(true);
        reading.run(() -> reader.apply(options), read -> {
            preview.set(read);
            busy.set(false);
        });
    }

    void close() {
        reading.cancel();
    }
}
