package fiji.plugin.likeness.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * A scatter matrix, kept as its leading eigenvectors and eigenvalues. Immutable.
 *
 * <p>Adding vectors never forms the full matrix. The old axes and what the new vectors add to them are a sufficient
 * spanning set, in which the eigenproblem is small (Kim, Stenger, Kittler and Cipolla, IJCV 2011).
 */
public final class Eigenspace {
    /** An eigenvalue below this share of the largest is rounding. */
    private static final double NEGLIGIBLE = 1e-10;

    private final DMatrixRMaj axes;
    private final double[] values;

    private Eigenspace(DMatrixRMaj axes, double[] values) {
        this.axes = axes;
        this.values = values;
    }

    /** The scatter of no vectors. */
    public static Eigenspace empty(int dimensions) {
        return new Eigenspace(new DMatrixRMaj(0, dimensions), new double[0]);
    }

    public int rank() {
        return values.length;
    }

    /** A copy of the orthonormal eigenvectors, one a row. */
    public DMatrixRMaj axes() {
        return axes.copy();
    }

    /** The eigenvalue of an axis; they descend. */
    public double value(int axis) {
        return values[axis];
    }

    public Eigenspace times(double factor) {
        return new Eigenspace(
                axes, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    /**
     * This scatter plus the weighted outer products of some rows, cut to {@code maxRank} axes. A negative weight takes
     * back what was added before.
     */
    public Eigenspace plus(DMatrixRMaj rows, double[] weights, int maxRank) {
        DMatrixRMaj span = sufficientSpan(rows);
        DMatrixRMaj coordinates = CommonOps_DDRM.multTransB(rows, span, null);
        DMatrixRMaj weighted = coordinates.copy();
        CommonOps_DDRM.multRows(weights, weighted);
        DMatrixRMaj scatter = CommonOps_DDRM.multTransA(coordinates, weighted, null);
        for (int i = 0; i < rank(); i++) {
            scatter.add(i, i, values[i]);
        }
        Eigenspace rotation = decompose(scatter, maxRank);
        return rotation.rank() == 0
                ? empty(axes.numCols)
                : new Eigenspace(CommonOps_DDRM.mult(rotation.axes, span, null), rotation.values);
    }

    /** Orthonormal rows that span the axes and the given rows. They start with the axes, up to their signs. */
    private DMatrixRMaj sufficientSpan(DMatrixRMaj rows) {
        DMatrixRMaj both = new DMatrixRMaj(rank() + rows.numRows, axes.numCols);
        CommonOps_DDRM.insert(axes, both, 0, 0);
        CommonOps_DDRM.insert(rows, both, rank(), 0);
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(both.numCols, both.numRows);
        // False only reports dependent columns, for which Q is still orthonormal.
        qr.decompose(CommonOps_DDRM.transpose(both, null));
        return CommonOps_DDRM.transpose(qr.getQ(null, true), null);
    }

    private static Eigenspace decompose(DMatrixRMaj symmetric, int maxRank) {
        int size = symmetric.numRows;
        double floor = NEGLIGIBLE * CommonOps_DDRM.elementMaxAbs(symmetric);
        if (floor == 0) {
            return empty(size);
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(symmetric)) {
            throw new ArithmeticException("The eigenvalues of a scatter matrix did not converge");
        }
        List<Integer> kept = IntStream.range(0, size)
                .filter(i -> eigen.getEigenvalue(i).real > floor)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .limit(maxRank)
                .toList();
        DMatrixRMaj axes = new DMatrixRMaj(kept.size(), size);
        for (int row = 0; row < kept.size(); row++) {
            System.arraycopy(eigen.getEigenVector(kept.get(row)).data, 0, axes.data, row * size, size);
        }
        return new Eigenspace(
                axes,
                kept.stream().mapToDouble(i -> eigen.getEigenvalue(i).real).toArray());
    }
}
