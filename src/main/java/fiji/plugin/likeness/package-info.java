/** Likeness tracks objects by how they look. Start at {@link fiji.plugin.likeness.Likeness}. */
package fiji.plugin.likeness;
