/**
 * Immutable detections and track graphs. Those that docs/scripting.md lists are supported API.
 *
 * <p>All geometry is in pixels, as ImageJ's ROIs have it: pixel {@code i} covers {@code [i, i + 1)}. Z is in pixel
 * widths too, so distances hold in stacks with thick slices; in 2D it is 0. Frames count from 0.
 */
package fiji.plugin.likeness.model;
