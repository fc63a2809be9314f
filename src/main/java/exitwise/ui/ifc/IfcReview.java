package exitwise.ui.ifc;

import exitwise.io.read.ifc.IfcBuilding;
import exitwise.io.read.ifc.IfcChoices;
import exitwise.io.read.ifc.survey.Survey;
import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.ui.state.Tasks;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The user's choices about one model. After each, its building is laid again in the background. */
final class IfcReview {
    final Survey survey;
    final ObjectProperty<IfcChoices> choices;
    final ObjectProperty<IfcBuilding> built;

    /** Whether the building lags behind the choices. */
    final BooleanProperty busy = new SimpleBooleanProperty();

    /** Whether what has no way out stays in the building. */
    final BooleanProperty keepsAll;

    /** The floor on show. */
    final IntegerProperty level;

    private final Tasks.Latest laying;

    IfcReview(Survey survey, IfcChoices guesses, IfcBuilding first, Tasks tasks) {
        this.survey = survey;
        choices = new SimpleObjectProperty<>(guesses);
        built = new SimpleObjectProperty<>(first);
        laying = tasks.latest();
        // Nobody is left out unless the user says so.
        keepsAll = new SimpleBooleanProperty(
                first.peopleLeftOut() > 0 || !survey.shapeless().isEmpty());
        level = new SimpleIntegerProperty(guesses.exits().stream()
                .mapToInt(door -> survey.outerDoors().get(door).inside().level())
                .min()
                .orElse(0));
    }

    void change(UnaryOperator<IfcChoices> change) {
        IfcChoices changed = change.apply(choices.get());
        choices.set(changed);
        busy.set(true);
        laying.run(() -> IfcBuilding.of(survey, changed), building -> {
            if (building.peopleLeftOut() > built.get().peopleLeftOut()) {
                keepsAll.set(true);
            }
            built.set(building);
            busy.set(false);
        });
    }

    void close() {
        laying.cancel();
    }

    /** Returns text such as "3 floors, 64 spaces and 4 exits, with up to 480 people". */
    String summary() {
        Building building = keepsAll.get() ? built.get().whole() : built.get().joined();
        int spaces = survey.spaces().size()
                + (keepsAll.get()
                        ? survey.shapeless().size()
                        : -built.get().stranded().size());
        double people = building.rooms().stream().mapToDouble(Room::max).sum();
        return Numbers.count(building.floors().size(), "floor") + ", " + Numbers.count(spaces, "space") + " and "
                + Numbers.count(choices.get().exits().size(), "exit") + ", with up to "
                + Numbers.people(people, people);
    }
}
