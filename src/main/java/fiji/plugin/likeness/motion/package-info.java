/** How objects and the camera move: what is measured from a movie, and the filters that predict. Internal. */
package fiji.plugin.likeness.motion;
