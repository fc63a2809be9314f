package exitwise.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Role;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import exitwise.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files into a temporary folder and opens them. */
abstract class ImportCase {
    @TempDir
    Path folder;

    Path file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Imported open(String name, String text) {
        return Importer.open(file(name, text));
    }

    static String refusal(Path file, ImportOptions options) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> Importer.open(file, options));
        return Objects.requireNonNull(refusal, "The file was accepted").getMessage();
    }

    String refusal(String name, String text) {
        return refusal(file(name, text), ImportOptions.NONE);
    }

    static ImportOptions withRooms(Path rooms) {
        return new ImportOptions(rooms, Map.of(), null, null, 0, null, null);
    }

    static ImportOptions withColumns(Map<Role, String> columns) {
        return new ImportOptions(null, columns, null, null, 0, null, null);
    }

    static ImportOptions withPage(int page) {
        return new ImportOptions(null, Map.of(), page, null, 0, null, null);
    }

    static String report(Imported imported) {
        return String.join("\n", imported.warnings());
    }

    static List<Double> lengths(Imported imported) {
        return imported.building().corridors().stream().map(Corridor::length).toList();
    }

    static List<String> names(Imported imported) {
        return imported.building().rooms().stream().map(Room::name).toList();
    }

    /** Returns text such as "Lab 0-30, Hall; Lab-Hall 12". */
    static String digest(Building building) {
        return building.rooms().stream()
                        .map(room -> room.name()
                                + (room.max() == 0
                                        ? ""
                                        : " " + Numbers.exact(room.min()) + "-" + Numbers.exact(room.max())))
                        .collect(Collectors.joining(", "))
                + "; "
                + building.corridors().stream()
                        .map(corridor -> building.room(corridor.from()).name() + "-"
                                + building.room(corridor.to()).name() + " " + Numbers.exact(corridor.length()))
                        .collect(Collectors.joining(", "));
    }

    /** Packs a page as draw.io does. */
    static String packed(String xml) {
        return deflated(URLEncoder.encode(xml, UTF_8).replace("+", "%20").getBytes(UTF_8), 1);
    }

    static String deflated(byte[] bytes, int times) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater)) {
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
