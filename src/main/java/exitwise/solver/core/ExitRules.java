package exitwise.solver.core;

import exitwise.model.BadInputException;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses exit rules that no plan can meet, and given plans that break them. */
public final class ExitRules {
    private ExitRules() {}

    public static void requireSatisfiable(Network network) {
        long existing = count(network, ExitRule.EXISTING);
        int k = network.settings().k();
        if (existing > k) {
            throw new BadInputException("The network has " + existing + " existing exits, but k is " + k
                    + ". k counts the existing exits too: raise it to " + existing
                    + " or more, or keep fewer of them.");
        }
        if (count(network, ExitRule.FORBIDDEN) == network.vertices().size()) {
            throw new BadInputException("An exit is forbidden on every vertex. Allow one on at least one vertex.");
        }
    }

    /** A plan is compared with rivals that obey the rules, so its regret means nothing unless it obeys them too. */
    public static void requireObeyed(Network network, List<Sink> sinks) {
        if (sinks.size() > network.settings().k()) {
            throw new BadInputException("The plan has " + sinks.size() + " sinks, but k is "
                    + network.settings().k() + ". Raise k, or merge blocks.");
        }
        Set<String> taken = new HashSet<>();
        for (int z = 0; z < sinks.size(); z++) {
            if (sinks.get(z).place() instanceof Place.OnVertex on) {
                requirePermitted(network, z, on.id());
                taken.add(on.id());
            } else if (sinks.get(z).place() instanceof Place.OnEdge on) {
                if (network.settings().sinks() == SinkMode.VERTICES) {
                    throw new BadInputException("Sink " + (z + 1) + " lies between \"" + on.from() + "\" and \""
                            + on.to() + "\", but sinks is \"vertices\". Set it to \"anywhere\", or move the sink.");
                }
                requirePermitted(network, z, on.from());
                requirePermitted(network, z, on.to());
            }
        }
        for (Vertex vertex : network.vertices()) {
            if (vertex.exit() == ExitRule.EXISTING && !taken.contains(vertex.id())) {
                throw new BadInputException("The plan has no sink on the existing exit \"" + vertex.id()
                        + "\". Put one there, or mark that vertex as allowed.");
            }
        }
    }

    private static void requirePermitted(Network network, int zone, String id) {
        if (network.vertex(id).exit() == ExitRule.FORBIDDEN) {
            throw new BadInputException("Sink " + (zone + 1) + " is on or beside \"" + id
                    + "\", where an exit is forbidden. Move the sink, or allow an exit there.");
        }
    }

    private static long count(Network network, ExitRule rule) {
        return network.vertices().stream().filter(v -> v.exit() == rule).count();
    }
}
