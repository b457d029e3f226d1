package fiji.plugin.likeness.io;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.task.BadInputException;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.ImageReader;
import ij.io.TiffDecoder;
import ij.process.ImageProcessor;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** A TIFF, read plane by plane through ImageJ. The file is open only while a plane is read. */
final class TiffFile {
    private final Path path;
    private final FileInfo[] pages;
    private final FileInfo first;
    private final int planes;
    private final TiffDescription description;

    private TiffFile(Path path) throws IOException {
        this.path = path;
        TiffCheck.requireReadable(path);
        pages = pages(path);
        first = pages[0];
        TiffCheck.refuseIf(isDeepColour() && first.compression > FileInfo.COMPRESSION_NONE, "compressed 16-bit RGB");
        // ImageJ describes only the first plane of its own files; the others follow it.
        planes = pages.length == 1 ? Math.max(1, first.nImages) : pages.length;
        long length = Files.size(path);
        for (int plane = 0; plane < planes; plane++) {
            FileInfo page = page(plane);
            if (page.width != first.width || page.height != first.height || page.fileType != first.fileType) {
                throw new BadInputException(
                        path + ": image " + (plane + 1) + " differs from the first in size or type");
            }
            if (end(plane) > length) {
                throw new BadInputException(path + ": the file is cut short, in image " + (plane + 1));
            }
        }
        description = new TiffDescription(path, first, planes);
    }

    static Movie movie(Path path) throws IOException {
        TiffFile file = new TiffFile(path);
        Stack stack = file.stack();
        boolean asInTrackMate = stack.samples() == 1 && !stack.hasTimeAsSlices() && file.description.isKnownToImageJ();
        Movie movie = file.description.assumption().map(stack.movie()::withNote).orElseGet(stack::movie);
        return asInTrackMate ? movie.storedAt(path.toAbsolutePath().normalize()) : movie;
    }

    static Stack open(Path path) throws IOException {
        return new TiffFile(path).stack();
    }

    private static FileInfo[] pages(Path path) throws IOException {
        Path file = path.toAbsolutePath();
        try {
            FileInfo[] pages = new TiffDecoder(file.getParent() + File.separator, String.valueOf(file.getFileName()))
                    .getTiffInfo();
            if (pages == null || pages.length == 0 || pages[0].width < 1 || pages[0].height < 1) {
                throw new IOException("the TIFF is damaged: it holds no image");
            }
            return pages;
        } catch (IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new IOException("the TIFF is damaged", e);
        }
    }

    private Stack stack() {
        int samples = switch (first.fileType) {
            case FileInfo.RGB,
                    FileInfo.BGR,
                    FileInfo.ARGB,
                    FileInfo.ABGR,
                    FileInfo.BARG,
                    FileInfo.CMYK,
                    FileInfo.RGB_PLANAR -> 3;
            case FileInfo.RGB48, FileInfo.RGB48_PLANAR -> Math.max(3, first.samplesPerPixel);
            default -> 1;
        };
        return new Stack(first.width, first.height, samples, description.axes(), description.calibration(), this::read);
    }

    private boolean isDeepColour() {
        return first.fileType == FileInfo.RGB48 || first.fileType == FileInfo.RGB48_PLANAR;
    }

    private FileInfo page(int plane) {
        return pages.length == 1 ? first : pages[plane];
    }

    private long planeBytes() {
        return first.fileType == FileInfo.BITMAP
                ? (first.width + 7L) / 8 * first.height
                : (long) first.width * first.height * first.getBytesPerPixel();
    }

    private long start(int plane) {
        return pages.length == 1
                ? first.getOffset() + plane * (planeBytes() + first.getGap())
                : pages[plane].getOffset();
    }

    private long end(int plane) {
        FileInfo page = page(plane);
        if (page.compression <= FileInfo.COMPRESSION_NONE) {
            return start(plane) + planeBytes();
        }
        if (page.stripOffsets == null || page.stripLengths == null) {
            throw new BadInputException(path + ": image " + (plane + 1) + " is damaged");
        }
        return IntStream.range(0, Math.min(page.stripOffsets.length, page.stripLengths.length))
                .mapToLong(strip -> Integer.toUnsignedLong(page.stripOffsets[strip])
                        + Integer.toUnsignedLong(page.stripLengths[strip]))
                .max()
                .orElse(0);
    }

    private List<ImageProcessor> read(int plane) {
        Object pixels;
        try (InputStream in = new java.io.FileInputStream(path.toFile())) {
            pixels = new StrictReader(page(plane)).readPixels(in, start(plane));
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        } catch (UncheckedIOException | IndexOutOfBoundsException e) {
            throw new BadInputException(path + ": image " + (plane + 1) + " is damaged", e);
        }
        if (pixels == null) {
            throw new BadInputException(path + ": cannot decode image " + (plane + 1));
        }
        if (pixels instanceof Object[] samples) {
            return Stream.of(samples).map(this::processor).toList();
        }
        return Planes.samples(
                processor(pixels), first.fileType == FileInfo.GRAY16_SIGNED || description.hasSignedOffset());
    }

    private ImageProcessor processor(Object pixels) {
        ImageStack one = new ImageStack(first.width, first.height);
        one.addSlice(null, pixels);
        return one.getProcessor(1);
    }

    /** ImageJ's own inflating logs a damaged strip and goes on, or never ends. */
    private static final class StrictReader extends ImageReader {
        StrictReader(FileInfo page) {
            super(page);
        }

        @Override
        public byte[] zipUncompress(byte[] input) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(input))) {
                return in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
