/**
 * What all detectors share: their interface, the part of a movie that they search, and the confidence map. Internal but
 * for {@code Found} and {@code ConfidenceMap}.
 */
package fiji.plugin.likeness.detect;
