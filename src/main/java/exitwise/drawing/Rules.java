package exitwise.drawing;

import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Vertex;

/** How many of a network's vertices have each exit rule or are junctions, which decides the marks and the legend. */
record Rules(long allowed, long forbidden, long existing, long junctions) {
    static Rules of(Network network) {
        return new Rules(
                count(network, ExitRule.ALLOWED),
                count(network, ExitRule.FORBIDDEN),
                count(network, ExitRule.EXISTING),
 network.vertices().stream().filter(Vertex::isJunction).count());
    }

    /** Tells whether permitted places are the exception, and so are marked too. */
    boolean marksPermitted() {
        return allowed > 0 && forbidden > allowed;
    }

    private static long count(Network network, ExitRule rule) {
        return network.vertices().stream()
                .filter(vertex -> vertex.exit() == rule)
                .count();
    }
}
