package filldown.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final CellAddress ORIGIN = new CellAddress(20, 5);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            = $b$1 * b5 * exp( -$B$2*B5 ) | =$B$1*B5*EXP(-$B$2*B5)
            =-(A1^2)                      | =-(A1^2)
            =round(1,5;0)                 | =ROUND(1.5,0)
            ='My data'!A$1:$B2            | ='My data'!A$1:$B2
            =sum(b:c,5:9)                 | =SUM(B:C,5:9)
            ="say ""hi""\"                 | ="say ""hi""\"
            =log10(A1)+log10              | =LOG10(A1)+LOG10
            """)
    void aFormulaPrintsInItsUsualSpelling(String typed, String printed) {
        assertThat(Formula.parse(typed, ORIGIN).print(ORIGIN)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =1+*2     | 3
            =2 B5     | 3
            =B1*      | 4
            =1+2)     | 4
            ="open    | 1
            """)
    void aFaultHasAPosition(String typed, int position) {
        assertThat(catchThrowableOfType(SyntaxException.class, () -> Formula.parse(typed, ORIGIN))
                        .position())
                .isEqualTo(position);
    }

    @Test
    void deepNestingIsRefusedAndDoesNotOverflowTheStack() {
        for (String typed :
                List.of("=" + "(".repeat(4000) + "1", "=" + "-".repeat(8000) + "1", "=1" + "+1".repeat(4000))) {
            assertThatThrownBy(() -> Formula.parse(typed, ORIGIN)).isInstanceOf(SyntaxException.class);
        }
    }

    @Property(seed = "1", tries = 500)
    void aPrintedTreeParsesToTheSameTree(@ForAll("trees") Expr tree) {
        Formula parsed = Formula.parse(new Formula(tree).print(ORIGIN), ORIGIN);
        assertThat(parsed.root().rewrite(node -> node instanceof Expr.Bracketed bracketed ? bracketed.inner() : node))
                .isEqualTo(tree);
        assertThat(Formula.parse(parsed.print(ORIGIN), ORIGIN)).isEqualTo(parsed);
    }

    @Property(seed = "2", tries = 1000)
    void anyTextParsesOrHasAFaultWithinIt(@ForAll("scribbles") String typed) {
        try {
            String printed = Formula.parse(typed, ORIGIN).print(ORIGIN);
            assertThat(Formula.parse(printed, ORIGIN).print(ORIGIN)).isEqualTo(printed);
        } catch (SyntaxException fault) {
            assertThat(fault.position()).isBetween(0, typed.length());
        }
    }

    @Provide
    Arbitrary<Expr> trees() {
        return Trees.any();
    }

    @Provide
    Arbitrary<String> scribbles() {
        return Arbitraries.of(
                        "A1", "$B$2", "1", "0.5", "E", "SUM(", "(", ")", ",", ";", ":", "!", "'", "\"", "+", "-", "^",
                        "%", "{", "}", "#N/A", " ", "$", "<", "=", "α")
                .list()
                .ofMaxSize(7)
                .map(pieces -> "=" + String.join("", pieces));
    }
}
