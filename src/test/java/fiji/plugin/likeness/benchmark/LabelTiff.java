package fiji.plugin.likeness.benchmark;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;

/** A stack of 16-bit labels, deflated as segmentation tools save them. ImageJ cannot write that. */
final class LabelTiff {
    private static final int ASCII = 2;
    private static final int LONG = 4;
    private static final int DEFLATE = 8;

    private LabelTiff() {}

    /** The file of some square slices. */
    static byte[] of(short[][] slices, int side, double spacing) {
        byte[] description = ("ImageJ=1.54\nimages=" + slices.length + "\nslices=" + slices.length
                        + "\nunit=micron\nspacing=" + spacing + "\n\0")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer plane = ByteBuffer.allocate(2 * side * side).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer file = ByteBuffer.allocate(slices.length * plane.capacity()).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {'I', 'I', 42, 0});
        int pointer = file.position();
        int text = file.putInt(0).position();
        file.put(description);
        for (short[] slice : slices) {
            plane.asShortBuffer().put(slice);
            int start = file.position();
            Deflater deflater = new Deflater(Deflater.BEST_SPEED);
            deflater.setInput(plane.array());
            deflater.finish();
            int length = deflater.deflate(file);
            deflater.end();
            // Number, type, count and value: the sides, bits, compression, black at 0, description, and one strip.
            int[][] tags = {
                {256, LONG, 1, side}, {257, LONG, 1, side}, {258, LONG, 1, Short.SIZE}, {259, LONG, 1, DEFLATE},
                {262, LONG, 1, 1}, {270, ASCII, description.length, text}, {273, LONG, 1, start}, {279, LONG, 1, length}
            };
            file.position(file.position() + file.position() % 2);
            file.putInt(pointer, file.position()).putShort((short) tags.length);
            for (int[] tag : tags) {
                file.putShort((short) tag[0])
                        .putShort((short) tag[1])
                        .putInt(tag[2])
                        .putInt(tag[3]);
            }
            pointer = file.position();
            file.putInt(0);
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}
