/** What all trackers share: their interface, their job and their common parameters. Internal but for {@code Result}. */
package fiji.plugin.likeness.track;
