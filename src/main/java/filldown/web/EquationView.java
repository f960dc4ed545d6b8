package filldown.web;

import filldown.lesson.EquationModel;
import filldown.lesson.Question;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page that turns equations into a sheet.
 *
 * @param problem what stands in the way, if anything
 */
record EquationView(
        String text,
        List<String> equations,
        List<Field> fields,
        boolean flow,
        boolean euler,
        @Nullable String problem,
        Question.@Nullable Excerpt excerpt,
        List<Question.Reading> readings,
        List<Example> examples) {
    /** The form's fields for values start with this, so that no symbol can clash with another field. */
    static final String VALUE = "value.";

    private static final List<Example> EXAMPLES = Stream.of(
                    "x(n+1) = a*x(n)*exp(-b*x(n))",
                    "p_{n+1} = 1.02 p_n - 3000",
                    "F(n+2) = F(n+1) + F(n)",
                    "T(n+1) = (1-a) T(n) + b D(n)\nD(n+1) = (1+c) D(n) - d T(n)",
                    "dx/dt = r x (1 - x/K) - H")
            .map(text -> new Example(text, "/equation" + Query.NONE.with("text", text)))
            .toList();

    record Example(String text, String address) {}

    record Field(String name, String symbol, String typeset, String meaning, String value) {}

    static EquationView of(String text, Map<String, String> values, boolean euler, @Nullable String problem) {
        if (text.isBlank()) {
            return unread(text, null, null, List.of());
        }
        try {
            EquationModel model = EquationModel.parse(text);
            List<Field> fields = model.inputs().stream()
                    .map(input -> new Field(
                            VALUE + input.name(),
                            input.symbol(),
                            input.typeset(),
                            input.meaning(),
                            values.getOrDefault(input.name(), input.given())))
                    .toList();
            return new EquationView(
                    text, model.typeset(), fields, model.isFlow(), euler, problem, null, List.of(), EXAMPLES);
        } catch (Question question) {
            return unread(text, question.getMessage(), question.excerpt(), question.readings());
        } catch (Refusal refusal) {
            return unread(text, refusal.getMessage(), null, List.of());
        }
    }

    private static EquationView unread(
            String text,
            @Nullable String problem,
            Question.@Nullable Excerpt excerpt,
            List<Question.Reading> readings) {
        return new EquationView(text, List.of(), List.of(), false, false, problem, excerpt, readings, EXAMPLES);
    }
}
