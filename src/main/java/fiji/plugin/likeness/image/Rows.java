package fiji.plugin.likeness.image;

/** A block of values that is read a row at a time, so that no copy of the whole is needed. */
abstract class Rows {
    private final int width;
    private final int height;
    private final int slices;

    Rows(int width, int height, int slices) {
        this.width = width;
        this.height = height;
        this.slices = slices;
    }

    final int width() {
        return width;
    }

    final int height() {
        return height;
    }

    final int slices() {
        return slices;
    }

    /** Writes the values of a row to {@code target}, from {@code at} on. */
    abstract void read(int y, int z, float[] target, int at);

    final Raster toRaster() {
        Raster raster = new Raster(width, height, slices);
        for (int z = 0; z < slices; z++) {
            for (int y = 0; y < height; y++) {
                read(y, z, raster.values(), (z * height + y) * width);
            }
        }
        return raster;
    }
}
