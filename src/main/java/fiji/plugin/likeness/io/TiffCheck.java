package fiji.plugin.likeness.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Turns away the TIFFs that ImageJ's decoder would misread, or read only in part without a word. */
final class TiffCheck {
    private static final int BIG_TIFF = 43;
    private static final int ENTRY_BYTES = 12;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int SAMPLES = 277;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    /** None, LZW, deflate under both its numbers, and PackBits. */
    private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773);

    private final FileChannel file;
    private final long size;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    private TiffCheck(FileChannel file) throws IOException {
        this.file = file;
        size = file.size();
    }

    static void requireReadable(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            new TiffCheck(file).checkPages();
        }
    }

    private void checkPages() throws IOException {
        if (read(0, 1).get() == 'M') {
            order = ByteOrder.BIG_ENDIAN;
        }
        refuseIf(read(2, 2).getShort() == BIG_TIFF, "BigTIFF");
        Set<Long> seen = new HashSet<>();
        long page = Integer.toUnsignedLong(read(4, 4).getInt());
        while (page != 0) {
            if (!seen.add(page)) {
                throw new IOException("the TIFF is damaged: its pages form a circle");
            }
            int length = Short.toUnsignedInt(read(page, 2).getShort()) * ENTRY_BYTES;
            ByteBuffer entries = read(page + 2, length + 4);
            checkTags(entries, length);
            page = Integer.toUnsignedLong(entries.getInt(length));
            // Beyond 4 GB the offsets in ImageJ's own files have overflowed, and it does not follow them.
            if (size >= 1L << 32) {
                return;
            }
        }
    }

    private void checkTags(ByteBuffer entries, int length) throws IOException {
        Map<Integer, Integer> tags = new HashMap<>();
        for (int at = 0; at < length; at += ENTRY_BYTES) {
            // ImageJ would try to read that many values.
            if (Integer.toUnsignedLong(entries.getInt(at + 4)) > size) {
                throw new IOException("the TIFF is damaged: a tag is longer than the file");
            }
            boolean isShort = entries.getShort(at + 2) == 3 && entries.getInt(at + 4) == 1;
            tags.put(
                    Short.toUnsignedInt(entries.getShort(at)),
                    isShort ? Short.toUnsignedInt(entries.getShort(at + 8)) : entries.getInt(at + 8));
        }
        int compression = tags.getOrDefault(COMPRESSION, 1);
        int predictor = tags.getOrDefault(PREDICTOR, 1);
        int samples = tags.getOrDefault(SAMPLES, 1);
        int bits = samples == 1 ? tags.getOrDefault(BITS, 1) : 8;
        refuseIf(tags.containsKey(TILE_WIDTH), "a tiled TIFF");
        refuseIf(!COMPRESSIONS.contains(compression), "TIFF compression " + compression);
        refuseIf(samples == 2 || samples > 4, "a TIFF with " + samples + " values in a pixel");
        refuseIf(predictor > 2 || (predictor == 2 && bits > 16), "a " + bits + "-bit TIFF with a predictor");
        refuseIf(compression != 1 && bits != 8 && bits != 16 && bits != 32, "a compressed " + bits + "-bit TIFF");
    }

    static void refuseIf(boolean found, String what) throws IOException {
        if (found) {
            throw new IOException("cannot read " + what + "; open it in Fiji with Bio-Formats and save it as TIFF");
        }
    }

    private ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(order);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("the file is cut short");
            }
        }
        return bytes.flip();
    }
}
