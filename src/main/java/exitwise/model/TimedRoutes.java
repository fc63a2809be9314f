package exitwise.model;

/**
 * Routes with their exact time in one scenario.
 *
 * @param routes the way out from every place
 * @param time when they have everyone out
 */
public record TimedRoutes(Routes routes, double time) {}
