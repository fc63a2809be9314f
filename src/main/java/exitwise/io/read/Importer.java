package exitwise.io.read;

import exitwise.io.InputBytes;
import exitwise.io.NetworkJson;
import exitwise.io.PlanJson;
import exitwise.io.SavedPlan;
import exitwise.io.TextDecoder;
import exitwise.model.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Opens a file of any format that Exitwise reads. Every refusal is a {@link BadInputException} naming the file. */
public final class Importer {
    private Importer() {}

    /** Tells whether the file is a network or a plan of Exitwise's own, which needs no choices to open. */
    public static boolean isNative(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    public static Imported open(Path file) {
        return open(file, ImportOptions.NONE);
    }

    public static Imported open(Path file, ImportOptions options) {
        try {
            List<String> warnings = new ArrayList<>();
            String json = TextDecoder.decode(InputBytes.of(file), warnings::add);
            if (PlanJson.isPlan(json)) {
                SavedPlan plan = PlanJson.read(json, warnings::add);
                return new Imported(plan.network(), plan, warnings);
            }
            return new Imported(NetworkJson.read(json, options.capacity(), warnings::add), null, warnings);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }
}
