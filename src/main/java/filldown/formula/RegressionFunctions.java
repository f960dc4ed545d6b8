package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/** The least-squares line through pairs of numbers. */
final class RegressionFunctions {
    private static final Argument YS = table("ys");
    private static final Argument XS = table("xs");

    private RegressionFunctions() {}

    static List<FunctionDefinition> all() {
        FunctionDefinition forecast = define(
                "FORECAST", "The least-squares line's value at x.", RegressionFunctions::forecast, scalar("x"), YS, XS);
        return List.of(
                ofLine("SLOPE", "The slope of the least-squares line.", SimpleRegression::getSlope),
                ofLine("INTERCEPT", "The least-squares line's value at x = 0.", SimpleRegression::getIntercept),
                ofLine(
                        "RSQ",
                        "R²: the share of the variation in y that the line explains.",
                        SimpleRegression::getRSquare),
                ofLine("CORREL", "The correlation coefficient.", SimpleRegression::getR),
                ofLine(
                        "STEYX",
                        "The standard error of y about the line.",
                        line -> Math.sqrt(line.getMeanSquareError())),
                forecast,
                forecast.renamed("FORECAST.LINEAR"));
    }

    private static FunctionDefinition ofLine(String name, String help, ToDoubleFunction<SimpleRegression> statistic) {
        return define(name, help, arguments -> result(statistic.applyAsDouble(line(arguments, 0)), arguments), YS, XS);
    }

    private static Value forecast(Arguments arguments) {
        double x = arguments.number(0);
        return result(line(arguments, 1).predict(x), arguments);
    }

    private static SimpleRegression line(Arguments arguments, int yIndex) {
        Pairs pairs = Pairs.of(arguments, yIndex + 1, yIndex);
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < pairs.size(); i++) {
            line.addData(pairs.x(i), pairs.y(i));
        }
        return line;
    }

    private static Value result(double statistic, Arguments arguments) {
        if (Double.isNaN(statistic)) {
            throw arguments.failure(ErrorCode.DIV0, "needs more pairs of numbers that differ from each other");
        }
        return arguments.finite(statistic);
    }
}
