/** The command line, a class a subcommand; see docs/command-line.md. Only {@code Main} is public. */
package fiji.plugin.likeness.cli;
