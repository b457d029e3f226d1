package fiji.plugin.likeness.io.stack;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/** Converts between ImageJ's planes and flat ImgLib2 images, which are the fastest to walk, sharing the pixels. */
public final class Planes {
    private Planes() {}

    /** Red, green and blue, or the one grey image. ImageJ keeps {@code signed} 16-bit values on an offset. */
    public static List<ImageProcessor> samples(ImageProcessor plane, boolean signed) {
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

    /** A black plane for whole numbers from 0 of up to 16 bits, or else for floats. */
    public static ImageProcessor blank(int width, int height, int bits, boolean unsigned) {
        if (!unsigned || bits > Short.SIZE) {
            return new FloatProcessor(width, height);
        }
        return bits > Byte.SIZE ? new ShortProcessor(width, height) : new ByteProcessor(width, height);
    }

    /** An X, Y, Z image of grey slices that have one size. Mixed types become floats. */
    static RandomAccessibleInterval<? extends RealType<?>> volume(List<ImageProcessor> slices) {
        ImageProcessor first = slices.get(0);
        if (slices.stream().anyMatch(slice -> slice.getBitDepth() != first.getBitDepth())) {
            return volume(slices.stream().map(ImageProcessor::convertToFloat).toList());
        }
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

    /** The planes of a frame in ImageJ's order, each made by {@link #slice} when it is asked for. */
    public static List<ImageProcessor> of(List<? extends RandomAccessibleInterval<? extends RealType<?>>> channels) {
        return new AbstractList<>() {
            @Override
            public ImageProcessor get(int index) {
                return slice(channels.get(index % channels.size()), index / channels.size());
            }

            @Override
            public int size() {
                return channels.size() * (int) channels.get(0).dimension(2);
            }
        };
    }

    /**
     * A slice of an X, Y, Z image, in 8 or 16 bits or else as floats. It may share the image's pixels: do not write.
     */
    public static ImageProcessor slice(RandomAccessibleInterval<? extends RealType<?>> image, int slice) {
        int width = (int) image.dimension(0);
        int height = (int) image.dimension(1);
        Object access = null;
        if (image instanceof PlanarImg<?, ?> planar) {
            access = planar.getPlane(slice);
        } else if (image instanceof ArrayImg<?, ?> flat && image.dimension(2) == 1) {
            access = flat.update(null);
        }
        Class<?> type = image.getType().getClass();
        if (type == UnsignedByteType.class) {
            return access instanceof ByteArray bytes
                    ? new ByteProcessor(width, height, bytes.getCurrentStorageArray())
                    : filled(new ByteProcessor(width, height), image, slice);
        }
        if (type == UnsignedShortType.class) {
            return access instanceof ShortArray shorts
                    ? new ShortProcessor(width, height, shorts.getCurrentStorageArray(), null)
                    : filled(new ShortProcessor(width, height), image, slice);
        }
        return type == FloatType.class && access instanceof FloatArray floats
                ? new FloatProcessor(width, height, floats.getCurrentStorageArray())
                : filled(new FloatProcessor(width, height), image, slice);
    }

    private static ImageProcessor filled(
            ImageProcessor plane, RandomAccessibleInterval<? extends RealType<?>> image, int slice) {
        RandomAccess<? extends RealType<?>> access = image.randomAccess();
        access.setPosition(slice, 2);
        for (int y = 0; y < plane.getHeight(); y++) {
            access.setPosition(y, 1);
            for (int x = 0; x < plane.getWidth(); x++) {
                access.setPosition(x, 0);
                plane.setf(x, y, access.get().getRealFloat());
            }
        }
        return plane;
    }

    private static <A> List<A> wrap(List<ImageProcessor> slices, Function<Object, A> access) {
        return slices.stream().map(ImageProcessor::getPixels).map(access).toList();
    }
}
