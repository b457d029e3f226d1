/** The {@code auto} tracker, which learns from the whole movie how to link it. Internal. */
package fiji.plugin.likeness.track.auto;
