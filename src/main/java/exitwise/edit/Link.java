package exitwise.edit;

import exitwise.model.Edge;

/** Names an edge by its ends, in either order, so that it can be found again after an edit. */
public record Link(String first, String second) {
    public Link {
        if (first.compareTo(second) > 0) {
            String later = first;
            first = second;
            second = later;
        }
    }

    public static Link of(Edge edge) {
        return new Link(edge.from(), edge.to());
    }
}
