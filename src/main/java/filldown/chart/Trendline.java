package filldown.chart;

import filldown.workbook.ChartDefinition;
import filldown.workbook.ChartDefinition.Trend;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Excel's trendlines: a least-squares polynomial, in x or ln x, through y or ln y. */
final class Trendline {
    private static final int POINTS = 100;

    private Trendline() {}

    /** Empty where there are too few points, or a logarithm would be taken of 0 or less. */
    static Optional<Trace> through(Trace data, Trend trend) {
        boolean logX = trend == Trend.LOGARITHMIC || trend == Trend.POWER;
        boolean logY = trend == Trend.EXPONENTIAL || trend == Trend.POWER;
        double[] xs = data.points()
                .mapToDouble(data::x)
                .map(x -> logX ? Math.log(x) : x)
                .toArray();
        double[] ys = data.points()
                .mapToDouble(data::y)
                .map(y -> logY ? Math.log(y) : y)
                .toArray();
        DoubleSummaryStatistics span = Arrays.stream(xs).summaryStatistics();
        if (Arrays.stream(xs).distinct().count() <= trend.degree()
                || !Double.isFinite(span.getSum() + Arrays.stream(ys).sum())) {
            return Optional.empty();
        }
        // Powers of years would be nearly alike, so x is first brought to between -1 and 1.
        double middle = (span.getMin() + span.getMax()) / 2;
        double half = (span.getMax() - span.getMin()) / 2;
        double[][] powers = Arrays.stream(xs)
                .mapToObj(x -> IntStream.rangeClosed(0, trend.degree())
                        .mapToDouble(power -> Math.pow((x - middle) / half, power))
                        .toArray())
                .toArray(double[][]::new);
        PolynomialFunction curve =
                new PolynomialFunction(new SingularValueDecomposition(MatrixUtils.createRealMatrix(powers))
                        .getSolver()
                        .solve(new ArrayRealVector(ys))
                        .toArray());
        double[] places = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(point -> 2.0 * point / POINTS - 1)
                .toArray();
        return Optional.of(new Trace(
                trend + " trend",
                Arrays.stream(places)
                        .map(place -> middle + half * place)
                        .map(x -> logX ? Math.exp(x) : x)
                        .toArray(),
                Arrays.stream(places)
                        .map(curve::value)
                        .map(y -> logY ? Math.exp(y) : y)
                        .toArray(),
                ChartDefinition.Style.DASHED,
                data.colour()));
    }
}
