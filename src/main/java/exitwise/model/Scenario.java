package exitwise.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A weight for each vertex of a network, in the order of {@link Network#vertices()}. */
public final class Scenario {
    private final double[] weights;

    private Scenario(double[] weights) {
        this.weights = weights;
    }

    public static Scenario of(double... weights) {
        for (int v = 0; v < weights.length; v++) {
            if (!Limits.isAmount(weights[v])) {
                throw Limits.notAnAmount("Weight " + (v + 1) + " of the scenario", weights[v]);
            }
        }
        return new Scenario(weights.clone());
    }

    public static Scenario allMin(Network network) {
        return new Scenario(network.vertices().stream().mapToDouble(Vertex::min).toArray());
    }

    public static Scenario allMax(Network network) {
        return new Scenario(network.vertices().stream().mapToDouble(Vertex::max).toArray());
    }

    public static Scenario allMin(Building building) {
        return allMin(building.network());
    }

    public static Scenario allMax(Building building) {
        return allMax(building.network());
    }

    public int size() {
        return weights.length;
    }

    public double weight(int vertex) {
        return weights[vertex];
    }

    public double total() {
        return Arrays.stream(weights).sum();
    }

    public Scenario withWeight(int vertex, double weight) {
        double[] changed = weights.clone();
        changed[vertex] = weight;
        return of(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario that && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return Arrays.toString(weights);
    }
}
