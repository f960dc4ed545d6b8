package filldown.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Watches a run over windows that double in length, for what is too slow to arrive within the budget. */
final class Trend {
    private static final int WINDOWS = 4;

    private final Law law;
    private final List<Equilibrium> equilibria;
    private final List<double[][]> extents = new ArrayList<>();

    Trend(Law law, List<Equilibrium> equilibria) {
        this.law = law;
        this.equilibria = equilibria;
    }

    void openWindow() {
        extents.add(new double[][] {
            Vectors.of(law.size, index -> Double.POSITIVE_INFINITY),
            Vectors.of(law.size, index -> Double.NEGATIVE_INFINITY)
        });
    }

    void see(double[] state) {
        double[][] extent = extents.get(extents.size() - 1);
        for (int index = 0; index < law.size; index++) {
            extent[0][index] = Math.min(extent[0][index], state[index]);
            extent[1][index] = Math.max(extent[1][index], state[index]);
        }
    }

    /** How far each variable has ranged in the latest window. */
    double[] width() {
        double[][] extent = extents.get(extents.size() - 1);
        return Vectors.plus(extent[1], -1, extent[0]);
    }

    boolean isSteady() {
        int last = extents.size() - 1;
        double[] width = Vectors.of(law.size, index -> Math.max(width()[index], 1e-9 * law.scale[index]));
        return last > 0
                && IntStream.range(0, 2)
                        .allMatch(end ->
                                Vectors.distance(extents.get(last)[end], extents.get(last - 1)[end], width) < 0.005);
    }

    /** A steady approach to an equilibrium that does not repel, or steady growth that nothing lies in the way of. */
    Optional<LongRun> outcome(double[] state, double lyapunov) {
        if (extents.size() <= WINDOWS) {
            return Optional.empty();
        }
        for (Equilibrium equilibrium : equilibria) {
            double[] target = Vectors.array(equilibrium.state());
            double[] gaps = reaches(target);
            boolean attracts =
                    equilibrium.stability() != Stability.UNSTABLE && equilibrium.stability() != Stability.SADDLE;
            if (attracts
                    && gaps[WINDOWS - 1] < 0.02
                    && IntStream.range(1, WINDOWS).allMatch(window -> gaps[window] < 0.8 * gaps[window - 1])) {
                return Optional.of(LongRun.rest(
                        target, new Orbit(target, 1).spectrum(law).exponent(), " It gets there very slowly."));
            }
        }
        double[] sizes = reaches(new double[law.size]);
        boolean gains = IntStream.range(2, WINDOWS)
                .allMatch(window -> sizes[window] - sizes[window - 1] > 1.2 * (sizes[window - 1] - sizes[window - 2])
                        && sizes[window - 1] > sizes[window - 2] * (1 + 1e-6));
        boolean clear = law.isAffine
                || sizes[WINDOWS - 1] > 10
                        && equilibria.stream()
                                .allMatch(equilibrium -> Vectors.largest(Vectors.array(equilibrium.state()))
                                        < Vectors.largest(state) / 10);
        return gains && clear
                ? Optional.of(LongRun.unbounded(
                        law.isAffine ? new Orbit(state, 1).spectrum(law).exponent() : lyapunov))
                : Optional.empty();
    }

    /** The farthest that the run got from a point, in each of the last windows. */
    private double[] reaches(double[] point) {
        return extents.subList(extents.size() - WINDOWS, extents.size()).stream()
                .mapToDouble(extent -> Math.max(
                        Vectors.distance(extent[0], point, law.scale), Vectors.distance(extent[1], point, law.scale)))
                .toArray();
    }
}
