package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Median;

/** Sums, counts, means and spreads of ranges. */
final class RangeFunctions {
    private static final Argument NUMBERS = table("numbers").repeated();
    private static final Argument VALUES = table("values").repeated();
    private static final Argument RANGE = table("range");
    private static final Argument CRITERION = scalar("criterion");

    private RangeFunctions() {}

    static List<FunctionDefinition> all() {
        return Stream.of(totals(), statistics(), conditional())
                .flatMap(List::stream)
                .toList();
    }

    private static List<FunctionDefinition> totals() {
        return List.of(
                summary("SUM", "Adds the numbers.", 0, RangeFunctions::sum),
                summary(
                        "PRODUCT",
                        "Multiplies the numbers.",
                        0,
                        numbers ->
                                Arrays.stream(numbers).reduce((a, b) -> a * b).orElse(0)),
                summary(
                        "SUMSQ",
                        "Adds the squares of the numbers.",
                        0,
                        numbers -> sum(Arrays.stream(numbers).map(x -> x * x).toArray())),
                summary(
                        "MIN",
                        "The smallest number.",
                        0,
                        numbers -> Arrays.stream(numbers).min().orElse(0)),
                summary(
                        "MAX",
                        "The largest number.",
                        0,
                        numbers -> Arrays.stream(numbers).max().orElse(0)),
                define(
                        "SUMPRODUCT",
                        "Multiplies ranges cell by cell, and adds the products.",
                        RangeFunctions::sumProduct,
                        table("range").repeated()),
                define(
                        "SUMXMY2",
                        "Adds the squared differences between two ranges.",
                        RangeFunctions::sumOfSquaredDifferences,
                        table("xs"),
                        table("ys")),
                define("COUNT", "How many numbers there are.", RangeFunctions::countNumbers, VALUES),
                define("COUNTA", "How many cells are not empty.", RangeFunctions::countFilled, VALUES));
    }

    private static List<FunctionDefinition> statistics() {
        FunctionDefinition stdev = summary(
                "STDEV", "The standard deviation of a sample.", 2, numbers -> Math.sqrt(StatUtils.variance(numbers)));
        FunctionDefinition stdevp = summary(
                "STDEVP",
                "The standard deviation of a whole population.",
                1,
                numbers -> Math.sqrt(StatUtils.populationVariance(numbers)));
        FunctionDefinition variance = summary("VAR", "The variance of a sample.", 2, StatUtils::variance);
        FunctionDefinition varp =
                summary("VARP", "The variance of a whole population.", 1, StatUtils::populationVariance);
        return List.of(
                summary("AVERAGE", "The mean.", 1, numbers -> sum(numbers) / numbers.length),
                define("MEDIAN", "The middle number.", RangeFunctions::median, NUMBERS),
                define(
                        "GEOMEAN",
                        "The geometric mean, such as the typical growth factor.",
                        RangeFunctions::geometricMean,
                        NUMBERS),
                stdev,
                stdev.renamed("STDEV.S"),
                stdevp,
                stdevp.renamed("STDEV.P"),
                variance,
                variance.renamed("VAR.S"),
                varp,
                varp.renamed("VAR.P"));
    }

    private static List<FunctionDefinition> conditional() {
        Argument taken = table("numbers").optional();
        return List.of(
                define(
                        "COUNTIF",
                        "How many cells meet a criterion, such as \">100\".",
                        RangeFunctions::countIf,
                        RANGE,
                        CRITERION),
                define(
                        "SUMIF",
                        "Adds the numbers whose cells meet a criterion.",
                        arguments -> arguments.finite(sum(numbersIf(arguments))),
                        RANGE,
                        CRITERION,
                        taken),
                define(
                        "AVERAGEIF",
                        "The mean of the numbers whose cells meet a criterion.",
                        RangeFunctions::averageIf,
                        RANGE,
                        CRITERION,
                        taken));
    }

    private static FunctionDefinition summary(
            String name, String help, int least, ToDoubleFunction<double[]> statistic) {
        return define(
                name,
                help,
                arguments -> arguments.finite(statistic.applyAsDouble(atLeast(least, arguments.numbers(), arguments))),
                NUMBERS);
    }

    private static double[] atLeast(int least, double[] numbers, Arguments arguments) {
        if (numbers.length < least) {
            throw arguments.failure(ErrorCode.DIV0, "needs at least " + (least == 1 ? "one number" : "two numbers"));
        }
        return numbers;
    }

