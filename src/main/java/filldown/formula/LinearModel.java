package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;

/** LINEST and its kin: least squares on one or more columns of x, through y or through ln y. */
final class LinearModel {
    private static final Argument YS = table("ys");
    private static final Argument XS = table("xs").optional();
    private static final Argument CONSTANT = scalar("constant").optional();
    private static final Argument STATISTICS = scalar("statistics").optional();
    private static final Argument NEW_XS = table("new xs").optional();
    private static final int MOST_VARIABLES = 64;

    private final Arguments arguments;
    private final boolean logarithmic;
    private final boolean constant;
    private final RealMatrix given;
    private final RealVector ys;
    private final RealMatrix xs;

    /** The columns that the others do not already explain. The rest get a slope of 0, as in Excel. */
    private final int[] kept;

    private final double[] means;
    private final double[] slopes;
    private final RealMatrix solver;
    private final double intercept;

    private LinearModel(Arguments arguments, boolean logarithmic, int constantAt) {
        this.arguments = arguments;
        this.logarithmic = logarithmic;
        this.constant = !arguments.given(constantAt) || arguments.truth(constantAt);
        this.given = MatrixFunctions.read(arguments, 0);
        this.ys = new ArrayRealVector(flat(given)).map(y -> logarithmic ? Math.log(y) : y);
        if (ys.isNaN() || ys.isInfinite()) {
            throw arguments.failure(ErrorCode.NUM, "needs ys that are all above 0");
        }
        this.xs = knownXs();
        int count = ys.getDimension();
        this.means = IntStream.range(0, xs.getColumnDimension())
                .mapToDouble(column -> constant ? StatUtils.mean(xs.getColumn(column)) : 0)
                .toArray();
        RealMatrix centred = xs.subtract(new ArrayRealVector(count, 1).outerProduct(new ArrayRealVector(means)));
        this.kept = independent(centred);
        double mean = constant ? StatUtils.mean(ys.toArray()) : 0;
        this.slopes = new double[means.length];
        this.solver = kept.length == 0
                ? centred
                : new SingularValueDecomposition(
                                centred.getSubMatrix(IntStream.range(0, count).toArray(), kept))
                        .getSolver()
                        .getInverse();
        for (int index = 0; index < kept.length; index++) {
            slopes[kept[index]] = solver.getRowVector(index).dotProduct(ys.mapSubtract(mean));
        }
        this.intercept = mean - new ArrayRealVector(slopes).dotProduct(new ArrayRealVector(means));
    }

    static List<FunctionDefinition> all() {
        return List.of(
                define(
                        "LINEST",
                        "The slopes and the intercept of a least-squares fit, and perhaps its statistics.",
                        arguments -> new LinearModel(arguments, false, 2).estimates(),
                        YS,
                        XS,
                        CONSTANT,
                        STATISTICS),
                define(
                        "LOGEST",
                        "The growth factors and the start of an exponential fit, and perhaps its statistics.",
                        arguments -> new LinearModel(arguments, true, 2).estimates(),
                        YS,
                        XS,
                        CONSTANT,
                        STATISTICS),
                define(
                        "TREND",
                        "Values on the least-squares line.",
                        arguments -> new LinearModel(arguments, false, 3).predictions(),
                        YS,
                        XS,
                        NEW_XS,
                        CONSTANT),
                define(
                        "GROWTH",
                        "Values on the best exponential curve.",
                        arguments -> new LinearModel(arguments, true, 3).predictions(),
                        YS,
                        XS,
                        NEW_XS,
                        CONSTANT));
    }

    private static double[] flat(RealMatrix matrix) {
        return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
    }

    /** A row for each observation. */
    private RealMatrix knownXs() {
        if (!arguments.given(1)) {
            return MatrixUtils.createColumnRealMatrix(
                    IntStream.rangeClosed(1, ys.getDimension()).asDoubleStream().toArray());
        }
        RealMatrix read = MatrixFunctions.read(arguments, 1);
        boolean sameShape = read.getRowDimension() == given.getRowDimension()
                && read.getColumnDimension() == given.getColumnDimension();
        RealMatrix rows = sameShape ? MatrixUtils.createColumnRealMatrix(flat(read)) : oriented(read);
        if (rows.getRowDimension() != ys.getDimension() || rows.getColumnDimension() > MOST_VARIABLES) {
            throw arguments.failure(ErrorCode.REF, "needs an x for every y");
        }
        arguments.scope().spend((long) (rows.getRowDimension() * Math.pow(rows.getColumnDimension(), 3)));
        return rows;
    }

