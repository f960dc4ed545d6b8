package filldown.dynamics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * An equilibrium, or a cycle of a map, found by Newton's method with exact slopes.
 *
 * @param state one of its points
 */
record Orbit(double[] state, int period) {
    private static final int MOST_ITERATIONS = 70;
    private static final double AT_REST = 1e-13;

    /** Empty where the method does not settle from {@code guess}. */
    static Optional<Orbit> near(Law law, double[] guess, int period) {
        double[] state = guess;
        for (int iteration = 0; iteration < MOST_ITERATIONS && Vectors.isFinite(state); iteration++) {
            Orbit trial = new Orbit(state, period);
            double[] change = period == 1 ? law.change(state) : Vectors.plus(trial.after(law, period), -1, state);
            double[] correction =
                    Vectors.largest(change) == 0 ? change : solve(trial.changeJacobian(law), change, law.scale, state);
            double[] next = zeroed(Vectors.plus(state, -1, correction), state, law.scale);
            double stride = Vectors.distance(next, state, state);
            boolean atRest = period == 1
                    ? law.imbalance(state) <= AT_REST
                    : Vectors.apart(state, trial.after(law, period), law.scale) <= 1e-11;
            if (atRest && (stride < 1e-7 || period == 1 && law.imbalance(state) <= RootScan.NOISE && stride < 1e-3)) {
                return Optional.of(stride < 1e-7 ? new Orbit(next, period) : trial);
            } else if (stride < 1e-15 || Vectors.distance(next, new double[law.size], law.scale) > 1e15) {
                break;
            }
            state = next;
        }
        return Optional.empty();
    }

    /** A variable that collapses towards 0 is put there, as it would otherwise never be at rest beside its own size. */
    private static double[] zeroed(double[] next, double[] before, double[] scale) {
        return Vectors.of(
                next.length,
                index -> Math.abs(next[index]) < Math.max(1e-13 * Math.abs(before[index]), 1e-17 * scale[index])
                        ? 0
                        : next[index]);
    }

    /** Rows and columns are first brought to one size. A singular matrix gives the shortest of its solutions. */
    private static double[] solve(RealMatrix matrix, double[] right, double[] scale, double[] state) {
        int size = right.length;
        if (size == 1) {
            return new double[] {right[0] / matrix.getEntry(0, 0)};
        }
        double[] units = Vectors.of(size, index -> Math.max(scale[index], Math.abs(state[index])));
        double[][] rows = new double[size][];
        double[] scaled = new double[size];
        for (int row = 0; row < size; row++) {
            double[] entries = matrix.getRow(row);
            Arrays.setAll(entries, column -> entries[column] * units[column]);
            double largest = Math.max(Vectors.largest(entries), Double.MIN_NORMAL);
            rows[row] = Vectors.times(1 / largest, entries);
            scaled[row] = right[row] / largest;
            if (!Double.isFinite(largest + scaled[row])) {
                return Vectors.times(Double.NaN, right);
            }
        }
        RealMatrix even = MatrixUtils.createRealMatrix(rows);
        DecompositionSolver exact = new LUDecomposition(even, 1e-12).getSolver();
        RealVector solution = (exact.isNonSingular() ? exact : new SingularValueDecomposition(even).getSolver())
                .solve(new ArrayRealVector(scaled));
        return Vectors.of(size, index -> solution.getEntry(index) * units[index]);
    }

    double[] after(Law law, int steps) {
        double[] moved = state.clone();
        for (int step = 0; step < steps; step++) {
            law.step(moved);
        }
        return moved;
    }

    /** Of the whole way round. */
    RealMatrix jacobian(Law law) {
        RealMatrix product = law.jacobian(state);
        double[] point = state.clone();
        for (int step = 1; step < period; step++) {
            law.step(point);
            product = law.jacobian(point).multiply(product);
        }
        return product;
    }

    RealMatrix changeJacobian(Law law) {
        return period == 1
                ? law.changeJacobian(state)
                : jacobian(law).subtract(MatrixUtils.createRealIdentityMatrix(law.size));
    }

    Spectrum spectrum(Law law) {
        return Spectrum.of(jacobian(law), law.scale, law.isFlow);
    }

    /** Whether it really comes round sooner, to within {@code tolerance}. */
    boolean repeatsSooner(Law law, double tolerance) {
        return IntStream.range(1, period)
                .anyMatch(
                        steps -> period % steps == 0 && Vectors.apart(state, after(law, steps), law.scale) < tolerance);
    }

    /** Whether {@code point} is one of its points. */
    boolean passes(Law law, double[] point) {
        return IntStream.range(0, period).anyMatch(steps -> {
            double[] own = after(law, steps);
            return Vectors.apart(own, point, Vectors.times(1e-3, law.scale)) < 1e-6;
        });
    }
}
