/**
 * What every long computation shares: progress, cancelling, threads, whole files and the error for bad input.
 * Internal but for {@code Progress} and {@code BadInputException}.
 */
package fiji.plugin.likeness.task;
