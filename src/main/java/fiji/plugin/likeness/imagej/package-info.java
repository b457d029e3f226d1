/** The ImageJ commands. Their labels and macro options are promised; the classes are internal. */
package fiji.plugin.likeness.imagej;
