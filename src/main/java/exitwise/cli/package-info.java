/**
 * The commands, a class each, with the groups of flags that they share. {@link exitwise.cli.Cli} runs them.
 */
@NullMarked
package exitwise.cli;

import org.jspecify.annotations.NullMarked;
