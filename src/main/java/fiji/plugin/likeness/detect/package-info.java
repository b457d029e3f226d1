/** Detectors, and their continuous confidence maps. Internal. */
package fiji.plugin.likeness.detect;
