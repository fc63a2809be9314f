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

    /** Tells whether permitted places are the exception, and so are the ones that get a mark. */
    boolean marksPermitted() {
        return allowed > 0 && forbidden > allowed;
    }

    /** Tells whether forbidden places get a mark. One on nearly every place would read as a building full of blockages. */
    boolean marksForbidden() {
        return forbidden > 0 && (forbidden <= allowed || allowed + existing == 0);
    }

    private static long count(Network network, ExitRule rule) {
        return network.vertices().stream()
                .filter(vertex -> vertex.exit() == rule)
                .count();
    }
}
