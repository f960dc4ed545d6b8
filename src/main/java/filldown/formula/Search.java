package filldown.formula;

/** Finds a value in one row or one column. Each method gives its place from 0, or -1. */
final class Search {
    private final Table line;
    private final Value wanted;
    private final int length;

    Search(Table line, Value wanted) {
        this.line = line;
        this.wanted = Coercion.orFail(wanted);
        this.length = line.rows() == 1 ? line.filledColumns() : line.filledRows();
    }

    int exact(boolean wildcards, boolean backwards) {
        for (int step = 0; step < length; step++) {
            int place = backwards ? length - 1 - step : step;
            Value value = at(place);
            if (isComparable(value)
                    && (wildcards && wanted instanceof Value.Text pattern
                            ? Wildcards.match(pattern.value(), value.plainText())
                            : Coercion.compare(value, wanted) == 0)) {
                return place;
            }
        }
        return -1;
    }

    /**
     * The last value that is not past the wanted one, by bisection as in Excel, whose results on unsorted data depend
     * on it.
     *
     * @param direction 1 for a rising line, -1 for a falling one
     */
    int inSorted(int direction) {
        int found = -1;
        int low = 0;
        int high = length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int probe = middle;
            while (probe <= high && !isComparable(at(probe))) {
                probe++;
            }
            if (probe <= high && direction * Coercion.compare(at(probe), wanted) <= 0) {
                found = probe;
                low = probe + 1;
            } else {
                high = middle - 1;
            }
        }
        return found;
    }

    /** The wanted value, or else the nearest one above it ({@code side} 1) or below it (-1), in any order of data. */
    int nearest(int side, boolean backwards) {
        int found = -1;
        for (int step = 0; step < length; step++) {
            int place = backwards ? length - 1 - step : step;
            Value value = at(place);
            if (isComparable(value)
                    && side * Coercion.compare(value, wanted) >= 0
                    && (found < 0 || side * Coercion.compare(value, at(found)) < 0)) {
                found = place;
            }
        }
        return found;
    }

    private boolean isComparable(Value value) {
        return value.getClass() == wanted.getClass() && !(value instanceof Value.Blank);
    }

    private Value at(int place) {
        return line.rows() == 1 ? line.get(0, place) : line.get(place, 0);
    }
}
