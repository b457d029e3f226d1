package fiji.plugin.likeness.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** An eigenvalue of a symmetric matrix, and its eigenvector as a column of unit length. */
public record Eigenpair(double value, DMatrixRMaj vector) {
    /** All of a matrix, which stays as it is, from the largest value down. */
    public static List<Eigenpair> of(DMatrixRMaj symmetric) {
        List<Eigenpair> pairs = new ArrayList<>();
        if (symmetric.numRows > 0) {
            EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
            if (!solver.decompose(symmetric.copy())) {
                throw new ArithmeticException("The eigenvalues of a symmetric matrix did not converge");
            }
            for (int i = 0; i < symmetric.numRows; i++) {
                pairs.add(new Eigenpair(solver.getEigenvalue(i).real, solver.getEigenVector(i)));
            }
            pairs.sort(Comparator.comparingDouble(pair -> -pair.value));
        }
        return pairs;
    }
}
