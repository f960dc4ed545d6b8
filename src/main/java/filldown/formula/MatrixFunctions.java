package filldown.formula;

import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.List;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Matrices, and the regressions that give several numbers. */
final class MatrixFunctions {
    private static final Argument MATRIX = table("matrix");
    private static final int LARGEST = 1_000_000;

    private MatrixFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                define("MMULT", "The product of two matrices.", MatrixFunctions::product, MATRIX, MATRIX),
                define("MINVERSE", "The inverse of a square matrix.", MatrixFunctions::inverse, MATRIX),
                define(
                        "MDETERM",
                        "The determinant of a square matrix.",
                        arguments -> arguments.finite(decomposed(arguments).getDeterminant()),
                        MATRIX),
                define("TRANSPOSE", "The same cells, with rows as columns.", MatrixFunctions::transposed, MATRIX));
    }

    /** An argument that must be all numbers. */
    static RealMatrix read(Arguments arguments, int index) {
        Table table = bounded(arguments, index);
        double[][] rows = new double[table.rows()][table.columns()];
        for (int row = 0; row < table.rows(); row++) {
            for (int column = 0; column < table.columns(); column++) {
                if (!(Coercion.orFail(table.get(row, column)) instanceof Value.Num number)) {
                    throw arguments.failure(ErrorCode.VALUE, "needs a number in every cell of its ranges");
                }
                rows[row][column] = number.value();
            }
        }
        return MatrixUtils.createRealMatrix(rows);
    }

    static ValueArray write(RealMatrix matrix, Arguments arguments) {
        return ValueArray.tabulate(
                matrix.getRowDimension(),
                matrix.getColumnDimension(),
                (row, column) -> arguments.finite(matrix.getEntry(row, column)));
    }

    private static Table bounded(Arguments arguments, int index) {
        Table table = arguments.table(index);
        if ((long) table.rows() * table.columns() > LARGEST) {
            throw arguments.failure(ErrorCode.VALUE, "takes at most " + LARGEST + " cells");
        }
        return table;
    }

    private static Operand product(Arguments arguments) {
        RealMatrix left = read(arguments, 0);
        RealMatrix right = read(arguments, 1);
        long size = (long) left.getRowDimension() * right.getColumnDimension();
        if (left.getColumnDimension() != right.getRowDimension() || size > LARGEST) {
            throw arguments.failure(ErrorCode.VALUE, "needs as many columns in the first matrix as rows in the second");
        }
        arguments.scope().spend(size * left.getColumnDimension());
        return write(left.multiply(right), arguments);
    }

    private static LUDecomposition decomposed(Arguments arguments) {
        RealMatrix matrix = read(arguments, 0);
        if (!matrix.isSquare()) {
            throw arguments.failure(ErrorCode.VALUE, "needs a square matrix");
        }
        arguments.scope().spend((long) Math.pow(matrix.getRowDimension(), 3));
        return new LUDecomposition(matrix, Double.MIN_NORMAL);
    }

    private static Operand inverse(Arguments arguments) {
        DecompositionSolver solver = decomposed(arguments).getSolver();
        if (!solver.isNonSingular()) {
            throw arguments.failure(ErrorCode.NUM, "needs a matrix whose determinant is not 0");
        }
        return write(solver.getInverse(), arguments);
    }

    private static Operand transposed(Arguments arguments) {
        Table table = bounded(arguments, 0);
        return ValueArray.tabulate(table.columns(), table.rows(), (row, column) -> table.get(column, row));
    }
}
