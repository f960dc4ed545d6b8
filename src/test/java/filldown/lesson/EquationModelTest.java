package filldown.lesson;

import static filldown.lesson.Lessons.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import filldown.workbook.Refusal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked out from the equations on paper, or are their known solutions. */
class EquationModelTest {
    private static Book build(String text, EquationModel.Scheme scheme, String... values) {
        return Book.of(EquationModel.parse(text)
                .workbook(
                        Stream.of(values)
                                .map(pair -> pair.split("="))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                        scheme));
    }

    private static Book build(String text, String... values) {
        return build(text, EquationModel.Scheme.RUNGE_KUTTA, values);
    }

    /** The first variable at a step. */
    private static double at(Book book, int step) {
        return book.values().number(book.workbook().chart(0).series().get(0).y().cell(step));
    }

    @Test
    void rickerBecomesTheLecturersSheet() {
        Book book = build("x(n+1) = a*x(n)*exp(-b*x(n))", "a=1.535", "b=0.000783", "x0=50");
        assertThat(book.input("B7")).isEqualTo("=$B$1*B6*EXP(-$B$2*B6)");
        assertNear(at(book, 40), 547.292949251);
        assertNear(at(book.set("a=6.535", "steps=10"), 10), 2191.17208150);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            p_{n+1} = 1.02 p_n - 3000; p(0) = 100000 # 1 # 99000
            F(n+2) = F(n+1) + F(n); F(0) = 1; F(1) = 1 # 10 # 89
            F(n) = F(n-1) + F(n-2); F(1) = 1; F(2) = 1 # 9 # 55
            x(n+1) = -x^2; x0 = 3 # 1 # -9
            x(n+1) = 2^3^2 + 0 x; x0 = 3 # 1 # 512
            x(n+1) = 2x(n) + K - k; K = 5; k = 1; x0 = 1 # 2 # 16
            xₙ₊₁ = α xₙ²; alpha = 2; x0 = 3 # 1 # 18
            N_{t+1} = \\frac{R N_t}{1 + N_t}; R = 4; N0 = 1 # 1 # 2
            x(n+1) = x(n) + n; x0 = 0 # 4 # 6
            x(n) = x(n-1) + n; x0 = 0 # 4 # 10
            x(n+2) = x(n) + n; x0 = 0; x1 = 0 # 4 # 2
            Δx = r x; r = b - d; b = 0.7; d = 0.2; x0 = 4 # 2 # 9
            x(n+1) = g x(n); g = 1 + 1/x; x0 = 1 # 3 # 4
            x(t) = x0 e^(t); x0 = 1 # 1 # 2.718281828459045
            x(n+1) = x(n) + y(n+1); y(n+1) = y(n) + 1; x0 = 0; y0 = 0 # 3 # 6
            x(n+1) = max(0, x - 3); x(0) = K/2; K = 10 # 2 # 0
            dx/dt = 3 t^2; x0 = 0 # 20 # 8
            dx/dt = g; g = 4 t^3; x0 = 0; dt = 0.5 # 4 # 16
            """)
    void mathematicsIsReadAsMathematics(String text, int step, double expected) {
        assertNear(at(build(text), step), expected);
    }

    @Test
    void coupledEquationsGetAPhasePlane() {
        Book book = build(
                "T(n+1) = (1-a) T(n) + b D(n)\nD(n+1) = (1+c) D(n) - d T(n)",
                "a=0.4",
                "b=1.3",
                "c=1.2",
                "d=0.3",
                "T0=20",
                "D0=10");
        assertNear(at(book, 10), 4296.27920018);
        assertThat(book.workbook().chart(1).title()).isEqualTo("Phase plane");
    }

    @Test
    void aFlowIsSteppedByEitherScheme() {
        String text = "dx/dt = r x (1 - x/K) - H";
        String[] values = {"r=1", "K=1", "H=0", "x0=0.1", "dt=0.05"};
        assertThat(at(build(text, values), 100)).isCloseTo(0.942825618574, within(1e-8));
        assertNear(at(build(text, EquationModel.Scheme.EULER, values), 1), 0.1045);
        assertThat(at(build("dx/dt = v; dv/dt = -x", "x0=0", "v0=1"), 10)).isCloseTo(Math.sin(1), within(1e-6));
    }

    @Test
    void itAsksForConstantsThenStarts() {
        assertThat(EquationModel.parse("dx/dt = alpha x (1 - x/K) - k").inputs())
                .extracting(EquationModel.Input::name)
                .containsExactly("alpha", "K", "k", "x0", "dt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x(n+1) = a/b x",
                "x(n+1) = x e^-b x",
                "x(n+1) = rx",
                "x(n+1) = log(x)",
                "x(n+1) = x - 1,500",
                "x' = 2 x"
            })
    void whatIsAmbiguousGetsAQuestionWhoseAnswersCanBeRead(String text) {
        assertThatThrownBy(() -> EquationModel.parse(text))
                .isInstanceOfSatisfying(
                        Question.class,
                        question -> assertThat(question.readings())
                                .hasSize(2)
                                .allSatisfy(reading -> assertThat(EquationModel.parse(reading.text())
                                                .typeset())
                                        .hasSize(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a = 2 # No line says how anything changes
            x(n+1) = x; x(n+1) = 2 x # defined twice
            x(n+1) = y; dy/dt = x # mix rates and steps
            x(n+1) = a x; a = b; b = a # circle
            x(n+1) = y(n+1); y(n+1) = x(n+1) # circle
            x(n+1) = x; x(0) = 1; x(4) = 2 # not a start
            x(n+1) = g(n-1); g = 2 x # present step
            x(n+1) = (x # never closed
            x(n+1) = a x; x0 = 1 # Give a a value
            dx/dt = x; x0 = 1; dt = 0 # above 0
            """)
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> build(text))
                .isInstanceOfAny(Refusal.class, Question.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 2\n0.5 0.25",
                "0\t2\r\n0,5\t0,25\r\n",
                "[[0, 2], [0.5, 0.25]]",
                "0 2; 1/2 1/4",
                "0;2\n0,5;0,25",
                "0 2\n0,5 0,25"
            })
    void aMatrixIsReadHoweverItIsParted(String matrix) {
        assertThat(Book.of(CohortSheet.of(matrix, "(8, 4)")).numbers("A9:E9"))
                .containsExactly(new double[] {2, 10, 5.25, 15.25, 15.25 / 13}, within(1e-12));
    }

    @Test
    void aFaultyMatrixIsNamed() {
        assertThatThrownBy(() -> CohortSheet.of("1 2\n3 4 5", "1 1")).hasMessageContaining("“3 4 5”");
        assertThatThrownBy(() -> CohortSheet.of("1 2\n3 x", "1 1")).hasMessageContaining("“x” is not a number");
        assertThatThrownBy(() -> CohortSheet.of("1 2\n3 4", "1 1 1")).hasMessageContaining("needs 2 numbers");
        assertThatThrownBy(() -> CohortSheet.of("1 2\n3 4", "1,500 2")).hasMessageContaining("1,500");
    }
}
