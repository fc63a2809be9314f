package exitwise.solver.scenarios.pass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LoadTest {
    private record Group(long start, long weight) {}

    @Test
    void mergedLoadsEndWhereLemmaOneSays() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            List<Group> all = groups(random);
            List<Group> more = groups(random);
            long shift = random.nextInt(21) - 10L;
            Load load = load(all);
            load.add(load(more), shift);
            more.forEach(group -> all.add(new Group(group.start + shift, group.weight)));
            long end = all.stream()
                    .mapToLong(group -> group.start + weightFrom(all, group.start))
                    .max()
                    .orElse(Load.EMPTY);
            assertThat(load.end()).as("%s", all).isEqualTo(end);
        }
    }

    @Test
    void comparingLoadsLooksAtEveryTimeUpToTheHorizon() {
        Random random = new Random(2);
        for (int i = 0; i < 5_000; i++) {
            List<Group> one = groups(random);
            List<Group> other = groups(random);
            long handicap = random.nextInt(9) - 6L;
            long horizon = random.nextInt(50);
            boolean expected = LongStream.rangeClosed(-1, horizon)
                    .allMatch(time -> leftAt(one, time) + handicap <= leftAt(other, time));
            assertThat(load(one).leavesNoMoreThan(load(other), handicap, horizon))
                    .as("%s, %s, %d, %d", one, other, handicap, horizon)
                    .isEqualTo(expected);
        }
    }

    private static long leftAt(List<Group> groups, long time) {
        return LongStream.rangeClosed(-1, time)
                .map(busySince -> weightFrom(groups, busySince) - (time - busySince))
                .max()
                .orElseThrow();
    }

    private static long weightFrom(List<Group> groups, long time) {
        return groups.stream()
                .filter(g -> g.start >= time)
                .mapToLong(Group::weight)
                .sum();
    }

    private static List<Group> groups(Random random) {
        List<Group> groups = new ArrayList<>();
        for (int count = random.nextInt(7); count > 0; count--) {
            groups.add(new Group(random.nextInt(30), random.nextInt(6)));
        }
        return groups;
    }

    private static Load load(List<Group> groups) {
        Load load = new Load();
        groups.forEach(group -> load.add(new long[] {group.start, group.weight}, 0, 2, 0));
        return load;
    }
}
