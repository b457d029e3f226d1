/** What {@code scripts/benchmark} runs: JMH for kernels, and whole runs for the rest. Nothing here is a test. */
package fiji.plugin.likeness.benchmark;
