/** Seeded synthetic movies with their truth, for the demo and the tests. Internal. */
package fiji.plugin.likeness.simulate;
