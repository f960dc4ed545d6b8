package filldown.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;

/** Judges a set of estimates by the slopes of the residuals there, whichever way they were found. */
final class Assessment {
    /** The slopes are good to about ten digits, so a direction that they feel less than this is not felt at all. */
    private static final double UNFELT = 1e-7;

    private final Fit fit;
    private final double[] estimates;
    private final RealVector residuals;
    private final double sse;
    private final double noise;
    private final double[] errors;
    private final List<String> warnings = new ArrayList<>();
    private boolean converged;

    Assessment(Fit fit, double[] estimates) {
        this.fit = fit;
        this.estimates = estimates;
        this.residuals = new ArrayRealVector(fit.residuals(estimates));
        this.sse = residuals.dotProduct(residuals);
        this.noise = 1e-9 * Math.sqrt(StatUtils.sumSq(fit.targets()));
        this.errors = new double[estimates.length];
        Arrays.fill(errors, Double.NaN);
        this.converged = Double.isFinite(sse);
        if (converged) {
            examine();
        }
    }

    boolean isSound() {
        return converged && Arrays.stream(errors).allMatch(Double::isFinite);
    }

    FitReport report() {
        int count = residuals.getDimension();
        int used = estimates.length + 1;
        double reach = new TDistribution(count - estimates.length).inverseCumulativeProbability(0.975);
        List<String> all = new ArrayList<>(warnings);
        if (!converged) {
            all.add(
                    0,
                    "The fit did not converge: these are only the best values that were tried. Try another start, or bounds.");
        }
        if (count < used + 2) {
            all.add("There are too few points for AICc, and hardly enough for the errors.");
        }
        return new FitReport(
                converged,
                sse,
                Math.sqrt(sse / count),
                1 - sse / (count * StatUtils.populationVariance(fit.targets())),
                count < used + 2
                        ? Double.NaN
                        : count * Math.log(Math.max(sse, noise * noise) / count)
                                + 2.0 * used * count / (count - used - 1),
                IntStream.range(0, estimates.length)
                        .mapToObj(index -> new FitReport.Estimate(
                                fit.unknowns().get(index).cell(),
                                estimates[index],
                                errors[index],
                                estimates[index] - reach * errors[index],
                                estimates[index] + reach * errors[index]))
                        .toList(),
                all);
    }

    private void examine() {
        RealMatrix slopes = fit.slopes(
                estimates, IntStream.range(0, estimates.length).boxed().toList(), fit::residuals);
        List<Integer> free = new ArrayList<>();
        for (int index = 0; index < estimates.length; index++) {
            Unknown unknown = fit.unknowns().get(index);
            double pull = -slopes.getColumnVector(index).dotProduct(residuals);
            if (slopes.getColumnVector(index).getNorm() * (estimates[index] == 0 ? 1 : Math.abs(estimates[index]))
                    <= noise) {
                warnings.add("Changing " + fit.name(index)
                        + " does not change the model here, so the data say nothing about it.");
            } else if (estimates[index] <= unknown.min() && pull <= 0
                    || estimates[index] >= unknown.max() && pull >= 0) {
                warnings.add(
                        fit.name(index) + " ended on its bound, so it has no error, and the best fit lies beyond it.");
            } else {
                free.add(index);
            }
        }
        if (!free.isEmpty()) {
            examine(
                    slopes.getSubMatrix(
                            IntStream.range(0, residuals.getDimension()).toArray(),
                            free.stream().mapToInt(Integer::intValue).toArray()),
                    free);
        }
        converged &= !free.isEmpty() || warnings.stream().anyMatch(warning -> warning.contains("bound"));
    }

    /** At a minimum, no move of the parameters could remove any noticeable part of the residuals. */
    private void examine(RealMatrix slopes, List<Integer> free) {
        double[] sizes = IntStream.range(0, free.size())
                .mapToDouble(column -> slopes.getColumnVector(column).getNorm())
                .toArray();
        SingularValueDecomposition parts =
                new SingularValueDecomposition(slopes.multiply(MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(sizes).map(size -> 1 / size).toArray())));
        double[] strengths = parts.getSingularValues();
        int felt = (int)
                Arrays.stream(strengths).filter(strength -> strength > UNFELT).count();
        double removable =
                parts.getUT().operate(residuals).getSubVector(0, felt).getNorm();
        converged = removable <= 1e-3 * residuals.getNorm() + noise;
        List<String> tangled = new ArrayList<>();
        for (int column = 0; column < free.size(); column++) {
            double[] shares = parts.getV().getRow(column);
            int index = free.get(column);
            if (IntStream.range(felt, shares.length).anyMatch(part -> Math.abs(shares[part]) > 1e-3)) {
                tangled.add(fit.name(index));
                continue;
            }
            double inflation = IntStream.range(0, felt)
                    .mapToDouble(part -> Math.pow(shares[part] / strengths[part], 2))
                    .sum();
            errors[index] = Math.sqrt(sse / (residuals.getDimension() - estimates.length) * inflation) / sizes[column];
            if (errors[index] > 2 * Math.abs(estimates[index]) && sse > noise * noise) {
                warnings.add(
                        "The data hardly pin down " + fit.name(index) + ": its error is larger than the estimate.");
            }
        }
        if (!tangled.isEmpty()) {
            warnings.add("The data cannot tell " + String.join(" and ", tangled)
                    + " apart: other values fit just as well. Hold one of them fixed.");
        }
    }
}
