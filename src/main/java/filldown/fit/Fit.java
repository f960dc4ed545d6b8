package filldown.fit;

import filldown.calc.Values;
import filldown.dynamics.Curve;
import filldown.formula.SheetCell;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;

/** A question to the cells: which values of the unknowns bring the model nearest to the observations? Not thread-safe. */
public final class Fit {
    private static final int MOST_UNKNOWNS = 12;
    private static final int PROFILE_POINTS = 41;

    /** Is told the work done, from 0 to 1, and the least RMSE so far. It answers whether to go on. */
    public interface Watcher {
        boolean proceed(double share, double rmse);
    }

    private final Values values;
    private final Pairing pairing;
    private final List<Unknown> unknowns;
    private final boolean logarithmic;
    private final double[] observed;

    /** @param logarithmic whether a residual is the difference of logarithms, so that a miss of 1% counts alike everywhere */
    public Fit(Values values, Pairing pairing, List<Unknown> unknowns, boolean logarithmic) {
        this.values = values;
        this.pairing = pairing;
        this.unknowns = unknowns.stream()
                .map(any -> new Unknown(
                        values.workbook().locate(any.cell().asRange()).cell(0), any.min(), any.max()))
                .toList();
        this.logarithmic = logarithmic;
        this.observed = pairing.pairs().stream()
                .mapToDouble(pair -> scaled(values.number(pair.observed())))
                .toArray();
        if (this.unknowns.stream().map(Unknown::cell).distinct().count() < unknowns.size()
                || unknowns.size() > MOST_UNKNOWNS) {
            throw new Refusal("A fit varies up to " + MOST_UNKNOWNS + " cells, each named once.");
        } else if (!Arrays.stream(observed).allMatch(Double::isFinite)) {
            throw new Refusal(
                    "Log residuals need observations above 0. Use plain residuals, or empty the cells that hold 0.");
        } else if (pairing.pairs().stream().anyMatch(pair -> !values.isLive(pair.model()))) {
            throw new Refusal("The model depends on a formula that Filldown cannot calculate, so it cannot be fitted.");
        } else if (this.unknowns.stream().anyMatch(unknown -> pairing.observed().contains(unknown.cell()))) {
            throw new Refusal("An observation cannot be varied. Give the model's start a cell of its own.");
        }
    }

    public Pairing pairing() {
        return pairing;
    }

    public List<Unknown> unknowns() {
        return unknowns;
    }

    /** An unknown's symbol, or else its address. */
    public String name(int index) {
        SheetCell cell = unknowns.get(index).cell();
        return Parameters.at(values.workbook(), cell).symbol();
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** The numbers that the unknowns' cells hold now. */
    public double[] present() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.typedIn(values.workbook()))
                .toArray();
    }

    /** @throws Refusal where there is nothing to vary, too little to fit to, or no trial gives numbers */
    public double[] search(Watcher watcher) {
        requireEnough();
        return new Search(this, watcher, values.size()).best();
    }

    /** How well these values fit, and how closely the data pin them down. */
    public FitReport report(double[] estimates) {
        requireEnough();
        return new Assessment(this, estimates).report();
    }

    /** Observed less model; NaN where the model has no number. */
    public double[] residuals(double[] trial) {
        double[] model = model(trial);
        return IntStream.range(0, model.length)
                .mapToDouble(index -> observed[index] - scaled(model[index]))
                .toArray();
    }

    /** The model at each observation. */
    public double[] model(double[] trial) {
        Values tried = Values.of(with(trial));
        return pairing.pairs().stream()
                .mapToDouble(pair -> tried.number(pair.model()))
                .toArray();
    }

    public double[] observations() {
        return pairing.pairs().stream()
                .mapToDouble(pair -> values.number(pair.observed()))
                .toArray();
    }

    public double[] times() {
        return pairing.pairs().stream().mapToDouble(Pairing.Pair::time).toArray();
    }

    public double sse(double[] trial) {
        return StatUtils.sumSq(residuals(trial));
    }

    /** The RMSE as one unknown moves to either side of its estimate, with the others held. */
    public Curve profile(double[] estimates, int index, double reach) {
        double[] xs = IntStream.range(0, PROFILE_POINTS)
                .mapToDouble(point ->
                        unknowns.get(index).clamp(estimates[index] + reach * (2.0 * point / (PROFILE_POINTS - 1) - 1)))
                .toArray();
        return new Curve(
                xs,
                Arrays.stream(xs)
                        .map(x -> {
                            double[] trial = estimates.clone();
                            trial[index] = x;
                            return Math.sqrt(sse(trial) / observed.length);
                        })
                        .toArray());
    }

    /** The workbook with these values, and with live columns of residuals unless a cell already sums them. */
    public Workbook applied(double[] estimates) {
        Workbook fitted = with(estimates);
        return new ResidualColumns(this).addedTo(fitted, sse(estimates), sse(present()), values);
    }

    /** The slope of each residual by each unknown, from central differences; one-sided at a bound or an overflow. */
    RealMatrix slopes(double[] at, List<Integer> free, Function<double[], double[]> residuals) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(observed.length, free.size());
        for (int column = 0; column < free.size(); column++) {
            int index = free.get(column);
            double reach = 3e-6 * (at[index] == 0 ? 1e-3 : Math.abs(at[index]));
            List<double[]> ends = Stream.of(-reach, reach)
                    .map(step -> {
                        double[] moved = at.clone();
                        moved[index] = unknowns.get(index).clamp(at[index] + step);
                        return moved;
                    })
                    .collect(Collectors.toList());
            List<double[]> misses = ends.stream().map(residuals).collect(Collectors.toList());
            for (int side = 0; side < 2; side++) {
                if (!Double.isFinite(StatUtils.sumSq(misses.get(side)))) {
                    ends.set(side, at);
                    misses.set(side, residuals.apply(at));
                }
            }
            RealVector slope = new ArrayRealVector(misses.get(1))
                    .subtract(new ArrayRealVector(misses.get(0)))
                    .mapDivide(ends.get(1)[index] - ends.get(0)[index]);
            slopes.setColumnVector(column, slope.map(entry -> Double.isFinite(entry) ? entry : 0));
        }
        return slopes;
    }

    /** The observations on the scale of the residuals. */
    double[] targets() {
        return observed;
    }

    private Workbook with(double[] trial) {
        Workbook workbook = values.workbook();
        for (int index = 0; index < trial.length; index++) {
            workbook = workbook.withNumber(unknowns.get(index).cell(), trial[index]);
        }
        return workbook;
    }

    private double scaled(double number) {
        return logarithmic ? Math.log(number) : number;
    }

    private void requireEnough() {
        if (unknowns.isEmpty()) {
            throw new Refusal("Choose at least one parameter to vary.");
        } else if (observed.length <= unknowns.size()) {
            throw new Refusal("There are too few points: " + observed.length + " cannot pin down " + unknowns.size()
                    + " parameters. Add observations, or vary fewer."
                    + (pairing.unmatched() > 0
                            ? " The model has no row for " + pairing.unmatched() + " of the times."
                            : ""));
        }
    }
}
