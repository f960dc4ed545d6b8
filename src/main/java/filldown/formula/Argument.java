package filldown.formula;

/** One argument in a function's declaration. */
record Argument(String name, Kind kind, boolean isOptional, boolean isRepeated) {
    enum Kind {
        /** One value. Given a table, the function is run for each element. */
        SCALAR,
        /** A range or an array, taken whole. */
        TABLE,
        /** A possible result, passed on as it is, and evaluated only if it is chosen. */
        BRANCH
    }

    static Argument scalar(String name) {
        return new Argument(name, Kind.SCALAR, false, false);
    }

    static Argument table(String name) {
        return new Argument(name, Kind.TABLE, false, false);
    }

    static Argument branch(String name) {
        return new Argument(name, Kind.BRANCH, false, false);
    }

    Argument optional() {
        return new Argument(name, kind, true, isRepeated);
    }

    /** Repeated arguments come last, and repeat together. */
    Argument repeated() {
        return new Argument(name, kind, isOptional, true);
    }
}
