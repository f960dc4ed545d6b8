package filldown.formula;

import java.util.List;

/** The test in COUNTIF and its kin: a value, or text such as {@code ">=100"} or {@code "t*r"}. */
record Criterion(Operator operator, Value target) {
    private static final List<Operator> LONGEST_FIRST = List.of(
            Operator.NOT_EQUAL,
            Operator.LESS_OR_EQUAL,
            Operator.GREATER_OR_EQUAL,
            Operator.LESS,
            Operator.GREATER,
            Operator.EQUAL);

    static Criterion of(Value value) {
        if (!(value instanceof Value.Text text)) {
            return new Criterion(Operator.EQUAL, value instanceof Value.Blank ? Value.of(0) : value);
        }
        for (Operator operator : LONGEST_FIRST) {
            if (text.value().startsWith(operator.symbol)) {
                String rest = text.value().substring(operator.symbol.length());
                return new Criterion(operator, rest.isEmpty() ? Value.BLANK : read(rest));
            }
        }
        return new Criterion(Operator.EQUAL, read(text.value()));
    }

    private static Value read(String text) {
        return TypedNumber.parseInFormula(text)
                .map(number -> Value.of(number.value()))
                .or(() -> Coercion.readBoolean(text).map(Value::of))
                .or(() -> ErrorCode.parse(text).map(Value::error))
                .orElse(Value.of(text));
    }

    boolean matches(Value value) {
        if (operator == Operator.EQUAL) {
            return isTarget(value) || isTargetWrittenAsText(value);
        } else if (operator == Operator.NOT_EQUAL) {
            return !isTarget(value);
        }
        boolean ordered =
                value.getClass() == target.getClass() && !(value instanceof Value.Err || value instanceof Value.Blank);
        return ordered && operator.holds(Coercion.compare(value, target));
    }

    private boolean isTarget(Value value) {
        if (target instanceof Value.Text pattern) {
            return value instanceof Value.Text text
                    ? Wildcards.match(pattern.value(), text.value())
                    : value instanceof Value.Blank && pattern.value().isEmpty();
        } else if (target instanceof Value.Err wanted) {
            return value instanceof Value.Err error && error.code() == wanted.code();
        }
        return value.getClass() == target.getClass() && Coercion.compare(value, target) == 0;
    }

    private boolean isTargetWrittenAsText(Value value) {
        return target instanceof Value.Num number
                && value instanceof Value.Text
                && Coercion.toNumber(value) == number.value();
    }
}
