package fiji.plugin.likeness.image;

/** How many pixels, slices, channels and frames a movie has. */
public record Layout(int width, int height, int slices, int channels, int frames) {
    public Layout {
        if (width < 1 || height < 1 || slices < 1 || channels < 1 || frames < 1) {
            throw new IllegalArgumentException("A movie cannot be empty");
        }
    }

    public boolean is3d() {
        return slices > 1;
    }

    /** The size of a frame in words, such as "512 x 512". */
    public String describeFrame() {
        return width + " x " + height + (is3d() ? " x " + slices : "");
    }
}
