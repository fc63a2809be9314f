package exitwise.solver.scenarios.doors;

/**
 * The states of a subtree, in {@link DoorTables}.
 *
 * @param goal the node that they are seen from
 * @param waiting those in which a crowd, perhaps of nobody, needs a sink outside
 * @param open those in which a sink inside can take more
 */
record StateTable(int goal, ParetoFront waiting, ParetoFront open) {}
