package exitwise.io.read.ifc.step;

import exitwise.model.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a STEP file, by number and by type. Each is kept as its bytes and parsed when it is asked for, so
 * the memory is at most the size of the text plus 35 bytes an instance, and a look-up takes constant time.
 */
public final class StepFile {
    /** With {@link #MAX_INSTANCES}, this keeps a reading within a heap of 2 GB. */
    public static final long MAX_BYTES = 750_000_000;

    public static final int MAX_INSTANCES = 20_000_000;

    private static final int MAX_TYPES = 10_000;
    private static final int PAGE = 1 << 18;
    private static final int LONGEST_PARSED = 16_000_000;
    // A record is the instance's number, its type, and the length of the bytes that follow.
    private static final int TYPE_AT = Long.BYTES;
    private static final int LENGTH_AT = TYPE_AT + Short.BYTES;
    private static final int BYTES_AT = LENGTH_AT + Integer.BYTES;

    /** The instances of one type. An address is a page's number from 1, and an offset in that page. */
    private static final class Kind {
        final String name;
        final short code;
        final boolean wanted;
        long[] addresses = new long[4];
        int count;

        Kind(String name, int code, boolean wanted) {
            this.name = name;
            this.code = (short) code;
            this.wanted = wanted;
        }
    }

    private final Predicate<String> wanted;
    private final Map<String, Kind> kindByName = new HashMap<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final List<ByteBuffer> pages = new ArrayList<>();
    private long[] table = new long[1];
    private int count;

    StepFile(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    void add(long id, String type, byte[] bytes, int from, int to) {
        if (++count > MAX_INSTANCES || kinds.size() > MAX_TYPES) {
            throw new BadInputException("The model is past the limit of 20 million entries, or of 10,000 types."
                    + " Export it without furniture and services, or one building at a time.");
        }
        Kind kind = kindByName.computeIfAbsent(type.toUpperCase(Locale.ROOT), name -> {
            kinds.add(new Kind(name, kinds.size(), wanted.test(name)));
            return kinds.get(kinds.size() - 1);
        });
        int length = kind.wanted ? to - from : 0;
        if (pages.isEmpty() || pages.get(pages.size() - 1).remaining() < BYTES_AT + length) {
            // A long record gets a page that fits it, so that little of the next page is wasted.
            pages.add(ByteBuffer.allocate(length > PAGE / 8 ? BYTES_AT + length + PAGE / 64 : PAGE));
        }
        ByteBuffer page = pages.get(pages.size() - 1);
        if (kind.count == kind.addresses.length) {
            kind.addresses = Arrays.copyOf(kind.addresses, kind.count + kind.count / 2);
        }
        kind.addresses[kind.count++] = ((long) pages.size() << 32) | page.position();
        page.putLong(id).putShort(kind.code).putInt(length).put(bytes, from, length);
    }

    StepFile indexed() {
        table = new long[count + count / 2 + 1];
        for (Kind kind : kinds) {
            for (int i = 0; i < kind.count; i++) {
                ReadProgress.stopIfCancelled();
                long id = idAt(kind.addresses[i]);
                int slot = slotOf(id);
                if (table[slot] != 0) {
                    throw new BadInputException("Two entries have the number #" + id + ". Export the model again.");
                }
                table[slot] = kind.addresses[i];
            }
        }
        return this;
    }

    /** Returns the instances of these types, each type in the order of the file. Types are in capitals. */
    public Stream<Entity> all(String... types) {
        return Arrays.stream(types)
                .flatMap(type -> Stream.ofNullable(kindByName.get(type)))
                .flatMap(kind -> Arrays.stream(kind.addresses, 0, kind.count).mapToObj(this::entityAt));
    }

    public @Nullable Entity find(long id) {
        long address = table[slotOf(id)];
        return address == 0 ? null : entityAt(address);
    }

    List<Object> attributesAt(long address, Entity entity) {
        ByteBuffer page = pageOf(address);
        int from = page.arrayOffset() + (int) address + BYTES_AT;
        int length = page.getInt((int) address + LENGTH_AT);
        if (length > LONGEST_PARSED) {
            throw entity.fault("is past the limit of " + LONGEST_PARSED / 1_000_000 + " MB");
        }
        return length == 0 ? List.of() : new AttributeParser(page.array(), from, from + length, entity).list(0);
    }

    private Entity entityAt(long address) {
        ReadProgress.stopIfCancelled();
        return new Entity(
                this, idAt(address), kinds.get(pageOf(address).getShort((int) address + TYPE_AT)).name, address);
    }

    private int slotOf(long id) {
        long scattered = (id * 0x9E3779B97F4A7C15L) >>> 32;
        int slot = (int) ((scattered * table.length) >>> 32);
        while (table[slot] != 0 && idAt(table[slot]) != id) {
            slot = (slot + 1) % table.length;
        }
        return slot;
    }

    private long idAt(long address) {
        return pageOf(address).getLong((int) address);
    }

    private ByteBuffer pageOf(long address) {
        return pages.get((int) (address >> 32) - 1);
    }
}
