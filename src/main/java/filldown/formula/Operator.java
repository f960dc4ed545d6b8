package filldown.formula;

/** The binary operators, with Excel's precedence. All of them group from the left, {@code ^} included. */
public enum Operator {
    EQUAL("=", 1),
    NOT_EQUAL("<>", 1),
    LESS("<", 1),
    LESS_OR_EQUAL("<=", 1),
    GREATER(">", 1),
    GREATER_OR_EQUAL(">=", 1),
    JOIN("&", 2),
    ADD("+", 3),
    SUBTRACT("-", 3),
    MULTIPLY("*", 4),
    DIVIDE("/", 4),
    POWER("^", 5),
    SPAN(":", 8);

    final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    /** Whether this comparison holds for two numbers, which are equal when their first 15 digits are. */
    public boolean holds(double left, double right) {
        return holds(Double.isFinite(left - right) ? Decimals.compare(left, right) : Double.compare(left, right));
    }

    /** Whether this comparison holds for two values whose order is {@code order}, as from {@code compareTo}. */
    boolean holds(int order) {
        return switch (this) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
            default -> throw new IllegalStateException(this + " is no comparison");
        };
    }
}
