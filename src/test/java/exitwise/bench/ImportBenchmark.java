package exitwise.bench;

import exitwise.graph.Repair;
import exitwise.io.convert.NetworkFormat;
import exitwise.io.read.Importer;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Times the import of a random tree from each format, once each, in the CPU time of the reading thread. The argument is
 * the number of rooms. The files go to target/import-benchmark.
 */
public final class ImportBenchmark {
    private static final int MOST_FOR_DRAWIO = 50_000;
    private static final Path FOLDER = Path.of("target", "import-benchmark");

    private ImportBenchmark() {}

    public static void main(String[] args) throws Exception {
        Building tree = tree(args.length > 0 ? Integer.parseInt(args[0]) : 100_000);
        Files.createDirectories(FOLDER);
        read(text(
                "table.csv",
                "Room,Next room,Length (m),Occupancy\n",
                tree,
                "",
                corridor -> corridor.from() + "," + corridor.to() + "," + corridor.length() + ",5-30\n"));
        read(text(
                "graph.gv",
                "graph {\n",
                tree,
                "}",
                corridor -> corridor.from() + " [max=30]; " + corridor.from() + " -- " + corridor.to() + " [len="
                        + corridor.length() + "]\n"));
        read(text(
                "graph.gml",
                "graph [ node [ id 0 ]\n",
                tree,
                "]",
                corridor -> "node [ id " + corridor.from() + " max 30 ] edge [ source " + corridor.from() + " target "
                        + corridor.to() + " length " + corridor.length() + " ]\n"));
        for (NetworkFormat format : NetworkFormat.values()) {
            Path file = FOLDER.resolve("network." + format.extension());
            Building building =
                    format == NetworkFormat.DRAWIO ? tree(Math.min(tree.rooms().size(), MOST_FOR_DRAWIO)) : tree;
            time("write " + file.getFileName(), () -> {
                format.save(building, file);
                return building;
            });
            read(file);
        }
        time("make a tree", () -> Repair.keepLargestPiece(tree).after());
    }

    private static void read(Path file) throws Exception {
        time("read " + file.getFileName(), () -> Importer.open(file).building());
    }

    private static void time(String what, Callable<Building> work) throws Exception {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        int rooms = work.call().rooms().size();
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "%-22s %,8d rooms %6.2f s%n", what, rooms, seconds);
    }

    private static Path text(String name, String head, Building tree, String tail, Function<Corridor, String> line)
            throws IOException {
        return Files.writeString(
                FOLDER.resolve(name), tree.corridors().stream().map(line).collect(Collectors.joining("", head, tail)));
    }

    private static Building tree(int size) {
        Random random = new Random(1);
        List<Room> rooms = IntStream.range(0, size)
                .mapToObj(v -> Room.of(Integer.toString(v), 5, 30)
                        .withLabel("Room " + v)
                        .withPosition(new Point(v % 300, Math.floorDiv(v, 300))))
                .toList();
        List<Corridor> corridors = new ArrayList<>();
        for (int v = 1; v < size; v++) {
            corridors.add(
                    Corridor.of(Integer.toString(v), Integer.toString(random.nextInt(v)), random.nextInt(300) / 10.0));
        }
        return Building.of(Settings.BUILDING, rooms, corridors);
    }
}
