package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Some rooms, by id, and some corridors, by identity. */
public record Selection(Set<String> rooms, Set<Corridor.Identity> corridors) {
    public static final Selection NONE = new Selection(Set.of(), Set.of());

    // Set.copyOf probes linearly, which is slow on ids as alike as "v1", "v2" and so on.
    public Selection {
        rooms = Collections.unmodifiableSet(new LinkedHashSet<>(rooms));
        corridors = Collections.unmodifiableSet(new LinkedHashSet<>(corridors));
    }

    public static Selection ofRoom(String id) {
        return new Selection(Set.of(id), Set.of());
    }

    public static Selection ofCorridor(Corridor corridor) {
        return new Selection(Set.of(), Set.of(corridor.identity()));
    }

    public static Selection of(Collection<Room> rooms, Collection<Corridor> corridors) {
        return new Selection(
                rooms.stream().map(Room::id).collect(Collectors.toSet()),
                corridors.stream().map(Corridor::identity).collect(Collectors.toSet()));
    }

    public boolean isEmpty() {
        return rooms.isEmpty() && corridors.isEmpty();
    }

    public boolean contains(Room room) {
        return rooms.contains(room.id());
    }

    public boolean contains(Corridor corridor) {
        return !corridors.isEmpty() && corridors.contains(corridor.identity());
    }

    public boolean containsAll(Selection other) {
        return rooms.containsAll(other.rooms) && corridors.containsAll(other.corridors);
    }

    /** Returns the ids of the selected vertices, and of the ends of the selected edges. */
    public Set<String> withEnds(Building building) {
        Set<String> ids = new LinkedHashSet<>(rooms);
        for (Corridor corridor : corridorsIn(building)) {
            ids.add(corridor.from());
            ids.add(corridor.to());
        }
        return ids;
    }

    /** Returns the selected vertices, in the building's order. */
    public List<Room> roomsIn(Building building) {
        return rooms.isEmpty()
                ? List.of()
                : building.rooms().stream().filter(this::contains).toList();
    }

    public List<Corridor> corridorsIn(Building building) {
        return corridors.isEmpty()
                ? List.of()
                : building.corridors().stream().filter(this::contains).toList();
    }

    /**
     * Returns the places that typed people are meant for. A box around some rooms catches the junctions and doors
     * between them, which count only when no room is selected.
     */
    public Selection forPeople(Building building) {
        List<Room> places = roomsIn(building);
        List<Room> proper = places.stream()
                .filter(room -> !room.isJunction() || !room.use().isEmpty())
                .toList();
        return proper.isEmpty() || proper.size() == places.size() ? this : of(proper, List.of());
    }

    public Selection plus(Selection other) {
        Set<String> allRooms = new LinkedHashSet<>(rooms);
        Set<Corridor.Identity> allCorridors = new LinkedHashSet<>(corridors);
        allRooms.addAll(other.rooms);
        allCorridors.addAll(other.corridors);
        return new Selection(allRooms, allCorridors);
    }

    public Selection minus(Selection other) {
        Set<String> keptRooms = new LinkedHashSet<>(rooms);
        Set<Corridor.Identity> keptCorridors = new LinkedHashSet<>(corridors);
        keptRooms.removeAll(other.rooms);
        keptCorridors.removeAll(other.corridors);
        return new Selection(keptRooms, keptCorridors);
    }

    /** Returns what the building still has of this selection. */
    public Selection within(Building building) {
        List<Corridor> keptCorridors = corridorsIn(building);
        return keptCorridors.size() == corridors.size() && rooms.stream().allMatch(building::contains)
                ? this
                : of(roomsIn(building), keptCorridors);
    }
}
