package exitwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Floor;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlaceNamesTest {
    @Test
    void aPlaceNamesItsFloorOnce() {
        Room store = Room.of("store", 0, 2).withLabel("Store").withFloor("2");
        Room landing = Room.junction("landing").withLabel("Stair 1, Attic").withFloor("2");
        Building building = Building.of(
                Settings.BUILDING,
                List.of(Floor.ONLY, new Floor("2", "Attic", null)),
                List.of(store, landing),
                List.of());

        assertThat(PlaceNames.of(building, store)).isEqualTo("Store (Attic)");
        assertThat(PlaceNames.of(building, landing)).isEqualTo("Stair 1, Attic");
    }
}
