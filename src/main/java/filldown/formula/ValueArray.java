package filldown.formula;

/** Values that live only inside a formula, such as {@code {1,2;3,4}} or the result of {@code A1:A9*2}. */
final class ValueArray implements Table {
    interface Element {
        Value at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final Value[] values;

    private ValueArray(int rows, int columns, Value[] values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    static ValueArray tabulate(int rows, int columns, Element element) {
        Value[] values = new Value[rows * columns];
        for (int i = 0; i < values.length; i++) {
            values[i] = element.at(i / columns, i % columns);
        }
        return new ValueArray(rows, columns, values);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Value get(int row, int column) {
        return values[row * columns + column];
    }

    @Override
    public Table slice(int top, int left, int height, int width) {
        return tabulate(height, width, (row, column) -> get(top + row, left + column));
    }
}
