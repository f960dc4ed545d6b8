package filldown.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about one function, declared in one place.
 *
 * @param kernel the function on plain numbers, for those that have no other behaviour
 * @param newer whether a file spells it with {@code _xlfn.} in front
 */
record FunctionDefinition(
        String name,
        String summary,
        List<Argument> arguments,
        Body body,
        @Nullable Kernel kernel,
        boolean newer) {
    private static final int MAX_ARGUMENTS = 255;

    interface Body {
        Operand apply(Arguments arguments);
    }

    static FunctionDefinition define(String name, String summary, Body body, Argument... arguments) {
        return new FunctionDefinition(name, summary, List.of(arguments), body, null, false);
    }

    static FunctionDefinition define(String name, String summary, Kernel kernel, Argument... arguments) {
        return new FunctionDefinition(name, summary, List.of(arguments), kernel::evaluate, kernel, false);
    }

    FunctionDefinition prefixedInFiles() {
        return new FunctionDefinition(name, summary, arguments, body, kernel, true);
    }

    /** Functions that came from Excel's Analysis ToolPak do not take TRUE for 1. */
    FunctionDefinition refusingBooleans() {
        Body strict = given -> {
            if (IntStream.range(0, given.count()).anyMatch(index -> given.value(index) instanceof Value.Bool)) {
                throw given.failure(ErrorCode.VALUE, "needs numbers, not TRUE or FALSE");
            }
            return body.apply(given);
        };
        return new FunctionDefinition(name, summary, arguments, strict, kernel, newer);
    }

    /** The same function under the dotted name that Excel 2010 gave it. */
    FunctionDefinition renamed(String dottedName) {
        return new FunctionDefinition(dottedName, summary, arguments, body, kernel, true);
    }

    Argument argument(int index) {
        int repeated = repeatedCount();
        int single = arguments.size() - repeated;
        return arguments.get(index < single ? index : single + (index - single) % repeated);
    }

    String signature() {
        return arguments.stream()
                .map(argument -> argument.isOptional() ? "[" + argument.name() + "]" : argument.name())
                .collect(Collectors.joining(", ", name + "(", repeatedCount() > 0 ? ", …)" : ")"));
    }

    /** What is wrong with calling this function with {@code count} arguments, if anything. */
    Optional<String> complaintAbout(int count) {
        int repeated = repeatedCount();
        long least =
                arguments.stream().filter(argument -> !argument.isOptional()).count();
        boolean tooFew = count < least || repeated > 1 && (count - least) % repeated != 0;
        if (!tooFew && count <= (repeated > 0 ? MAX_ARGUMENTS : arguments.size())) {
            return Optional.empty();
        }
        return Optional.of(name + " has too " + (tooFew ? "few" : "many") + " arguments. Write " + signature() + ".");
    }

    private int repeatedCount() {
        int count = 0;
        for (Argument argument : arguments) {
            count += argument.isRepeated() ? 1 : 0;
        }
        return count;
    }
}
