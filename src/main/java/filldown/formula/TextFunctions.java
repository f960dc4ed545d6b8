package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Text for labels. */
final class TextFunctions {
    private TextFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                define(
                        "CONCATENATE",
                        "Joins texts.",
                        TextFunctions::join,
                        scalar("text").repeated()),
                define(
                                "CONCAT",
                                "Joins texts, and the cells of ranges.",
                                TextFunctions::joinAll,
                                table("texts").repeated())
                        .prefixedInFiles(),
                define(
                        "TEXT",
                        "A number as text, in a format such as \"0.00\".",
                        TextFunctions::formatted,
                        scalar("number"),
                        scalar("format")),
                define("FORMULATEXT", "The formula of a cell, as text.", TextFunctions::formula, table("cell"))
                        .prefixedInFiles());
    }

    private static Value join(Arguments arguments) {
        return joined(
                IntStream.range(0, arguments.count()).mapToObj(arguments::value).toList(), arguments);
    }

    private static Value joinAll(Arguments arguments) {
        List<Value> values = new ArrayList<>();
        IntStream.range(0, arguments.count())
                .forEach(index -> arguments.table(index).forEachFilled(value -> {
                    if (!(value instanceof Value.Blank)) {
                        values.add(value);
                    }
                }));
        return joined(values, arguments);
    }

    private static Value joined(List<Value> values, Arguments arguments) {
        StringBuilder text = new StringBuilder();
        values.forEach(value ->
                Arithmetic.checkLength(text.append(Coercion.toText(value)).length(), arguments.site()));
        arguments.scope().spend(text.length());
        return Value.of(text.toString());
    }

    private static Value formatted(Arguments arguments) {
        Value value = Coercion.orFail(arguments.value(0));
        String code = Coercion.toText(arguments.value(1));
        double number = value instanceof Value.Bool ? Double.NaN : Coercion.toNumber(value);
        arguments.scope().spend(200 + 8L * code.length());
        NumberFormat format = NumberFormat.parse(code)
                .orElseThrow(() -> arguments.failure(ErrorCode.VALUE, "needs a number format such as \"0.00\""));
        return Value.of(
                Double.isNaN(number)
                        ? value.plainText()
                        : code.isEmpty()
                                ? ""
                                : format.show(
                                        Value.of(number),
                                        Integer.MAX_VALUE,
                                        arguments.scope().datesFrom1904()));
    }

    private static Value formula(Arguments arguments) {
        Area area = arguments.area(0);
        return Value.of(arguments
                .scope()
                .formulaText(new SheetCell(area.sheet(), area.range().first()))
                .orElseThrow(() -> arguments.failure(ErrorCode.NA, "needs a cell that holds a formula")));
    }
}
