package filldown.formula;

/** The binary operators on single values. */
final class Arithmetic {
    private static final int MAX_TEXT_LENGTH = 32_767;

    private Arithmetic() {}

    /** @param last whether this is the formula's outermost operation, where rounding noise snaps to 0 */
    static Value apply(Expr.Binary node, Value left, Value right, Site site, boolean last) {
        Operator operator = node.operator();
        if (operator.isComparison()) {
            return Value.of(operator.holds(Coercion.compare(Coercion.orFail(left), Coercion.orFail(right))));
        } else if (operator == Operator.JOIN) {
            return join(Coercion.toText(left), Coercion.toText(right), site);
        }
        double a = site.number(left, node.left());
        double b = site.number(right, node.right());
        double result = switch (operator) {
            case ADD -> last ? Decimals.snap(a + b, a) : a + b;
            case SUBTRACT -> last ? Decimals.snap(a - b, a) : a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / divisor(node.right(), right, b, site);
            case POWER -> checkedPower(a, b, site);
            default -> throw new IllegalArgumentException(operator + " takes no numbers");
        };
        if (!Double.isFinite(result)) {
            throw site.overflow();
        }
        return Value.of(result);
    }

    private static Value join(String left, String right, Site site) {
        checkLength(left.length() + right.length(), site);
        return Value.of(left + right);
    }

    static void checkLength(int length, Site site) {
        if (length > MAX_TEXT_LENGTH) {
            throw site.failure(ErrorCode.VALUE, "The text in {} would be over " + MAX_TEXT_LENGTH + " characters.");
        }
    }

    private static double divisor(Expr source, Value value, double number, Site site) {
        if (number != 0) {
            return number;
        } else if (source instanceof Expr.Literal) {
            throw site.failure(ErrorCode.DIV0, "{} divides by 0.");
        }
        String state = value instanceof Value.Blank ? " is empty" : " is 0";
        String reason = site.quote(source) + state + ", and " + site.cell().address() + " divides by it.";
        throw new Failure(new Value.Err(ErrorCode.DIV0, site.cell(), reason));
    }

    /** Not finite where Excel gives an error. Like Excel, it takes odd roots of negative numbers. */
    static double power(double base, double exponent) {
        if (base == 0 && exponent == 0) {
            return Double.NaN;
        } else if (base < 0 && exponent != Math.rint(exponent)) {
            double root = Math.rint(1 / exponent);
            boolean oddRoot = Math.abs(root % 2) == 1 && Decimals.compare(1 / exponent, root) == 0;
            return oddRoot ? -Math.pow(-base, exponent) : Double.NaN;
        }
        return Math.pow(base, exponent);
    }

    static double checkedPower(double base, double exponent, Site site) {
        double result = power(base, exponent);
        if (base == 0 && exponent < 0) {
            throw site.failure(ErrorCode.DIV0, "{} raises 0 to a negative power, which divides by 0.");
        } else if (base == 0 && exponent == 0) {
            throw site.failure(ErrorCode.NUM, "{} raises 0 to the power 0, which has no agreed value.");
        } else if (Double.isNaN(result)) {
            throw site.failure(ErrorCode.NUM, "{} raises a negative number to a fraction, which has no real value.");
        }
        return result;
    }
}
