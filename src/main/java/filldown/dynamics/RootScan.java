package filldown.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Finds the equilibria of one variable. The change is sampled over many orders of magnitude, its turning points are
 * added, and Brent's method closes in on each change of sign. A turning point that touches 0 is a double root.
 */
final class RootScan {
    /** A change that is a smaller share of its own terms has no sign that can be trusted. */
    static final double NOISE = 4e-15;

    private static final int EVEN_POINTS = 20;
    private static final int EVALUATIONS = 300;

    record Root(double at, boolean isDouble) {}

    private final Law law;
    private final double reach;
    private final List<Root> roots = new ArrayList<>();
    private boolean hasPlateau;

    /** @param density samples for each factor of ten */
    RootScan(Law law, int density) {
        this.law = law;
        double decades = Math.log10(law.scale[0]);
        int low = (int) Math.max(-290, Math.min(-12, decades - 9));
        int high = (int) Math.min(290, Math.max(15, decades + 9));
        this.reach = Math.pow(10, high);
        DoubleStream sizes = DoubleStream.concat(
                IntStream.rangeClosed(low * density, high * density)
                        .mapToDouble(step -> Math.pow(10, (double) step / density)),
                IntStream.rangeClosed(0, EVEN_POINTS * density)
                        .mapToDouble(step -> 2 * law.scale[0] * step / (EVEN_POINTS * density)));
        double[] grid = sizes.flatMap(size -> DoubleStream.of(-size + 0.0, size))
                .sorted()
                .toArray();
        Set<Double> turns = turningPoints(grid);
        scan(
                DoubleStream.concat(Arrays.stream(grid), turns.stream().mapToDouble(Double::doubleValue))
                        .sorted()
                        .toArray(),
                turns);
    }

    List<Root> roots() {
        return roots;
    }

    double reach() {
        return reach;
    }

    /** Whether a whole stretch of values is at rest. */
    boolean hasPlateau() {
        return hasPlateau;
    }

    private double slope(double at) {
        return law.withSlopes(new double[] {at})[1] - (law.isFlow ? 0 : 1);
    }

    private double change(double at) {
        return law.change(at)[0];
    }

    private Set<Double> turningPoints(double[] grid) {
        Set<Double> turns = new HashSet<>();
        double before = Double.NaN;
        for (int index = 0; index < grid.length; index++) {
            double slope = slope(grid[index]);
            if (slope == 0 && before != 0) {
                turns.add(grid[index]);
            } else if (Math.signum(slope) * Math.signum(before) < 0 && turns.size() < EVALUATIONS) {
                solve(this::slope, grid[index - 1], grid[index]).ifPresent(turns::add);
            }
            before = slope;
        }
        return turns;
    }

    /** Walks from one point with a sign to the next, and looks at what lies between them. */
    private void scan(double[] grid, Set<Double> turns) {
        double last = Double.NaN;
        List<Double> quiet = new ArrayList<>();
        for (double point : grid) {
            double imbalance = law.imbalance(point);
            if (imbalance <= NOISE) {
                quiet.add(point);
                continue;
            }
            double next = Double.isNaN(imbalance) ? Double.NaN : point;
            between(last, quiet, next, turns);
            quiet.clear();
            last = next;
        }
        between(last, quiet, Double.NaN, turns);
    }

    private void between(double from, List<Double> quiet, double to, Set<Double> turns) {
        double signs = Math.signum(change(from)) * Math.signum(change(to));
        boolean wide = !quiet.isEmpty()
                && quiet.get(quiet.size() - 1) - quiet.get(0) > 1e-3 * Math.max(law.scale[0], Math.abs(quiet.get(0)));
        if (wide) {
            // A change that fades below the smallest number, or below the rounding of a huge state, is not at rest.
            boolean fades = Math.abs(change(from)) < 1e-100
                    || Math.abs(change(to)) < 1e-100
                    || quiet.stream().allMatch(point -> Math.abs(point) > 1e6 * law.scale[0]);
            hasPlateau |= !fades;
        } else if (quiet.contains(0.0)) {
            roots.add(new Root(
                    0,
                    Math.abs(slope(0))
                                    <= NOISE
                                            * Math.max(Math.abs(slope(law.scale[0])), Math.abs(slope(law.scale[0] / 3)))
                            || quiet.size() > 2 && signs > 0));
        } else if (quiet.stream().anyMatch(turns::contains)
                && Math.abs(slope(quiet.get(0))) < 1e-5 * Math.abs(slope(1.01 * quiet.get(0)))) {
            roots.add(
                    new Root(quiet.stream().filter(turns::contains).findFirst().orElseThrow(), true));
        } else if (signs < 0 && roots.size() < EVALUATIONS) {
            solve(this::change, from, to).stream()
                    .filter(this::isRoot)
                    .forEach(root -> roots.add(new Root(root, false)));
        } else if (!quiet.isEmpty() && change(quiet.get(0)) == 0 && Math.abs(quiet.get(0)) < 1e6 * law.scale[0]) {
            roots.add(new Root(quiet.get(0), false));
        }
    }

    /** The sign also changes at a pole and at a jump, where the change is not small. */
    private boolean isRoot(double at) {
        double here = Math.abs(change(at));
        return here <= 1e-4 * Math.min(Math.abs(change(at * (1 + 1e-8))), Math.abs(change(at * (1 - 1e-8))))
                || law.imbalance(at) < 1e-12;
    }

    private static OptionalDouble solve(DoubleUnaryOperator function, double from, double to) {
        try {
            return OptionalDouble.of(
                    new BrentSolver(1e-16, Double.MIN_NORMAL, 0).solve(EVALUATIONS, function::applyAsDouble, from, to));
        } catch (MathRuntimeException noRoot) {
            return OptionalDouble.empty();
        }
    }
}
