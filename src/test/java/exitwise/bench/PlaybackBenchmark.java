package exitwise.bench;

import exitwise.drawing.map.Picture;
import exitwise.edit.NetworkGenerator;
import exitwise.graph.layout.AutoLayout;
import exitwise.io.BuildingJson;
import exitwise.model.Building;
import exitwise.ui.MainWindow;
import exitwise.ui.state.FilePicker;
import exitwise.ui.state.UserSettings;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.stage.Stage;

/**
 * Plays a full building in the whole window at 1280×800, and reports the frames a second. Since other programs may
 * take the processor away, it also reports the processor time of a frame, on the JavaFX and render threads together.
 * The argument is the size of the trees to make, 1,000 places by default, or else a building's file, which is played on
 * its lowest floor and in the overview.
 */
public final class PlaybackBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Stage stage = new Stage();
    private final MainWindow window;
    private final List<Long> frames = new ArrayList<>();

    private PlaybackBenchmark(Path home) {
        window = new MainWindow(stage, new UserSettings(home), new NoPicker());
        window.show(1280, 800);
        Slider time = (Slider) stage.getScene().lookup("#time");
        time.valueProperty().addListener((property, before, after) -> frames.add(System.nanoTime()));
    }

    public static void main(String[] arguments) throws Exception {
        String argument = arguments.length > 0 ? arguments[0] : "1000";
        Path home = Files.createTempDirectory("exitwise");
        Platform.startup(() -> {});
        try {
            PlaybackBenchmark benchmark = fx(() -> new PlaybackBenchmark(home));
            if (argument.matches("\\d+")) {
                benchmark.playTrees(Integer.parseInt(argument));
            } else {
                benchmark.playFile(Path.of(argument));
            }
        } finally {
            Platform.exit();
            Files.delete(home);
        }
    }

    private void playTrees(int size) throws Exception {
        for (NetworkGenerator.Shape shape :
                List.of(NetworkGenerator.Shape.RANDOM, NetworkGenerator.Shape.TOWER, NetworkGenerator.Shape.PATH)) {
            Building building = NetworkGenerator.generate(shape, size, 1);
            open(building.withSettings(building.settings().withK(8)));
            playAloneAndComparing(building.name());
        }
    }

    private void playFile(Path file) throws Exception {
        try (InputStream in = Files.newInputStream(file)) {
            open(BuildingJson.read(in));
        }
        for (int floor : List.of(0, Picture.ALL_FLOORS)) {
            fx(Executors.callable(() -> window.workspace().floor().set(floor)));
            playAloneAndComparing(floor == 0 ? "Lowest floor" : "Overview");
        }
    }

    private void playAloneAndComparing(String name) throws Exception {
        play(name);
        fire("compare");
        play(name + ", comparing");
        fire("compare");
    }

    private void open(Building building) throws Exception {
        Building drawn = AutoLayout.complete(building);
        fx(Executors.callable(() -> window.workspace().document().open(drawn, null)));
        settle();
        fx(Executors.callable(() -> ((MenuButton) stage.getScene().lookup("#scenario"))
                .getItems().stream()
                        .filter(item -> item.getId().equals("menu-all-max"))
                        .forEach(MenuItem::fire)));
        settle();
    }

    private void play(String name) throws Exception {
        long busyBefore = busyNanos();
        fx(Executors.callable(frames::clear));
        fire("play");
        await(() -> ((ButtonBase) stage.getScene().lookup("#play")).getText().equals("Play"));
        List<Long> times = fx(() -> List.copyOf(frames));
        double seconds = (times.get(times.size() - 1) - times.get(0)) / 1e9;
        int slowestSecond = times.stream()
                .filter(start -> start + 1e9 <= times.get(times.size() - 1))
                .mapToInt(start -> (int) times.stream()
                        .filter(time -> time > start && time <= start + 1e9)
                        .count())
                .min()
                .orElse(0);
        System.out.printf(
                Locale.ROOT,
                "%-28s %5.1f frames/s, %2d in the slowest second, %5.1f ms of processor a frame%n",
                name,
                (times.size() - 1) / seconds,
                slowestSecond,
                (busyNanos() - busyBefore) / 1e6 / times.size());
    }

    private void fire(String id) throws Exception {
        fx(Executors.callable(() -> ((ButtonBase) stage.getScene().lookup("#" + id)).fire()));
        settle();
    }

    private void settle() throws Exception {
        await(() -> window.workspace().tasks().isIdle()
                && !window.workspace().plans().isBusy());
    }

    private static long busyNanos() {
        return Arrays.stream(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
                .filter(thread ->
                        thread != null && thread.getThreadName().matches("JavaFX Application Thread|QuantumRenderer.*"))
                .mapToLong(thread -> THREADS.getThreadCpuTime(thread.getThreadId()))
                .sum();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        do {
            Thread.sleep(200);
        } while (!fx(condition));
    }

    private static <T> T fx(Callable<T> call) throws Exception {
        FutureTask<T> task = new FutureTask<>(call);
        Platform.runLater(task);
        return task.get();
    }

    private static final class NoPicker implements FilePicker {
        @Override
        public Optional<Path> open(String title, List<Filter> filters) {
            return Optional.empty();
        }

        @Override
        public Optional<Path> save(String title, String suggestedName, Filter filter) {
            return Optional.empty();
        }
    }
}
