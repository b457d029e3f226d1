/** Assignment, solvers and robust statistics, on plain numbers. Internal. */
package fiji.plugin.likeness.math;
