package exitwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.Look;
import exitwise.drawing.Palette;
import exitwise.edit.NetworkGenerator;
import exitwise.edit.Values;
import exitwise.graph.layout.AutoLayout;
import exitwise.io.Samples;
import exitwise.io.Version;
import exitwise.model.Cost;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.Vertex;
import exitwise.solver.Method;
import exitwise.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.ComboBox;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.PickResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("window")
class WindowJourneyTest extends Journey {
    @Test
    void theFirstStartShowsASolvedSample() {
        fx(() -> window.begin(null));
        settle();
        screenshot("window-first-start");
        assertThat(textOf("#notice")).contains("Press Play");
        assertThat(textOf("#plan")).contains("Full building out in", "Never more than", "Main stair");
        assertThat(textOf("#status")).contains("optimal, solved in");
        assertThat(solution().plan().maxRegret())
                .isEqualTo(new Solver().solve(Samples.load(Samples.FIRST)).maxRegret());
        menu("dark");
        menu("large-text");
        settle();
        screenshot("window-dark-large");
        assertThat(fx(() -> window.canvas().frame().look().palette())).isEqualTo(Palette.DARK);
    }

    @Test
    void theGalleryOpensASample() {
        menu("samples");
        assertThat(awaitDialog()).contains("Office floor", "An exit mid-corridor");
        screenshot("window-gallery");
        clickOn("An exit mid-corridor");
        await(() -> workspace.plans().current().get() != null);
        settle();
        screenshot("window-mid-corridor");
        assertThat(solution().plan().sinks().get(0).place()).isInstanceOf(Place.OnEdge.class);
        assertThat(textOf("#exit-list")).contains(" toward ");
    }

    @Test
    void theWheelZoomsAtThePointerAndSpaceOrTheMiddleButtonPans() {
        open(Samples.load(Samples.FIRST));
        Point2D before = at("lobby");
        double zoom = fx(() -> window.canvas().viewport().get().zoom());
        moveTo(before).scroll(3, VerticalDirection.UP);
        settle();
        assertThat(fx(() -> window.canvas().viewport().get().zoom())).isNotEqualTo(zoom);
        assertThat(at("lobby").distance(before)).isLessThan(2);
        drag(before, MouseButton.MIDDLE).dropBy(40, 30);
        press(KeyCode.SPACE).drag(at("lobby")).dropBy(20, 0).release(KeyCode.SPACE);
        assertThat(at("lobby").distance(before.add(60, 30))).isLessThan(4);
        assertThat(fx(() -> workspace.document().isModified())).isFalse();
    }

    @Test
    void thePlanFollowsEachSettingAndALateResultIsDropped() {
        open(Samples.load(Samples.FIRST));
        clickOn("#more-exits");
        settle();
        assertThat(solution().plan().sinks()).hasSize(4);
        List<Integer> seen = new CopyOnWriteArrayList<>();
        fx(() -> {
            workspace
                    .plans()
                    .shown()
                    .addListener((property, before, after) ->
                            seen.add(after.plan().sinks().size()));
            workspace.plans().solve();
            workspace
                    .document()
                    .apply(
                            "Exits",
                            network -> network.withSettings(network.settings().withK(2)));
        });
        settle();
        assertThat(seen).containsOnly(2);
        double time = solution().plan().timeAtMax();
        enter("#door-width", "2");
        assertThat(solution().plan().network().settings().capacity()).isEqualTo(2.21);
        assertThat(solution().plan().timeAtMax()).isLessThan(time);
    }

    @Test
    void withLiveSolvingOffTheOldPlanFadesUntilSolveIsPressed() {
        open(Samples.load(Samples.FIRST));
        menu("auto-solve");
        enter("#speed", "0,6");
        screenshot("window-out-of-date");
        assertThat(solution()).isNull();
        assertThat(fx(() -> window.canvas().has(Look.Option.FADED))).isTrue();
        clickOn("#solve");
        settle();
        assertThat(solution().plan().network().settings().speed()).isEqualTo(0.6);
        assertThat(fx(() -> window.canvas().has(Look.Option.FADED))).isFalse();
    }

