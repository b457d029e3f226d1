package fiji.plugin.likeness.track.metric;

import fiji.plugin.likeness.math.Stats;
import fiji.plugin.likeness.task.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Section 2.2: learns the metric by gradient projection. The unknown is the change D of A from {@code BASE I}, on an
 * orthonormal basis of the samples' principal directions. A penalty on D keeps a few dozen samples from deciding a
 * metric of hundreds of dimensions alone.
 */
final class Learning {
    private static final int HALVINGS = 10;
    private static final double FIRST_STEP = 40;
    private static final double PENALTY = 0.002;

    /**
     * A's eigenvalues keep this share of where they began. At 0, collapsing blinds the metric to the very shifts and
     * turns that the search must see.
     */
    private static final double LEAST_SHARE = 0.7;

    private final float[][] basis;
    private final List<Table> tables;
    private final int samples;

    /** The samples of one group, as far as learning needs them. */
    private static final class Table {
        private final int[] labels;
        private final DMatrixRMaj coordinates;
        private final double[][] plain;

        Table(Group group, Metric onBasis) {
            List<Metric.Projected> points =
                    group.patches().stream().map(onBasis::project).toList();
            labels = group.labels();
            coordinates = new DMatrixRMaj(
                    points.stream().map(Metric.Projected::coordinates).toArray(double[][]::new));
            plain = new double[labels.length][labels.length];
            for (int i = 0; i < labels.length; i++) {
                for (int j = 0; j < i; j++) {
                    plain[i][j] = points.get(i).plainDistance(points.get(j));
                }
            }
        }

        Collapse collapse(DMatrixRMaj change) {
            DMatrixRMaj inner =
                    CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(coordinates, change, null), coordinates, null);
            double[][] distances = new double[labels.length][labels.length];
            for (int i = 0; i < labels.length; i++) {
                for (int j = 0; j < i; j++) {
                    distances[i][j] =
                            Metric.BASE * plain[i][j] + inner.get(i, i) + inner.get(j, j) - 2 * inner.get(i, j);
                    distances[j][i] = distances[i][j];
                }
            }
            return new Collapse(labels, distances);
        }

        /** Eq. 7, summed as coordinates' L coordinates, with the Laplacian L of the pairs' slopes. */
        DMatrixRMaj gradient(Collapse collapse) {
            DMatrixRMaj laplacian = new DMatrixRMaj(labels.length, labels.length);
            for (int i = 0; i < labels.length; i++) {
                for (int j = 0; j < labels.length; j++) {
                    double slope = collapse.slope(i, j);
                    laplacian.add(i, j, -slope);
                    laplacian.add(i, i, slope);
                }
            }
            return CommonOps_DDRM.multTransA(coordinates, CommonOps_DDRM.mult(laplacian, coordinates, null), null);
        }
    }

    /** The objective at one D, as a mean over the samples. */
    final class State {
        private final DMatrixRMaj change;
        private final List<Collapse> collapses;

        State(DMatrixRMaj change) {
            this.change = change;
            collapses = tables.stream().map(table -> table.collapse(change)).toList();
        }

        double value() {
            double penalty = Arrays.stream(change.data).map(Stats::square).sum();
            return collapses.stream().mapToDouble(Collapse::value).sum() / samples + 0.5 * PENALTY * penalty;
        }

        DMatrixRMaj gradient() {
            DMatrixRMaj gradient = change.copy();
            CommonOps_DDRM.scale(PENALTY, gradient);
            for (int g = 0; g < tables.size(); g++) {
                CommonOps_DDRM.addEquals(gradient, 1.0 / samples, tables.get(g).gradient(collapses.get(g)));
            }
            return gradient;
        }
    }

    /** An eigenvalue of D with its vector. */
    private record Eigen(double value, DMatrixRMaj vector) {}

    Learning(List<Group> groups, float[][] basis, Workers workers) {
        this.basis = basis;
        Metric onBasis = new Metric(basis, new double[basis.length]);
        tables = workers.map(groups, group -> new Table(group, onBasis));
        samples = tables.stream().mapToInt(table -> table.labels.length).sum();
    }

    /** Up to {@code steps} steps of descent and projection, from an earlier metric. */
    State descend(Metric start, int steps) {
        State state = new State(carriedOver(start));
        double length = FIRST_STEP;
        for (int step = 0; step < steps; step++) {
            DMatrixRMaj gradient = state.gradient();
            State next = stepped(state, gradient, length);
            for (int i = 0; i < HALVINGS && next.value() > state.value(); i++) {
                length /= 2;
                next = stepped(state, gradient, length);
            }
            if (next.value() >= state.value()) {
                break;
            }
            state = next;
        }
        return state;
    }

    /** The objective of one group, by its place in the list. */
    Collapse collapse(State state, int group) {
        return state.collapses.get(group);
    }

    Metric metric(State state) {
        List<Eigen> eigens = decompose(state.change);
        float[][] axes = new float[basis.length][basis[0].length];
        for (int k = 0; k < axes.length; k++) {
            for (int j = 0; j < basis.length; j++) {
                Floats.add(axes[k], eigens.get(k).vector().get(j), basis[j]);
            }
        }
        return new Metric(axes, eigens.stream().mapToDouble(Eigen::value).toArray());
    }

    private State stepped(State from, DMatrixRMaj gradient, double length) {
        DMatrixRMaj projected = new DMatrixRMaj(basis.length, basis.length);
        for (Eigen eigen : decompose(CommonOps_DDRM.add(from.change, -length, gradient, null))) {
            CommonOps_DDRM.multAddTransB(eigen.value(), eigen.vector(), eigen.vector(), projected);
        }
        return new State(projected);
    }

    private DMatrixRMaj carriedOver(Metric metric) {
        DMatrixRMaj change = new DMatrixRMaj(basis.length, basis.length);
        List<float[]> axes = metric.axes();
        for (int k = 0; k < axes.size(); k++) {
            float[] axis = axes.get(k);
            DMatrixRMaj onBasis = new DMatrixRMaj(
                    Arrays.stream(basis).mapToDouble(b -> Floats.dot(b, axis)).toArray());
            CommonOps_DDRM.multAddTransB(metric.weight(k), onBasis, onBasis, change);
        }
        return change;
    }

    /** Largest first, and raised to the least that A may have: the projection that keeps A positive. */
    private static List<Eigen> decompose(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!solver.decompose(symmetric.copy())) {
            throw new IllegalStateException("The metric has no eigendecomposition");
        }
        return IntStream.range(0, symmetric.numRows)
                .mapToObj(k -> new Eigen(
                        Math.max(-(1 - LEAST_SHARE) * Metric.BASE, solver.getEigenvalue(k).real),
                        solver.getEigenVector(k)))
                .sorted(Comparator.comparingDouble(Eigen::value).reversed())
                .toList();
    }
}