    /** Left to right and uncompensated, unlike a stream's sum, so that it equals the same sum written with +. */
    private static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return sum;
    }

    private static Value median(Arguments arguments) {
        double[] numbers = arguments.numbers();
        if (numbers.length == 0) {
            throw arguments.failure(ErrorCode.NUM, "needs at least one number");
        }
        return arguments.finite(new Median().evaluate(numbers));
    }

    private static Value geometricMean(Arguments arguments) {
        double[] numbers = arguments.numbers();
        if (Arrays.stream(numbers).min().orElse(0) <= 0) {
            throw arguments.failure(ErrorCode.NUM, "needs numbers that are all above 0");
        }
        return arguments.finite(StatUtils.geometricMean(numbers));
    }

    private static Value sumProduct(Arguments arguments) {
        List<Table> tables =
                IntStream.range(0, arguments.count()).mapToObj(arguments::table).toList();
        if (!tables.stream().allMatch(tables.get(0)::hasShapeOf)) {
            throw arguments.failure(ErrorCode.VALUE, "needs ranges of the same size and shape");
        }
        int rows = tables.stream().mapToInt(Table::filledRows).max().orElse(0);
        int columns = tables.stream().mapToInt(Table::filledColumns).max().orElse(0);
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double product = 1;
                for (Table table : tables) {
                    product *= Coercion.orFail(table.get(row, column)) instanceof Value.Num factor ? factor.value() : 0;
                }
                sum += product;
            }
        }
        return arguments.finite(sum);
    }

    private static Value sumOfSquaredDifferences(Arguments arguments) {
        Pairs pairs = Pairs.of(arguments, 0, 1);
        double[] squares = new double[pairs.size()];
        Arrays.setAll(squares, i -> Math.pow(pairs.x(i) - pairs.y(i), 2));
        return arguments.finite(sum(squares));
    }

    private static Value countNumbers(Arguments arguments) {
        return count(arguments, value -> value instanceof Value.Num, value -> !Double.isNaN(Coercion.toNumber(value)));
    }

    private static Value countFilled(Arguments arguments) {
        return count(arguments, value -> !(value instanceof Value.Blank), value -> true);
    }

    private static Value count(Arguments arguments, Predicate<Value> inRange, Predicate<Value> writtenDirectly) {
        long count = 0;
        for (int i = 0; i < arguments.count(); i++) {
            if (arguments.operand(i) instanceof Table table) {
                count += countFilled(table, inRange);
            } else if (writtenDirectly.test(arguments.value(i))) {
                count++;
            }
        }
        return Value.of(count);
    }

    private static long countFilled(Table table, Predicate<Value> counts) {
        long[] count = {0};
        table.forEachFilled(value -> count[0] += counts.test(value) ? 1 : 0);
        return count[0];
    }

    private static Value countIf(Arguments arguments) {
        Table range = arguments.table(0);
        Criterion criterion = Criterion.of(arguments.value(1));
        long margin = (long) range.rows() * range.columns() - (long) range.filledRows() * range.filledColumns();
        return Value.of(countFilled(range, criterion::matches) + (criterion.matches(Value.BLANK) ? margin : 0));
    }

    private static Value averageIf(Arguments arguments) {
        double[] numbers = atLeast(1, numbersIf(arguments), arguments);
        return arguments.finite(sum(numbers) / numbers.length);
    }

    private static double[] numbersIf(Arguments arguments) {
        Table tested = arguments.table(0);
        Criterion criterion = Criterion.of(arguments.value(1));
        Table taken = arguments.given(2) ? shapedLike(tested, arguments.area(2)) : tested;
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int row = 0; row < taken.filledRows(); row++) {
            for (int column = 0; column < taken.filledColumns(); column++) {
                if (criterion.matches(tested.get(row, column))
                        && Coercion.orFail(taken.get(row, column)) instanceof Value.Num number) {
                    numbers.add(number.value());
                }
            }
        }
        return numbers.build().toArray();
    }

    /** Only the first cell of the range to add counts; its size is that of the range that is tested. */
    private static Table shapedLike(Table model, Area area) {
        int rows = Math.min(model.rows(), CellAddress.ROWS - area.range().top());
        int columns =
                Math.min(model.columns(), CellAddress.COLUMNS - area.range().left());
        return area.slice(0, 0, rows, columns);
    }
}
