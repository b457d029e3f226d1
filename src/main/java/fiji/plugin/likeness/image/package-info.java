/**
 * A lazy movie over ImgLib2, of any pixel type, in 2D or 3D. {@code Movie}, {@code Layout} and {@code Calibration} are
 * supported API.
 */
package fiji.plugin.likeness.image;
