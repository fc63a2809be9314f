package exitwise.flow;

import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What reaches the exits: streams, and the people of an exit's own room, who are out as soon as they set off. */
final class Arrivals {
    /** Changes of rate that cancel to within this share of their size make no corner. */
    private static final double CANCELLED = 1e-9;

    /** At one exit, the rate changes by {@code step}, and {@code atOnce} people are out. */
    private record Arrival(int zone, double time, double step, double atOnce) {}

    private final WalkingTimes ways;
    private final List<Arrival> arrivals = new ArrayList<>();
    private final double[] zoneTimes;
    private final double[] zonePeople;

    Arrivals(WalkingTimes ways, Scenario scenario, List<RateChange> changes) {
        this.ways = ways;
        Routes routes = ways.routes();
        zoneTimes = new double[routes.sinks().size()];
        zonePeople = new double[zoneTimes.length];
        for (RateChange change : changes) {
            if (change.end == RateChange.OUT) {
                arrivals.add(new Arrival(routes.zone(change.origin), change.due, change.step, 0));
            }
        }
        for (int v = 0; v < scenario.size(); v++) {
            zonePeople[routes.zone(v)] += scenario.weight(v);
            if (ways.isSink(v) && (scenario.weight(v) > 0 || ways.isChecked(v))) {
                arrivals.add(new Arrival(routes.zone(v), ways.delay(v), 0, scenario.weight(v)));
            }
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::time));
        arrivals.forEach(arrival -> zoneTimes[arrival.zone] = arrival.time);
    }

    double zoneTime(int zone) {
        return zoneTimes[zone];
    }

    double[] times() {
        return arrivals.stream().mapToDouble(Arrival::time).toArray();
    }

    /** Returns how many of each zone are out at a time. */
    double[] outAt(double time) {
        double[] out = new double[zoneTimes.length];
        double[] rate = new double[out.length];
        double[] since = new double[out.length];
        for (Arrival arrival : arrivals) {
            if (arrival.time > time) {
                break;
            }
            int zone = arrival.zone;
            out[zone] += ways.settled(rate[zone]) * (arrival.time - since[zone]) + arrival.atOnce;
            rate[zone] += arrival.step;
            since[zone] = arrival.time;
        }
        for (int zone = 0; zone < out.length; zone++) {
            out[zone] = time >= zoneTimes[zone]
                    ? zonePeople[zone]
                    : out[zone] + ways.settled(rate[zone]) * (time - since[zone]);
        }
        return out;
    }

    Curve curve(double everyone) {
        double end = Arrays.stream(zoneTimes).max().orElse(0);
        List<Curve.Corner> corners = new ArrayList<>();
        Curve.Corner last = new Curve.Corner(0, 0);
        double rate = 0;
        for (int i = 0; corners.isEmpty() || i < arrivals.size(); ) {
            double time = corners.isEmpty() ? 0 : arrivals.get(i).time;
            double step = 0;
            double atOnce = 0;
            for (; i < arrivals.size() && !Instants.isLater(arrivals.get(i).time, time); i++) {
                step += arrivals.get(i).step;
                atOnce += arrivals.get(i).atOnce;
            }
            boolean ends = i == arrivals.size();
            if (corners.isEmpty() || ends || atOnce > 0 || Math.abs(step) > CANCELLED * Math.abs(rate + step / 2)) {
                double before = Math.min(everyone, last.out() + rate * (time - last.time()));
                last = ends
                        ? new Curve.Corner(end, everyone)
                        : new Curve.Corner(time, Math.min(everyone, before + atOnce));
                if (atOnce > 0 && time > 0) {
                    corners.add(new Curve.Corner(last.time(), before));
                }
                corners.add(last);
            }
            rate = ways.settled(rate + step);
        }
        return new Curve(corners);
    }
}
