/**
 * Parameters, each declared once. Panels, dialogs, macro options, {@code --set}, saved settings and the reference page
 * all come from the declaration. Internal: users name parameters by their keys.
 */
package fiji.plugin.likeness.parameter;
