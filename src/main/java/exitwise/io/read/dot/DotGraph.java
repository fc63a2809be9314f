package exitwise.io.read.dot;

import exitwise.io.read.dot.DotTokens.Name;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Texts;
import exitwise.model.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The first graph of a DOT file, parsed by recursive descent over Graphviz's published grammar. As there, a default
 * holds for what is made after it in its subgraph, and a subgraph that is named again is the same one.
 */
final class DotGraph {
    record Link(String tail, String head, Map<String, Name> attributes) {}

    private static final class Scope {
        final Map<String, Name> nodeDefaults = new LinkedHashMap<>(0);
        final Map<String, Name> edgeDefaults = new LinkedHashMap<>(0);
        final Map<String, Scope> subgraphs = new HashMap<>(0);
        final Set<String> members = new LinkedHashSet<>(0);
    }

    final Map<String, Name> settings = new LinkedHashMap<>();
    final Map<String, Map<String, Name>> nodes = new LinkedHashMap<>();
    final List<Link> links = new ArrayList<>();
    final String name;

    private final DotTokens tokens;
    private final ImportBudget budget = new ImportBudget();
    /** The root comes first. */
    private final List<Scope> scopes = new ArrayList<>();
    /** The edges that a later statement can name again: all of a strict graph, and those with a key. */
    private final Map<List<String>, Link> named = new HashMap<>();

    private final boolean strict;
    private final boolean directed;

    DotGraph(DotTokens tokens) {
        this.tokens = tokens;
        strict = tokens.take("strict");
        directed = tokens.take("digraph");
        if (!directed) {
            tokens.require("graph");
        }
        name = tokens.atName() ? tokens.name("a name").text() : "";
        body(new Scope());
    }

    private void body(Scope scope) {
        tokens.require("{");
        scopes.add(scope);
        ImportBudget.requireShallow(scopes.size());
        while (!tokens.take("}")) {
            if (tokens.take("graph")) {
                set(attributes());
            } else if (tokens.take("node")) {
                scope.nodeDefaults.putAll(attributes());
            } else if (tokens.take("edge")) {
                scope.edgeDefaults.putAll(attributes());
            } else if (!tokens.take(";")) {
                statement();
            }
        }
        scopes.remove(scopes.size() - 1);
    }

    private void statement() {
        Name first = atSubgraph() ? null : tokens.name("a node's name");
        if (first != null && tokens.take("=")) {
            set(Map.of(first.text(), tokens.name("a value")));
            return;
        }
        List<Collection<String>> ends = new ArrayList<>(List.of(first == null ? subgraph() : nodeList(first)));
        while (tokens.take("--") || tokens.take("->")) {
            ends.add(atSubgraph() ? subgraph() : nodeList(tokens.name("a node's name")));
        }
        Map<String, Name> stated = attributes();
        if (ends.size() == 1 && first != null) {
            budget.spend((long) ends.get(0).size() * stated.size());
            ends.get(0).forEach(id -> node(id).putAll(stated));
        }
        for (int i = 1; i < ends.size(); i++) {
            ImportBudget.require((long) ends.get(i - 1).size() * ends.get(i).size(), Limits.MAX_EDGES, "edges");
            for (String tail : ends.get(i - 1)) {
                ends.get(i).forEach(head -> link(tail, head, stated));
            }
        }
    }

    private boolean atSubgraph() {
        return tokens.at("{") || tokens.at("subgraph");
    }

    private Collection<String> subgraph() {
        budget.spend(8);
        Scope scope = tokens.take("subgraph") && tokens.atName()
                ? scopes.get(scopes.size() - 1)
                        .subgraphs
                        .computeIfAbsent(tokens.name("a name").text(), id -> new Scope())
                : new Scope();
        body(scope);
        return scope.members;
    }

    private Collection<String> nodeList(Name first) {
        List<String> ids = new ArrayList<>(List.of(mention(first)));
        while (tokens.take(",")) {
            ids.add(mention(tokens.name("a node's name")));
        }
        return ids;
    }

    private String mention(Name node) {
        while (tokens.take(":")) {
            tokens.name("a port");
        }
        String id = node.isHtml() ? Texts.trim(Texts.fromHtml(node.text())) : node.text();
        node(id);
        budget.spend(scopes.size());
        scopes.subList(1, scopes.size()).forEach(scope -> scope.members.add(id));
        return id;
    }

    private Map<String, Name> node(String id) {
        ImportBudget.require(nodes.size(), Limits.MAX_VERTICES, "vertices");
        return nodes.computeIfAbsent(id, made -> defaults(scope -> scope.nodeDefaults));
    }

    private void link(String tail, String head, Map<String, Name> stated) {
        String key = strict ? "" : stated.getOrDefault("key", Name.NONE).text();
        List<String> identity =
                directed || tail.compareTo(head) < 0 ? List.of(tail, head, key) : List.of(head, tail, key);
        Link link = named.get(identity);
        if (link == null) {
            ImportBudget.require(links.size() + 1L, Limits.MAX_EDGES, "edges");
            link = new Link(tail, head, defaults(scope -> scope.edgeDefaults));
            links.add(link);
            if (strict || !key.isEmpty()) {
                named.put(identity, link);
            }
        }
        budget.spend(1L + stated.size());
        link.attributes().putAll(stated);
    }

    private Map<String, Name> defaults(Function<Scope, Map<String, Name>> kind) {
        Map<String, Name> defaults = new LinkedHashMap<>(2);
        scopes.forEach(scope -> defaults.putAll(kind.apply(scope)));
        budget.spend(defaults.size());
        return defaults;
    }

    private Map<String, Name> attributes() {
        Map<String, Name> attributes = new LinkedHashMap<>();
        while (tokens.take("[")) {
            while (!tokens.take("]")) {
                if (!tokens.take(",") && !tokens.take(";")) {
                    String key = tokens.name("an attribute or \"]\"").text();
                    tokens.require("=");
                    attributes.put(key, tokens.name("a value"));
                    budget.spend(1);
                }
            }
        }
        return attributes;
    }

    /** A subgraph's own attributes are not the building's. */
    private void set(Map<String, Name> attributes) {
        budget.spend(1);
        if (scopes.size() == 1) {
            settings.putAll(attributes);
        }
    }
}
