package exitwise.io.read.ifc.survey;

import exitwise.io.read.ifc.step.BrokenEntityException;
import exitwise.io.read.ifc.step.Entity;
import exitwise.io.read.ifc.step.StepFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The model's relations, turned round so that they can be followed from an element. A broken one is noted and skipped. */
final class Relations {
    private static final int DEEPEST = 20;

    private final StepFile file;
    private final Map<Long, Long> wholeOf = new HashMap<>();
    private final Map<Long, List<Long>> partsOf = new HashMap<>();
    private final Map<Long, Long> openingOf = new HashMap<>();
    private final Map<Long, Long> hostOf = new HashMap<>();
    private final Map<Long, List<Long>> openingsIn = new HashMap<>();
    private final Set<Long> filled = new HashSet<>();
    private final Set<Long> glazed = new HashSet<>();
    private final Map<Long, List<Long>> propertySets = new HashMap<>();
    private final Set<String> faults;

    Relations(StepFile file, Set<String> faults) {
        this.file = file;
        this.faults = faults;
        each("IFCRELAGGREGATES", relation -> {
            long whole = relation.get(4).id();
            List<Long> parts = present(relation.list(5));
            parts.forEach(part -> wholeOf.put(part, whole));
            partsOf.computeIfAbsent(whole, id -> new ArrayList<>()).addAll(parts);
        });
        each("IFCRELCONTAINEDINSPATIALSTRUCTURE", relation -> {
            long storey = relation.get(5).id();
            present(relation.list(4)).forEach(part -> wholeOf.putIfAbsent(part, storey));
        });
        each(
                "IFCRELVOIDSELEMENT",
                relation -> hostOf.put(relation.get(5).id(), relation.get(4).id()));
        hostOf.forEach((opening, host) ->
                openingsIn.computeIfAbsent(host, id -> new ArrayList<>()).add(opening));
        each("IFCRELFILLSELEMENT", relation -> {
            filled.add(relation.get(4).id());
            if (!relation.get(5).type().startsWith("IFCDOOR")) {
                glazed.add(relation.get(4).id());
            }
            openingOf.put(relation.get(5).id(), relation.get(4).id());
        });
        Set<Long> described = file.all("IFCSPACE", "IFCBUILDINGSTOREY", "IFCDOOR", "IFCDOORSTANDARDCASE")
                .map(Entity::id)
                .collect(Collectors.toSet());
        each("IFCRELDEFINESBYPROPERTIES", relation -> {
            Entity objects = relation.list(4);
            for (int i = 0; i < objects.size(); i++) {
                if (described.contains(objects.referenceId(i))) {
                    propertySets
                            .computeIfAbsent(objects.referenceId(i), id -> new ArrayList<>())
                            .addAll(present(relation.list(5)));
                }
            }
        });
    }

    /** Returns an element's name, or its number in the file if it has none. */
    static String nameOf(Entity element) {
        try {
            return element.text(2).isEmpty() ? "#" + element.id() : element.text(2);
        } catch (BrokenEntityException e) {
            return "#" + element.id();
        }
    }

    @Nullable
    Entity wholeOf(Entity part) {
        return find(wholeOf.get(part.id()));
    }

    @Nullable
    Entity storeyOf(Entity element) {
        Entity whole = wholeOf(element);
        for (int depth = 0; whole != null && depth < DEEPEST; depth++) {
            if (whole.is("IFCBUILDINGSTOREY")) {
                return whole;
            }
            whole = wholeOf(whole);
        }
        return null;
    }

    List<Entity> partsOf(Entity whole) {
        return partsOf.getOrDefault(whole.id(), List.of()).stream()
                .map(this::known)
                .toList();
    }

    /** Returns the opening that a door fills. */
    @Nullable
    Entity openingOf(Entity door) {
        return find(openingOf.get(door.id()));
    }

    /** Returns the openings in a wall that are empty or hold a door. */
    List<Entity> waysThrough(long wall) {
        return openingsIn.getOrDefault(wall, List.of()).stream()
                .filter(id -> !glazed.contains(id))
                .map(this::known)
                .toList();
    }

    /** Returns the element that an opening is cut in, if nothing fills it. */
    @Nullable
    Entity hostOfEmpty(Entity opening) {
        return filled.contains(opening.id()) ? null : find(hostOf.get(opening.id()));
    }

    /** Returns each property's or quantity's value as a list of one, by its name in small letters alone. */
    Map<String, Entity> propertiesOf(Entity element) {
        Map<String, Entity> values = new HashMap<>();
        for (long id : propertySets.getOrDefault(element.id(), List.of())) {
            try {
                Entity set = known(id);
                for (long member : present(set.list(set.is("IFCELEMENTQUANTITY") ? 5 : 4))) {
                    Entity property = known(member);
                    if (property.is("IFCPROPERTYSINGLEVALUE") || property.is("IFCQUANTITYAREA")) {
                        values.putIfAbsent(
                                property.text(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""),
                                property.list(property.is("IFCQUANTITYAREA") ? 3 : 2));
                    }
                }
            } catch (BrokenEntityException e) {
                faults.add(e.clause());
            }
        }
        return values;
    }

    boolean isTrue(Entity element, String property) {
        Entity value = propertiesOf(element).get(property);
        return value != null && value.text(0).equals("T");
    }

    private void each(String type, Consumer<Entity> reader) {
        file.all(type).forEach(relation -> {
            try {
                reader.accept(relation);
            } catch (BrokenEntityException e) {
                faults.add(e.clause());
            }
        });
    }

    private List<Long> present(Entity references) {
        List<Long> ids = new ArrayList<>();
        for (int i = 0; i < references.size(); i++) {
            try {
                if (references.isReference(i)) {
                    ids.add(references.get(i).id());
                }
            } catch (BrokenEntityException e) {
                faults.add(e.clause());
            }
        }
        return ids;
    }

    private Entity known(long id) {
        return Objects.requireNonNull(file.find(id));
    }

    private @Nullable Entity find(@Nullable Long id) {
        return id == null ? null : file.find(id);
    }
}
