/**
 * The TrackMate modules. They convert and delegate: spots and settings maps go in, and a graph of spots comes out.
 * Scripts may use the factories; the rest is internal.
 */
package fiji.plugin.likeness.trackmate;
