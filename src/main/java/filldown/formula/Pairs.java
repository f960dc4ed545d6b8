package filldown.formula;

import java.util.stream.DoubleStream;

/** The places where two ranges both hold a number. */
final class Pairs {
    private final double[] xs;
    private final double[] ys;

    private Pairs(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    static Pairs of(Arguments arguments, int xIndex, int yIndex) {
        Table xTable = arguments.table(xIndex);
        Table yTable = arguments.table(yIndex);
        if ((long) xTable.rows() * xTable.columns() != (long) yTable.rows() * yTable.columns()) {
            throw arguments.failure(ErrorCode.NA, "needs two ranges with the same number of cells");
        }
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        long filled =
                Math.max((long) xTable.filledRows() * xTable.columns(), (long) yTable.filledRows() * yTable.columns());
        for (long i = 0; i < filled; i++) {
            Value first = element(xTable, i);
            Value second = element(yTable, i);
            if (first instanceof Value.Num x && second instanceof Value.Num y) {
                xs.add(x.value());
                ys.add(y.value());
            }
        }
        return new Pairs(xs.build().toArray(), ys.build().toArray());
    }

    private static Value element(Table table, long index) {
        return Coercion.orFail(table.get((int) (index / table.columns()), (int) (index % table.columns())));
    }

    int size() {
        return xs.length;
    }

    double x(int index) {
        return xs[index];
    }

    double y(int index) {
        return ys[index];
    }
}
