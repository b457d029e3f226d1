package fiji.plugin.likeness.io;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.List;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/** Turns ImageJ's planes into flat ImgLib2 images, which are the fastest to walk. Pixels are shared, not copied. */
final class Planes {
    private Planes() {}

    /** Red, green and blue, or the one grey image. ImageJ keeps {@code signed} 16-bit values on an offset. */
    static List<ImageProcessor> samples(ImageProcessor plane, boolean signed) {
        if (plane instanceof ColorProcessor colour) {
            return List.of(colour.getChannel(1, null), colour.getChannel(2, null), colour.getChannel(3, null));
        }
        if (signed && plane instanceof ShortProcessor) {
            float[] values = new float[plane.getPixelCount()];
            for (int i = 0; i < values.length; i++) {
                values[i] = plane.get(i) + Short.MIN_VALUE;
            }
            return List.of(new FloatProcessor(plane.getWidth(), plane.getHeight(), values));
        }
        return List.of(plane);
    }

    /** An X, Y, Z image of grey slices that have one size and type. */
    static RandomAccessibleInterval<? extends RealType<?>> volume(List<ImageProcessor> slices) {
        ImageProcessor first = slices.get(0);
        long[] size = {first.getWidth(), first.getHeight(), slices.size()};
        if (first instanceof ByteProcessor) {
            var image = new PlanarImg<UnsignedByteType, ByteArray>(
                    wrap(slices, pixels -> new ByteArray((byte[]) pixels)), size, new Fraction());
            image.setLinkedType(new UnsignedByteType(image));
            return image;
        }
        if (first instanceof ShortProcessor) {
            var image = new PlanarImg<UnsignedShortType, ShortArray>(
                    wrap(slices, pixels -> new ShortArray((short[]) pixels)), size, new Fraction());
            image.setLinkedType(new UnsignedShortType(image));
            return image;
        }
        var image = new PlanarImg<FloatType, FloatArray>(
                wrap(slices, pixels -> new FloatArray((float[]) pixels)), size, new Fraction());
        image.setLinkedType(new FloatType(image));
        return image;
    }

    private static <A> List<A> wrap(List<ImageProcessor> slices, Function<Object, A> access) {
        return slices.stream().map(ImageProcessor::getPixels).map(access).toList();
    }
}
