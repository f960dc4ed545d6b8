package filldown.formula;

import static filldown.formula.Argument.branch;
import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Choices, and tests of what a cell holds. */
final class LogicFunctions {
    private static final Argument VALUE = scalar("value");
    private static final Argument TEST = scalar("test");
    private static final Argument TESTS = table("test").repeated();
    private static final Argument FALLBACK = branch("otherwise");

    private LogicFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                define(
                        "IF",
                        "One value if the test holds, and another if not.",
                        LogicFunctions::choice,
                        TEST,
                        branch("then"),
                        FALLBACK.optional()),
                define(
                                "IFS",
                                "The value after the first test that holds.",
                                LogicFunctions::firstThatHolds,
                                TEST.repeated(),
                                branch("then").repeated())
                        .prefixedInFiles(),
                define(
                        "IFERROR",
                        "The value, unless it is an error.",
                        unless(value -> value instanceof Value.Err),
                        VALUE,
                        FALLBACK),
                define("IFNA", "The value, unless it is #N/A.", unless(LogicFunctions::isNotAvailable), VALUE, FALLBACK)
                        .prefixedInFiles(),
                define(
                        "CHOOSE",
                        "The value at this place in the list.",
                        LogicFunctions::choose,
                        scalar("place"),
                        branch("value").repeated()),
                define(
                        "AND",
                        "Whether all the tests hold.",
                        arguments -> Value.of(!truths(arguments).contains(false)),
                        TESTS),
                define(
                        "OR",
                        "Whether any of the tests holds.",
                        arguments -> Value.of(truths(arguments).contains(true)),
                        TESTS),
                define("NOT", "The opposite of a test.", arguments -> Value.of(!arguments.truth(0)), TEST),
                define("TRUE", "The value TRUE.", arguments -> Value.of(true)),
                define("FALSE", "The value FALSE.", arguments -> Value.of(false)),
                define(
                        "NA",
                        "The error #N/A, which a chart leaves out.",
                        arguments -> arguments.site().error(ErrorCode.NA, "{} uses NA() to say that it has no value.")),
                test("ISNUMBER", "Whether this is a number.", value -> value instanceof Value.Num),
                test("ISBLANK", "Whether the cell is empty.", value -> value instanceof Value.Blank),
                test("ISERROR", "Whether this is an error.", value -> value instanceof Value.Err),
                test("ISNA", "Whether this is #N/A.", LogicFunctions::isNotAvailable));
    }

    private static FunctionDefinition test(String name, String help, Predicate<Value> holds) {
        return define(name, help, arguments -> Value.of(holds.test(arguments.value(0))), VALUE);
    }

    private static boolean isNotAvailable(Value value) {
        return value instanceof Value.Err error && error.code() == ErrorCode.NA;
    }

    private static Operand choice(Arguments arguments) {
        if (arguments.truth(0)) {
            return arguments.operand(1);
        }
        return arguments.count() > 2 ? arguments.operand(2) : Value.of(false);
    }

    private static Operand firstThatHolds(Arguments arguments) {
        for (int i = 0; i < arguments.count(); i += 2) {
            if (arguments.truth(i)) {
                return arguments.operand(i + 1);
            }
        }
        throw arguments.failure(ErrorCode.NA, "found no test that holds. End it with TRUE and a value");
    }

    private static FunctionDefinition.Body unless(Predicate<Value> unwanted) {
        return arguments -> {
            Value value = arguments.value(0);
            return unwanted.test(value) ? arguments.operand(1) : value;
        };
    }

    private static Operand choose(Arguments arguments) {
        int place = arguments.integer(0, 0);
        if (place < 1 || place >= arguments.count()) {
            throw arguments.failure(ErrorCode.VALUE, "needs a place from 1 to " + (arguments.count() - 1));
        }
        return arguments.operand(place);
    }

    /** The outcomes among the arguments. Empty cells, and text other than a written "TRUE" or "FALSE", have none. */
    private static Set<Boolean> truths(Arguments arguments) {
        Set<Boolean> truths = new HashSet<>();
        for (int i = 0; i < arguments.count(); i++) {
            if (arguments.operand(i) instanceof Table table) {
                table.forEachFilled(value -> {
                    if (Coercion.orFail(value) instanceof Value.Num || value instanceof Value.Bool) {
                        truths.add(Coercion.toNumber(value) != 0);
                    }
                });
            } else if (arguments.value(i) instanceof Value.Text text) {
                Coercion.readBoolean(text.value()).ifPresent(truths::add);
            } else {
                truths.add(arguments.truth(i));
            }
        }
        if (truths.isEmpty()) {
            throw arguments.failure(ErrorCode.VALUE, "found no TRUE, FALSE or number to test");
        }
        return truths;
    }
}
