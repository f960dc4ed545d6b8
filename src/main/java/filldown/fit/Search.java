package filldown.fit;

import filldown.workbook.Refusal;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.Pair;

/**
 * Levenberg-Marquardt from the present values, and then from the best of many seeded guesses, until several descents
 * agree or the budget is spent. Each descent first goes in logarithms, where a start that is a hundred times off is
 * only a few steps away, and then in plain values, where a parameter can change its sign.
 */
final class Search {
    private static final int GUESSES_PER_UNKNOWN = 30;
    private static final int DESCENTS_PER_ROUND = 4;
    private static final int MOST_ROUNDS = 10;
    private static final int AGREEING = 3;
    private static final int MOST_ITERATIONS = 150;
    private static final int MOST_TRIALS = 60_000;

    /** In cells calculated. It comes to some tens of seconds. */
    private static final long BUDGET = 400_000_000;

    /** Far more than any residual, and still small enough to square. */
    private static final double PENALTY = 1e120;

    private static final class Stopped extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;
    }

    private final Fit fit;
    private final Fit.Watcher watcher;
    private final List<Unknown> unknowns;
    private final int budget;
    private final Random random = new Random(1);
    private int trials;
    private double[] best;
    private double least = Double.POSITIVE_INFINITY;

    Search(Fit fit, Fit.Watcher watcher, int cells) {
        this.fit = fit;
        this.watcher = watcher;
        this.unknowns = fit.unknowns();
        this.budget = (int) Math.max(100, Math.min(MOST_TRIALS, BUDGET / (cells + 1000)));
        this.best = clamped(fit.present());
    }

    double[] best() {
        double[] start = best;
        List<Double> ends = new ArrayList<>();
        double[] own = start;
        try {
            own = descend(start);
            ends.add(sse(own));
            for (int round = 0; round < MOST_ROUNDS && !isSettled(ends, round); round++) {
                for (double[] guess : guesses(round % 2 == 0 ? start : best, round)) {
                    ends.add(isSettled(ends, round) ? Double.NaN : sse(descend(guess)));
                }
            }
        } catch (Stopped budgetOrCancelled) {
            ends.clear();
        }
        if (!Double.isFinite(least)) {
            throw new Refusal(
                    "The model gave no number at some observation, whatever was tried. Check its column for errors, or give it a better start.");
        }
        // Where restarts only find the same fit again, the values nearest to the user's own are the ones to give.
        return fit.sse(own) <= least * (1 + 1e-12) ? own : best;
    }

    /** Descents also agree on a flat stretch where a parameter has stopped mattering, which does not count. */
    private boolean isSettled(List<Double> ends, int round) {
        boolean agree = least <= 1e-24 * StatUtils.sumSq(fit.targets())
                || ends.stream().filter(end -> end <= least * (1 + 1e-7)).count() >= AGREEING;
        return agree && (round >= MOST_ROUNDS / 2 || new Assessment(fit, best).isSound());
    }

    private List<double[]> guesses(double[] around, int round) {
        double decades = 2.3 + round / 3.0;
        return Stream.generate(() -> clamped(IntStream.range(0, around.length)
                        .mapToDouble(index -> guess(unknowns.get(index), around[index], decades))
                        .toArray()))
                .limit((long) GUESSES_PER_UNKNOWN * around.length)
                .map(guess -> Map.entry(guess, sse(guess)))
                .filter(tried -> Double.isFinite(tried.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(DESCENTS_PER_ROUND)
                .map(Map.Entry::getKey)
                .toList();
    }

    private double guess(Unknown unknown, double around, double decades) {
        if (Double.isFinite(unknown.max() - unknown.min()) && random.nextBoolean()) {
            return unknown.min() + random.nextDouble() * (unknown.max() - unknown.min());
        }
        double sign = random.nextInt(around == 0 ? 2 : 12) == 0 ? -1 : 1;
        return sign * (around == 0 ? 1 : around) * Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }

    /** A parameter that has run into its bound is held there while the others finish. */
    private double[] descend(double[] start) {
        List<Integer> all = IntStream.range(0, start.length).boxed().toList();
        double[] point = Double.isFinite(sse(start)) ? minimised(minimised(start, all, true), all, false) : start;
        List<Integer> inside = all.stream()
                .filter(index -> point[index] > unknowns.get(index).min()
                        && point[index] < unknowns.get(index).max())
                .toList();
        return inside.size() == all.size() || inside.isEmpty()
                ? point
                : minimised(minimised(point, inside, false), all, false);
    }

    private double[] minimised(double[] start, List<Integer> free, boolean inLogarithms) {
        Descent descent = new Descent(start, free, inLogarithms);
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(inLogarithms ? 1e-9 : 1e-15)
                    .withParameterRelativeTolerance(1e-12)
                    .withOrthoTolerance(1e-12)
                    .optimize(new LeastSquaresBuilder()
                            .model(descent)
                            .lazyEvaluation(true)
                            .start(new ArrayRealVector(free.size(), 1))
                            .target(new double[fit.targets().length])
                            .maxIterations(MOST_ITERATIONS)
                            .maxEvaluations(3 * MOST_ITERATIONS)
                            .build());
        } catch (MathRuntimeException noFurther) {
            // The optimiser throws when it cannot improve. Its best point so far is still its result.
            return descent.lowest;
        }
        return descent.lowest;
    }

    private double[] residuals(double[] point) {
        if (++trials > budget || !watcher.proceed((double) trials / budget, Math.sqrt(least / fit.targets().length))) {
            throw new Stopped();
        }
        double[] residuals = fit.residuals(point);
        if (StatUtils.sumSq(residuals) < least) {
            least = StatUtils.sumSq(residuals);
            best = point.clone();
        }
        return residuals;
    }

    private double sse(double[] point) {
        return StatUtils.sumSq(residuals(point));
    }

    private double[] clamped(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(index -> unknowns.get(index).clamp(Math.max(-1e300, Math.min(1e300, point[index]))))
                .toArray();
    }

    /** The optimiser sees each free parameter as a number that starts at 1, whatever its real size. */
    private final class Descent implements ValueAndJacobianFunction {
        private final double[] start;
        private final List<Integer> free;
        private final boolean inLogarithms;
        private double[] lowest;
        private double lowestSse = Double.POSITIVE_INFINITY;

        Descent(double[] start, List<Integer> free, boolean inLogarithms) {
            this.start = start;
            this.free = free;
            this.inLogarithms = inLogarithms;
            this.lowest = start;
        }

        private double[] point(double[] scaled) {
            double[] point = start.clone();
            for (int place = 0; place < scaled.length; place++) {
                double from = start[free.get(place)];
                double step = Double.isNaN(scaled[place]) ? 0 : scaled[place] - 1;
                point[free.get(place)] = from == 0 ? step : inLogarithms ? from * Math.exp(step) : from + from * step;
            }
            return clamped(point);
        }

        @Override
        public RealVector computeValue(double[] scaled) {
            double[] point = point(scaled);
            double[] residuals = residuals(point);
            if (StatUtils.sumSq(residuals) < lowestSse) {
                lowestSse = StatUtils.sumSq(residuals);
                lowest = point;
            }
            return new ArrayRealVector(residuals).map(residual -> Math.abs(residual) < PENALTY ? residual : PENALTY);
        }

        @Override
        public RealMatrix computeJacobian(double[] scaled) {
            double[] point = point(scaled);
            RealMatrix slopes = fit.slopes(point, free, Search.this::residuals);
            for (int place = 0; place < scaled.length; place++) {
                double from = start[free.get(place)];
                slopes.setColumnVector(
                        place,
                        slopes.getColumnVector(place)
                                .mapMultiply(from == 0 ? 1 : inLogarithms ? point[free.get(place)] : from));
            }
            return slopes;
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector scaled) {
            return new Pair<>(computeValue(scaled.toArray()), computeJacobian(scaled.toArray()));
        }
    }
}
