package exitwise.cli;

import exitwise.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks the file named by -o before the work starts, so that a slip costs neither a long solve nor the input. */
final class OutputFile {
    private OutputFile() {}

    static void check(Path output, List<Path> inputs) throws IOException {
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(output)) {
            throw new BadInputException("Cannot write " + output + ": it is a folder. Name a file in it.");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    "Cannot write " + output + ": its folder does not exist. Create the folder, or choose another.");
        }
        for (Path input : inputs) {
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new BadInputException(
                        "Cannot write " + output + ": it is the file being read. Give -o another name.");
            }
        }
    }
}
