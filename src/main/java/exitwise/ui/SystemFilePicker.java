package exitwise.ui;

import exitwise.ui.state.FilePicker;
import exitwise.ui.state.UserSettings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Filter;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The system's own file chooser. It starts in the folder last used. */
final class SystemFilePicker implements FilePicker {
    private final Stage owner;
    private final UserSettings settings;
    private @Nullable Path lastChosen;

    SystemFilePicker(Stage owner, UserSettings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public Optional<Path> open(String title, List<Filter> filters) {
        return remember(chooser(title, filters).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, Filter filter) {
        FileChooser chooser = chooser(title, List.of(filter));
        chooser.setInitialFileName(suggestedName);
        Path chosen = remember(chooser.showSaveDialog(owner)).orElse(null);
        if (chosen == null) {
            return Optional.empty();
        }
        String name = String.valueOf(chosen.getFileName());
        if (filter.extensions().stream()
                .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending))) {
            return Optional.of(chosen);
        }
        // The chooser asked about replacing the name as typed, not this one.
        String completed = name + "." + filter.extensions().get(0);
        Path file = chosen.resolveSibling(completed);
        return Files.exists(file) ? save(title, completed, filter) : Optional.of(file);
    }

    private FileChooser chooser(String title, List<Filter> filters) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        for (Filter filter : filters) {
            List<String> patterns = filter.extensions().stream()
                    .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                    .map(ending -> "*." + ending)
                    .distinct()
                    .toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(filter.name(), patterns));
        }
        Stream.concat(Stream.ofNullable(lastChosen), settings.recent().stream())
                .map(Path::getParent)
                .filter(folder -> folder != null && Files.isDirectory(folder))
                .findFirst()
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        path.ifPresent(file -> lastChosen = file);
        return path;
    }
}
