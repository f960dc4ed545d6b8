package filldown.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** A map or a flow as numbers: its value, its exact Jacobian, and how far a state is from rest. Not thread-safe. */
final class Law {
    /** Where a slope such as that of x·√x is 0 times infinity at 0, its limit is taken from this near. */
    private static final double BESIDE_ZERO = 1e-150;

    final int size;
    final boolean isFlow;
    final boolean isAffine;

    /** A usual size of each variable, above 0. */
    final double[] scale;

    private final Tape value;
    private final Tape withSlopes;
    private final Tape balance;
    private final double[] buffer;

    Law(Recurrence recurrence, List<Term> terms, boolean isFlow) {
        Calculus calculus = recurrence.calculus;
        this.size = recurrence.size();
        this.isFlow = isFlow;
        this.isAffine = Calculus.areAffine(terms);
        this.scale = scale(recurrence);
        List<Term> all = new ArrayList<>(terms);
        recurrence.states.forEach(state -> all.addAll(calculus.derivatives(terms, state)));
        List<Term> changes = isFlow
                ? terms
                : IntStream.range(0, size)
                        .mapToObj(index -> calculus.change(terms.get(index), recurrence.states.get(index)))
                        .toList();
        this.value = recurrence.tape(terms);
        this.withSlopes = recurrence.tape(all);
        this.balance = recurrence.tape(Stream.concat(changes.stream(), calculus.magnitudes(changes).stream())
                .toList());
        this.buffer = new double[size + size * size];
    }

    static Law of(Recurrence recurrence) {
        return new Law(recurrence, recurrence.law(), recurrence.flow != null);
    }

    /** From the sheet's first rows, leaving out those of a run that has already exploded. */
    private static double[] scale(Recurrence recurrence) {
        double[] scale = Vectors.of(recurrence.size(), variable -> {
            double[] sizes = IntStream.rangeClosed(0, Math.min(recurrence.length(), 400))
                    .mapToDouble(step -> Math.abs(recurrence.valueAt(variable, step)))
                    .filter(size -> size > 0)
                    .toArray();
            return Arrays.stream(sizes)
                    .filter(size -> size <= 1e6 * sizes[0])
                    .max()
                    .orElse(0);
        });
        double fallback = Vectors.largest(scale) > 0 ? Vectors.largest(scale) : 1;
        return Vectors.of(scale.length, index -> scale[index] > 0 ? scale[index] : fallback);
    }

    void set(Term input, double number) {
        Stream.of(value, withSlopes, balance).forEach(tape -> tape.set(input, number));
    }

    double[] at(double... state) {
        return value.at(state);
    }

    void step(double[] state) {
        value.at(state, state);
    }

    /** The value, then the Jacobian column by column. The array is written again by the next call. */
    double[] withSlopes(double[] state) {
        withSlopes.at(state, buffer);
        return buffer;
    }

    /** Takes one step of a map in place, carries a small displacement along, and gives the factor by which that grew. */
    double stretch(double[] state, double[] displacement) {
        withSlopes.at(state, buffer);
        if (size == 1) {
            state[0] = buffer[0];
            return Math.abs(buffer[1]);
        }
        System.arraycopy(buffer, 0, state, 0, size);
        double squares = 0;
        for (int row = 0; row < size; row++) {
            buffer[row] = 0;
            for (int column = 0; column < size; column++) {
                buffer[row] += buffer[size * (column + 1) + row] * displacement[column];
            }
            squares += buffer[row] * buffer[row] / (scale[row] * scale[row]);
        }
        double growth = Math.sqrt(squares);
        for (int row = 0; row < size; row++) {
            displacement[row] = growth > 0 && Double.isFinite(growth) ? buffer[row] / growth : scale[row];
        }
        return growth;
    }

    /** A displacement that leans towards no special direction. */
    double[] someDisplacement() {
        return Vectors.of(size, index -> scale[index] / Math.sqrt(2.0 + index));
    }

    RealMatrix jacobian(double[] state) {
        if (!Vectors.isFinite(withSlopes(state))) {
            withSlopes(Vectors.of(size, index -> state[index] == 0 ? BESIDE_ZERO : state[index]));
        }
        double[][] rows = new double[size][];
        Arrays.setAll(rows, row -> Vectors.of(size, column -> buffer[size * (column + 1) + row]));
        return MatrixUtils.createRealMatrix(rows);
    }

    /** The Jacobian of {@link #change}. */
    RealMatrix changeJacobian(double[] state) {
        return isFlow ? jacobian(state) : jacobian(state).subtract(MatrixUtils.createRealIdentityMatrix(size));
    }

    /** The change in a step, or the rate. It is 0 at an equilibrium. */
    double[] change(double... state) {
        return Arrays.copyOf(balance.at(state), size);
    }

    /** The largest change, as a share of the terms that it is the balance of. Below about 1e-15 it is rounding. */
    double imbalance(double... state) {
        double[] both = balance.at(state);
        return Vectors.distance(both, new double[size], Arrays.copyOfRange(both, size, 2 * size));
    }

    /** So many evaluations with slopes fit into a budget of elementary operations. */
    int affordable(long operations) {
        return (int) (operations / (withSlopes.cost() + 10));
    }
}
