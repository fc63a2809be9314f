package exitwise.solver.oracle;

import exitwise.model.Sink;
import java.util.List;

/**
 * The cheapest sinks and blocks under a {@link MonotoneCost}.
 *
 * @param sinks the sinks, whose blocks partition the vertices
 * @param cost the cost of the dearest branch; infinite if no plan has a finite cost
 */
public record Partition(List<Sink> sinks, double cost) {
    public Partition {
        sinks = List.copyOf(sinks);
    }
}
