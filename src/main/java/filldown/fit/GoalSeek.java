package filldown.fit;

import filldown.calc.Values;
import filldown.formula.Decimals;
import filldown.formula.SheetCell;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Makes one cell a wanted value by changing another. It looks outward from the present value, so it finds a near solution. */
public final class GoalSeek {
    /** In cells calculated. */
    private static final long BUDGET = 200_000_000;

    private static final double WIDENING = 1.35;
    private static final int EVALUATIONS = 200;

    private final Workbook workbook;
    private final SheetCell target;
    private final double wanted;
    private final SheetCell changed;

    private GoalSeek(Workbook workbook, SheetCell target, double wanted, SheetCell changed) {
        this.workbook = workbook;
        this.target = target;
        this.wanted = wanted;
        this.changed = changed;
    }

    /** @throws Refusal that says so where there is no solution */
    public static double solve(Values values, SheetCell target, double wanted, SheetCell changed) {
        double start = Unknown.unbounded(changed).typedIn(values.workbook());
        if (values.workbook()
                                .sheet(target.sheet())
                                .formula(
                                        target.address().row(), target.address().column())
                        == null
                || !values.isLive(target)) {
            throw new Refusal(
                    target.address() + " must hold a live formula that depends on " + changed.address() + ".");
        }
        GoalSeek seek = new GoalSeek(values.workbook(), target, wanted, changed);
        double unit = start == 0 ? 1 : Math.abs(start);
        long trials = Math.max(60, BUDGET / (values.size() + 1000));
        NavigableMap<Double, Double> misses = new TreeMap<>(Map.of(start, seek.miss(start)));
        for (double reach = 1e-3; reach < 1e13 && misses.size() < trials; reach *= WIDENING) {
            // Both even steps and factors, as a solution may lie between the start and 0, and very near to 0.
            for (double trial : new double[] {start, start + unit * reach, start - unit * reach, start / (1 + reach)}) {
                OptionalDouble root = seek.rootBeside(trial, misses);
                if (root.isPresent()) {
                    return root.getAsDouble();
                }
            }
        }
        return seek.touching(misses);
    }

    private double miss(double trial) {
        return Double.isFinite(trial)
                ? Values.of(workbook.withNumber(changed, trial)).number(target) - wanted
                : Double.NaN;
    }

    private OptionalDouble rootBeside(double trial, NavigableMap<Double, Double> misses) {
        double miss = misses.computeIfAbsent(trial, this::miss);
        return miss == 0
                ? OptionalDouble.of(trial)
                : Stream.of(misses.lowerEntry(trial), misses.higherEntry(trial))
                        .filter(other -> other != null && Math.signum(other.getValue()) * Math.signum(miss) < 0)
                        .flatMapToDouble(other ->
                                between(trial, other.getKey(), Math.min(Math.abs(miss), Math.abs(other.getValue())))
                                        .stream())
                        .findFirst();
    }

    /** The sign also changes at a pole or a jump, where the miss does not become small. */
    private OptionalDouble between(double one, double other, double missAtTheEnds) {
        try {
            double root = new BrentSolver(1e-16, Double.MIN_NORMAL, 0)
                    .solve(EVALUATIONS, this::miss, Math.min(one, other), Math.max(one, other));
            double tidy = new BigDecimal(root, new MathContext(12)).doubleValue();
            boolean small = Math.abs(miss(root)) <= Math.max(1e-6 * missAtTheEnds, 1e-12 * Math.abs(wanted));
            return small
                    ? OptionalDouble.of(
                            Math.abs(miss(tidy)) <= Math.max(Math.abs(miss(root)), 1e-13 * Math.abs(wanted))
                                    ? tidy
                                    : root)
                    : OptionalDouble.empty();
        } catch (MathRuntimeException noRoot) {
            return OptionalDouble.empty();
        }
    }

    /** The cell may only touch the wanted value, or cross it twice between two trials. */
    private double touching(NavigableMap<Double, Double> misses) {
        misses.values().removeIf(miss -> miss.isNaN());
        if (Set.copyOf(misses.values()).size() <= 1) {
            throw new Refusal(
                    target.address() + " does not follow " + changed.address() + ". Choose a cell that it depends on.");
        }
        Map.Entry<Double, Double> nearest =
                Collections.min(misses.entrySet(), Comparator.comparingDouble(entry -> Math.abs(entry.getValue())));
        double low = Objects.requireNonNullElse(misses.lowerKey(nearest.getKey()), nearest.getKey());
        double high = Objects.requireNonNullElse(misses.higherKey(nearest.getKey()), nearest.getKey());
        double closest = new BrentOptimizer(
                        1e-12, Double.MIN_NORMAL, (iteration, before, now) -> iteration > EVALUATIONS)
                .optimize(
                        new MaxEval(2 * EVALUATIONS),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, nearest.getKey()),
                        new UnivariateObjectiveFunction(trial -> Math.signum(nearest.getValue()) * miss(trial)))
                .getPoint();
        boolean touches = low < nearest.getKey()
                && nearest.getKey() < high
                && Math.abs(miss(closest)) <= 1e-9 * Math.min(Math.abs(miss(low)), Math.abs(miss(high)));
        return (touches ? OptionalDouble.of(closest) : between(low, closest, Math.abs(nearest.getValue())))
                .orElseThrow(() -> new Refusal("No solution was found: for " + changed.address() + " from "
                        + Decimals.shortText(misses.firstKey(), 2) + " to "
                        + Decimals.shortText(misses.lastKey(), 2) + ", the nearest that " + target.address()
                        + " came is "
                        + Decimals.shortText(wanted + nearest.getValue(), 6) + "."));
    }
}
