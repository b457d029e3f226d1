/** Descriptors of how an object looks, and models learned from them. Internal. */
package fiji.plugin.likeness.appearance;
