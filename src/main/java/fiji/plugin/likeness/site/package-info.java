/** What {@code scripts/fiji} runs: it installs a build into a Fiji, or adds it to an update site. It is in no jar. */
package fiji.plugin.likeness.site;
