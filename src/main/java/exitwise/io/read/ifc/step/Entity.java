package exitwise.io.read.ifc.step;

import exitwise.io.read.ifc.step.AttributeParser.Reference;
import exitwise.io.read.ifc.step.AttributeParser.Symbol;
import exitwise.io.read.ifc.step.AttributeParser.Typed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a STEP file, or a list among its attributes. Attributes count from 0, and one past the end is unset,
 * as older schemas have fewer. A value that is needed and unusable throws a {@link BrokenEntityException}.
 */
public final class Entity {
    private static final double LARGEST = 1e13;

    private final StepFile file;
    private final long id;
    private final String type;
    private final long address;
    private @Nullable List<?> attributes;

    Entity(StepFile file, long id, String type, long address) {
        this.file = file;
        this.id = id;
        this.type = type;
        this.address = address;
    }

    public long id() {
        return id;
    }

    /** Returns its type in capitals, such as IFCSPACE. */
    public String type() {
        return type;
    }

    public boolean is(String otherType) {
        return type.equals(otherType);
    }

    public int size() {
        return attributes().size();
    }

    public boolean isReference(int index) {
        return value(index) instanceof Reference;
    }

    /** Returns the number that an attribute refers to, whether or not the file has it, or -1. */
    public long referenceId(int index) {
        return value(index) instanceof Reference reference ? reference.id() : -1;
    }

    public Entity get(int index) {
        Entity target = optional(index);
        if (target == null) {
            throw fault("lacks a reference that it needs");
        }
        return target;
    }

    public @Nullable Entity optional(int index) {
        if (!(value(index) instanceof Reference reference)) {
            return null;
        }
        Entity target = file.find(reference.id());
        if (target == null) {
            throw fault("refers to #" + reference.id() + ", which is missing from the file");
        }
        return target;
    }

    /** Returns the list at an attribute. A single value counts as a list of one, and an unset one as an empty list. */
    public Entity list(int index) {
        Object value = value(index);
        Entity list = new Entity(file, id, type, address);
        list.attributes =
                value instanceof List<?> values ? values : value.equals(Symbol.UNSET) ? List.of() : List.of(value);
        return list;
    }

    /** Returns the instances that a list refers to. */
    public List<Entity> all(int index) {
        Entity list = list(index);
        List<Entity> targets = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            targets.add(list.get(i));
        }
        return targets;
    }

    public double number(int index) {
        double number = number(index, Double.NaN);
        if (Double.isNaN(number)) {
            throw fault("lacks a number that it needs");
        }
        return number;
    }

    public double number(int index, double ifUnset) {
        return value(index) instanceof Double number && Math.abs(number) < LARGEST ? number : ifUnset;
    }

    /** Returns a text or the name of a symbol, such as "T" for true; it is empty for anything else. */
    public String text(int index) {
        Object value = value(index);
        return value instanceof String text ? text.strip() : value instanceof Symbol symbol ? symbol.name() : "";
    }

    /** Returns the type that a value names, such as IFCARCINDEX, or nothing. */
    public String typeOf(int index) {
        return index < size() && attributes().get(index) instanceof Typed typed ? typed.type() : "";
    }

    public BrokenEntityException fault(String predicate) {
        return new BrokenEntityException("#" + id + " (" + type + ") " + predicate, false);
    }

    /** Returns the fault of an instance that is some kind of shape, curve or the like that is not read. */
    public BrokenEntityException unread(String what) {
        return new BrokenEntityException(
                "#" + id + " (" + type + ") is a kind of " + what + " that Exitwise does not read", true);
    }

    private Object value(int index) {
        Object value = index >= 0 && index < size() ? attributes().get(index) : Symbol.UNSET;
        return value instanceof Typed typed ? typed.value() : value;
    }

    private List<?> attributes() {
        if (attributes == null) {
            attributes = file.attributesAt(address, this);
        }
        return attributes;
    }
}
