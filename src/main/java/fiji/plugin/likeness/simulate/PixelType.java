package fiji.plugin.likeness.simulate;

import fiji.plugin.likeness.image.Layout;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/** How a simulated movie is stored. All types hold the same 256 levels, so they show the very same movie. */
public enum PixelType {
    /** From 0 to 255. */
    BYTE,
    /** Twelve bits on an offset of 32,768. */
    SHORT,
    /** From 0 to 1. */
    FLOAT;

    RandomAccessibleInterval<? extends RealType<?>> store(byte[] levels, Layout layout) {
        long[] size = {layout.width(), layout.height(), layout.slices()};
        return switch (this) {
            case BYTE -> ArrayImgs.unsignedBytes(levels, size);
            case SHORT -> {
                short[] values = new short[levels.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = (short) (32_768 + 16 * Byte.toUnsignedInt(levels[i]));
                }
                yield ArrayImgs.unsignedShorts(values, size);
            }
            case FLOAT -> {
                float[] values = new float[levels.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = Byte.toUnsignedInt(levels[i]) / 255f;
                }
                yield ArrayImgs.floats(values, size);
            }
        };
    }
}
