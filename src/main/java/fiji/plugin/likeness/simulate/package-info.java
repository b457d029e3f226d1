/** Seeded synthetic movies with their truth. */
package fiji.plugin.likeness.simulate;
