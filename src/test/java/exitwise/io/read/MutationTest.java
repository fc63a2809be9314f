package exitwise.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.convert.NetworkFormat;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Floor;
import exitwise.model.FloorPlan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages a small valid file of each format. Run with -Dmutations=N for more. */
class MutationTest extends ImportCase {
    private static final int MUTATIONS = Integer.getInteger("mutations", 100);
    private static final String TABLE = """
            # A wing
            Room;Name;Next room;Length (ft);People;Lon;Lat;Exit;Width (cm);Stair;Floor;Delay;Outline
            a;"Lab; east";b;4,5;5–30;10,001;50;yes;90;;2;30;0 0, 4 0, 4 3
            b;Hall;c;1.200,5;;10,002;50,0001;;120;yes;2
            c;Gym;;;30;10,003;50;forbidden;;;1
            """;
    private static final List<String> SPLINTERS = List.of(
            "\"",
            "\\",
            "<",
            ">",
            "&",
            "&#0;",
            "&#x110000;",
            "[",
            "]",
            "{",
            "}",
            ",",
            ";",
            "\n",
            "\0",
            "-",
            "=",
            "%",
            "#",
            "1e999",
            "-1",
            "99999999999999999999",
            "NaN",
            " ",
            "\u00ff",
            "");

    @ParameterizedTest
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ValueSource(
            strings = {
                "table.csv",
                "plain.graphml",
                "yed.graphml",
                "a.gv",
                "a.gml",
                "plain.drawio",
                "packed.drawio",
                "own.json",
                "own.graphml",
                "own.drawio",
                "own.xlsx",
                "parts.xlsx"
            })
    void givesANetworkOrAClearError(String name) throws IOException {
        byte[] valid = valid(name);
        Path original = file(name, valid);
        assertThat(Importer.open(original).building().corridors()).isNotEmpty();
        int refused = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(seed * 7919L + name.hashCode());
            byte[] damaged = switch (name) {
                case "parts.xlsx" -> withDamagedPart(original, random);
                case "packed.drawio" ->
                    seed % 2 == 0 ? damage(valid, random) : pack(damage(valid("plain.drawio"), random));
                default -> damage(valid, random);
            };
            try {
                Importer.open(file("damaged-" + name, damaged));
            } catch (BadInputException e) {
                refused++;
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .doesNotContain("Exception", "null", "\n")
                        .matches(".*[.?]");
            } catch (RuntimeException e) {
                throw new AssertionError("Seed " + seed + ":\n" + new String(damaged, UTF_8), e);
            }
        }
        assertThat(refused).isPositive();
    }

    private byte[] valid(String name) throws IOException {
        return switch (name) {
            case "table.csv" -> TABLE.getBytes(UTF_8);
            case "plain.graphml" -> GraphImportTest.GRAPHML.getBytes(UTF_8);
            case "yed.graphml" -> GraphImportTest.YED.getBytes(UTF_8);
            case "a.gv" -> GraphImportTest.DOT.getBytes(UTF_8);
            case "a.gml" -> GraphImportTest.GML.getBytes(UTF_8);
            case "plain.drawio" -> DrawioImportTest.MODEL.getBytes(UTF_8);
            case "packed.drawio" -> pack(valid("plain.drawio"));
            default -> {
                Building building = open("table.csv", TABLE)
                        .building()
                        .withFloor(Floor.ONLY.withFloorPlan(new FloorPlan("AAAA", 0, 0, 9, 9, 1)));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                NetworkFormat.of(Path.of(name)).write(building, out);
                yield out.toByteArray();
            }
        };
    }

    private static byte[] pack(byte[] model) {
        return ("<mxfile><diagram>" + packed(new String(model, UTF_8)) + "</diagram></mxfile>").getBytes(UTF_8);
    }

    private static byte[] withDamagedPart(Path workbook, Random random) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(workbook.toFile());
                ZipOutputStream out = new ZipOutputStream(archive)) {
            int victim = random.nextInt(in.size());
            for (ZipEntry part : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(part).readAllBytes();
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(victim-- == 0 ? damage(bytes, random) : bytes);
            }
        }
        return archive.toByteArray();
    }

    private static byte[] damage(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
        for (int cuts = 1 + random.nextInt(2); cuts > 0 && !text.isEmpty(); cuts--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(start);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
                case 2 -> text.setCharAt(start, (char) random.nextInt(256));
                case 3 -> text.delete(start, end);
                default -> text.replace(start, end, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