    private RealMatrix oriented(RealMatrix matrix) {
        return given.getColumnDimension() == 1 ? matrix : matrix.transpose();
    }

    private static int[] independent(RealMatrix centred) {
        List<RealVector> basis = new ArrayList<>();
        return IntStream.range(0, centred.getColumnDimension())
                .filter(column -> {
                    RealVector rest = centred.getColumnVector(column);
                    for (RealVector unit : basis) {
                        rest = rest.subtract(unit.mapMultiply(unit.dotProduct(rest)));
                    }
                    return rest.getNorm()
                                    > 1e-11 * centred.getColumnVector(column).getNorm()
                            && basis.add(rest.unitVector());
                })
                .toArray();
    }

    private Operand estimates() {
        int width = slopes.length + 1;
        double residual = Math.pow(
                ys.subtract(xs.operate(new ArrayRealVector(slopes)).mapAdd(intercept))
                        .getNorm(),
                2);
        double total = Math.pow(
                ys.mapSubtract(constant ? StatUtils.mean(ys.toArray()) : 0).getNorm(), 2);
        int freedom = ys.getDimension() - kept.length - (constant ? 1 : 0);
        double spread = freedom == 0 ? 0 : Math.sqrt(residual / freedom);
        double[][] summary = {
            {total == 0 ? 1 : 1 - residual / total, spread},
            {(total - residual) / kept.length / (spread * spread), freedom},
            {total - residual, residual}
        };
        return ValueArray.tabulate(arguments.given(3) && arguments.truth(3) ? 5 : 1, width, (row, column) -> {
            int variable = slopes.length - 1 - column;
            if (row == 0) {
                return result(variable < 0 ? intercept : slopes[variable]);
            } else if (row == 1 ? variable < 0 && !constant : column > 1) {
                return arguments.site().error(ErrorCode.NA, "{} lies in a part of the statistics that has no value.");
            }
            double statistic = row == 1 ? spread * leverage(variable) : summary[row - 2][column];
            return Double.isFinite(statistic)
                    ? Value.of(statistic)
                    : arguments.site().error(ErrorCode.NUM, "{} has no value for a perfect fit.");
        });
    }

    /** The standard error of a slope, or for -1 of the intercept, in units of the spread about the fit. */
    private double leverage(int variable) {
        if (variable >= 0) {
            int place = Arrays.binarySearch(kept, variable);
            return place < 0 ? 0 : solver.getRowVector(place).getNorm();
        }
        RealVector weights = new ArrayRealVector(ys.getDimension(), 1.0 / ys.getDimension());
        for (int index = 0; index < kept.length; index++) {
            weights = weights.subtract(solver.getRowVector(index).mapMultiply(means[kept[index]]));
        }
        return weights.getNorm();
    }

    private Operand predictions() {
        if (slopes.length == 1) {
            RealMatrix shape = arguments.given(2) ? MatrixFunctions.read(arguments, 2) : given;
            return ValueArray.tabulate(
                    shape.getRowDimension(),
                    shape.getColumnDimension(),
                    (row, column) -> result(intercept
                            + slopes[0]
                                    * (arguments.given(2)
                                            ? shape.getEntry(row, column)
                                            : xs.getEntry(row * shape.getColumnDimension() + column, 0))));
        }
        RealMatrix wanted = arguments.given(2) ? oriented(MatrixFunctions.read(arguments, 2)) : xs;
        if (wanted.getColumnDimension() != slopes.length) {
            throw arguments.failure(ErrorCode.REF, "needs as many variables in the new xs as in the known ones");
        }
        double[] fitted = wanted.operate(slopes);
        boolean down = given.getColumnDimension() == 1;
        return ValueArray.tabulate(
                down ? fitted.length : 1,
                down ? 1 : fitted.length,
                (row, column) -> result(intercept + fitted[row + column]));
    }

    private Value result(double number) {
        return arguments.finite(logarithmic ? Math.exp(number) : number);
    }
}
