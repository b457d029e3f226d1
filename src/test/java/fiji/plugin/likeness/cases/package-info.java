/** The situations in which users report that trackers fail, as small scenes that every linking tracker must pass. */
package fiji.plugin.likeness.cases;
