package exitwise.solver.scenarios.doors;

import exitwise.solver.scenarios.pass.PooledLoad;

/**
 * One way to serve a subtree, in {@link DoorTables}.
 *
 * @param sinks the sinks that it takes
 * @param crowd those who still wait, or the load of the sink that is still open
 * @param sinkDepth the depth of that sink; 0 for a crowd that waits
 */
record SubtreeState(int sinks, PooledLoad crowd, long sinkDepth, DoorChoice doors) {
    /** Tells whether whatever completes the other state completes this one too. */
    boolean outdoes(SubtreeState other, long horizon) {
        return sinks <= other.sinks && crowd.delaysNoMoreThan(other.crowd, sinkDepth - other.sinkDepth, horizon);
    }
}
