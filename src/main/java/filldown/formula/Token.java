package filldown.formula;

/** A word of a formula. {@code text} is its meaning (quotes removed, signs made plain), not its spelling. */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        TEXT,
        ERROR,
        /** A sheet's name with its {@code !}. */
        SHEET,
        /** A cell, a range, whole columns or whole rows. */
        REFERENCE,
        /** A name with the opening bracket after it. */
        FUNCTION,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }
}
