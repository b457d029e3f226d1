/**
 * Seeded synthetic movies with their truth. {@code Actor}s stand on a {@code Stage}; the {@code Camera} draws them, and
 * the {@code Truth} says where they are. {@code Demo} is the product's scene; the tests script others. Internal.
 */
package fiji.plugin.likeness.simulate;
