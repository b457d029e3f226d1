/**
 * Runs from files to files: a {@link fiji.plugin.likeness.batch.Recipe} on one movie, a
 * {@link fiji.plugin.likeness.batch.Batch} on many. Supported API; see docs/batch.md.
 */
package fiji.plugin.likeness.batch;
