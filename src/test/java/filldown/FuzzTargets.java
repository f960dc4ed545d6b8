package filldown;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import filldown.calc.Values;
import filldown.exchange.Opened;
import filldown.exchange.Reading;
import filldown.formula.SyntaxException;
import filldown.lesson.EquationModel;
import filldown.lesson.Question;
import filldown.workbook.Refusal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Our own parsers may refuse, and must never fail in another way. {@code docs/architecture.md} has the command. What
 * the fuzzer finds goes into the parser's own test.
 */
class FuzzTargets {
    @FuzzTest(maxDuration = "60s")
    void formula(FuzzedDataProvider data) {
        try {
            Book book = Book.ricker(2).with("D9 =" + data.consumeRemainingAsString());
            assertThat(book.with("D9 " + book.input("D9")).text("D9")).isEqualTo(book.text("D9"));
        } catch (Refusal | SyntaxException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    @FuzzTest(maxDuration = "60s")
    void equation(FuzzedDataProvider data) {
        try {
            EquationModel model = EquationModel.parse(
                    data.pickValue(List.of("", "x(n+1)=", "dx/dt=")) + data.consumeRemainingAsString());
            assertThat(model.typeset()).isNotEmpty();
            Values.of(model.workbook(
                    model.inputs().stream()
                            .collect(Collectors.toMap(EquationModel.Input::name, input -> "0.5", (one, other) -> one)),
                    EquationModel.Scheme.RUNGE_KUTTA));
        } catch (Refusal | Question | SyntaxException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    @FuzzTest(maxDuration = "60s")
    void table(FuzzedDataProvider data) {
        try {
            assertThat(Opened.table(data.consumeRemainingAsBytes(), Reading.ANY).plainText())
                    .isNotNull();
        } catch (Refusal refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
