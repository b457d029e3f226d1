package fiji.plugin.likeness.io.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The rows of a table, kept by column. Most tables leave most columns the same in every row, and those take no memory,
 * so ten million rows take a third of what they would as objects.
 */
final class TableRows extends AbstractList<TableRow> implements RandomAccess {
    private static final int NUMBERS = 11;
    private static final int BLOCK_BITS = 14;
    private static final int BLOCK = 1 << BLOCK_BITS;

    /** By block, column and row. A column that has one value in a block has only that. */
    private final List<double[][]> blocks = new ArrayList<>();

    private final List<float[]> features = new ArrayList<>();
    private int size;

    @Override
    public boolean add(TableRow row) {
        double[] numbers = {
            row.line(),
            row.time(),
            row.x(),
            row.y(),
            row.z(),
            row.width(),
            row.height(),
            row.depth(),
            row.score(),
            row.label(),
            row.stamp()
        };
        int at = size % BLOCK;
        if (at == 0) {
            blocks.add(new double[NUMBERS][1]);
        }
        double[][] block = blocks.get(size >> BLOCK_BITS);
        for (int column = 0; column < NUMBERS; column++) {
            double first = block[column][0];
            if (at > 0 && block[column].length == 1 && Double.compare(first, numbers[column]) != 0) {
                block[column] = new double[BLOCK];
                Arrays.fill(block[column], first);
            }
            block[column][Math.min(at, block[column].length - 1)] = numbers[column];
        }
        // Every row has as many as the first.
        if (size == 0 || row.features().length > 0) {
            features.add(row.features());
        }
        size++;
        return true;
    }

    @Override
    public TableRow get(int index) {
        double[][] block = blocks.get(Objects.checkIndex(index, size) >> BLOCK_BITS);
        int at = index % BLOCK;
        return new TableRow(
                (int) value(block[0], at),
                value(block[1], at),
                value(block[2], at),
                value(block[3], at),
                value(block[4], at),
                value(block[5], at),
                value(block[6], at),
                value(block[7], at),
                value(block[8], at),
                (int) value(block[9], at),
                value(block[10], at),
                features.get(Math.min(index, features.size() - 1)));
    }

    private static double value(double[] column, int at) {
        return column[Math.min(at, column.length - 1)];
    }

    @Override
    public int size() {
        return size;
    }
}
