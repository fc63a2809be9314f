package exitwise.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file chooser, which tests replace because it needs a display. */
public interface FilePicker {
    /** A kind of file, with its extensions without their dots. */
    record Filter(String name, List<String> extensions) {
        public static Filter of(String name, String... extensions) {
            return new Filter(name, List.of(extensions));
        }
    }

    Optional<Path> open(String title, List<Filter> filters);

    /** Returns a file that ends in one of the filter's extensions, and that the user is content to replace. */
    Optional<Path> save(String title, String suggestedName, Filter filter);
}
