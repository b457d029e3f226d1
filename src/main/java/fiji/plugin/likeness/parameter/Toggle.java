package fiji.plugin.likeness.parameter;

/** A switch that Likeness can set itself. */
public enum Toggle {
    TRUE,
    FALSE,
    AUTO;

    public boolean orElse(boolean automatic) {
        return this == AUTO ? automatic : this == TRUE;
    }
}