    @Test
    void stopKeepsTheBestPlanSoFarAsUnproven() {
        Network large = NetworkGenerator.generate(NetworkGenerator.Shape.SPIDER, 30_000, 1);
        Network drawn = AutoLayout.complete(large.withSettings(large.settings().withK(200)));
        fx(() -> workspace.document().open(drawn, null));
        await(() -> workspace.plans().shown().get() != null
                && lookup("#stop").query().isVisible());
        screenshot("window-solving");
        assertThat(textOf("#plan")).contains("The least regret lies between");
        clickOn("#stop");
        await(() -> workspace.plans().current().get() != null);
        assertThat(solution().plan().optimal()).isFalse();
        assertThat(textOf("#plan")).contains("Unproven");
    }

    @Test
    void doorsArePinnedAndPlacesForbidden() {
        Network sample = Samples.load(Samples.FIRST);
        open(Values.allowExitsOnly(sample, vertex -> !vertex.isJunction()));
        assertThat(textOf("#plan")).contains("occupied room");
        screenshot("window-occupied-exit");
        clickOn("#note-junctions");
        settle();
        assertThat(textOf("#plan")).doesNotContain("occupied room");
        askForMenu(at("south-stair"));
        clickOn("Pin as Existing Door");
        clickOn(at("west-stair")).press(KeyCode.SHIFT).clickOn(at("west-3")).release(KeyCode.SHIFT);
        clickOn("#exits-selected");
        settle();
        screenshot("window-pinned");
        assertThat(network().vertices())
                .filteredOn(vertex -> vertex.exit() == ExitRule.ALLOWED)
                .extracting(Vertex::id)
                .containsExactlyInAnyOrder("west-stair", "west-3");
        assertThat(solution().plan().sinks()).extracting(Sink::place).contains(new Place.OnVertex("south-stair"));
        enter("#k", "1");
        assertThat(solution()).isNull();
        assertThat(textOf("#plan")).contains("existing");
    }

    @Test
    void anExitWhereCorridorsMeetIsQuestionedUntilTheRulesSayWhereExitsGo() {
        Network star = Network.of(
                Settings.of(1),
                List.of(
                        Vertex.junction("hub"),
                        Vertex.junction("door"),
                        Vertex.room("a", 5, 9),
                        Vertex.room("b", 5, 9)),
                List.of(Edge.of("hub", "door", 4), Edge.of("hub", "a", 4), Edge.of("hub", "b", 4)));
        open(star);
        assertThat(textOf("#plan")).contains("Exit A is where corridors meet");
        open(Values.allowExitsOnly(star, vertex -> vertex.id().equals("hub")));
        assertThat(textOf("#plan")).contains("hub").doesNotContain("where corridors meet");
    }

    @Test
    void aBuildingOfJunctionsAloneAsksForPeople() {
        open(Network.of(
                Settings.of(1), List.of(Vertex.junction("a"), Vertex.junction("b")), List.of(Edge.of("a", "b", 4))));
        assertThat(textOf("#plan")).contains("Nobody is in the building").doesNotContain("Full building out");
    }

    @Test
    void costEmptyRoomsAndMethodCanBeChosen() {
        open(Samples.load("mid-corridor-exit"));
        double regret = solution().plan().maxRegret();
        choose("#method", Method.PAPER);
        assertThat(fx(() -> workspace.plans().method().get())).isEqualTo(Method.PAPER);
        assertThat(solution().plan().maxRegret()).isEqualTo(regret);
        choose("#method", Method.SCENARIOS);
        choose("#empty-rooms", EmptyRooms.SKIPPED);
        choose("#cost", Cost.CENTER);
        assertThat(solution().plan().network().settings().emptyRooms()).isEqualTo(EmptyRooms.SKIPPED);
        assertThat(textOf("#plan")).contains("weighted walk");
    }

    @Test
    void helpWorksOffline() {
        Map<String, String> pages =
                Map.of("quick-start", "Regret", "shortcuts", "Duplicate", "about", Version.number());
        pages.forEach((page, text) -> {
            menu(page);
            assertThat(awaitDialog()).contains(text);
            screenshot("window-" + page);
            answer("Close");
        });
    }

    /** The headless toolkit does not turn a right click into a request for a menu. */
    private void askForMenu(Point2D screen) {
        fx(() -> {
            PickResult pick = new PickResult(window.canvas(), screen.getX(), screen.getY());
            window.canvas()
                    .fireEvent(new ContextMenuEvent(
                            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                            screen.getX(),
                            screen.getY(),
                            screen.getX(),
                            screen.getY(),
                            false,
                            pick));
        });
    }

    private void choose(String list, Object value) {
        fx(() -> lookup(list).<ComboBox<Object>>query().setValue(value));
        settle();
    }
}
