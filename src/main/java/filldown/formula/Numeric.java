package filldown.formula;

/** A formula compiled for plain numbers. It gives NaN or an infinity where it meets anything else. */
public interface Numeric {
    /** The formula's value in the cell at this row and column. */
    double at(int row, int column);
}
