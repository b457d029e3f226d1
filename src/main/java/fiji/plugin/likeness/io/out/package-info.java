/** The files that a run leaves. Start at {@link fiji.plugin.likeness.io.out.ResultFolder}; see docs/output.md. */
package fiji.plugin.likeness.io.out;
