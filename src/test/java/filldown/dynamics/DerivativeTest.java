package filldown.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DerivativeTest {
    private static final List<String> SHAPES = List.of(
            "(%s+%s)",
            "(%s-%s)",
            "(%s*%s)",
            "(%s/(1+%s^2))",
            "EXP(-(%s^2))*%s",
            "LN(2+SIN(%s))+%s",
            "SQRT(1+%s^2)*COS(%s)",
            "TANH(%s)*ATAN(%s)",
            "(2+COS(%s))^SIN(%s)",
            "MAX(%s,%s-0.3)",
            "MIN(%s,%s+0.7)",
            "IF(B5>0.1,%s,%s)",
            "LOG(2+%s^2,3+SIN(%s))",
            "ATAN2(3+SIN(%s),%s)",
            "ABS(%s-0.11)*%s",
            "AVERAGE(%s,B5:C5,%s)");

    private static String formula(Random random, int depth) {
        return depth == 0
                ? List.of("B5", "C5", "$A$1", "D5", "1.5").get(random.nextInt(5))
                : SHAPES.get(random.nextInt(SHAPES.size()))
                        .formatted(
                                "(" + formula(random, depth - 1) + ")",
                                "(" + formula(random, random.nextInt(depth)) + ")");
    }

    @Property(tries = 150, seed = "1")
    void theStepIsTheSheetsOwnAndItsSlopesAreThoseOfFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Book book = Book.of(
                "A1 0.7",
                "B5 " + (0.2 + random.nextDouble()),
                "C5 " + random.nextDouble(),
                "D5:D9 =B5*C5-$A$1",
                "B6:B9 =(C5/3+" + formula(random, 3) + ")",
                "C6:C9 =(B5/3+" + formula(random, 2) + ")");
        Recurrence recurrence = Models.at(book, "B7").recurrence;
        Law law = Law.of(recurrence);
        assertThat(law.at(recurrence.start)).containsExactly(book.numbers("B6:C6"));
        for (int column = 0; column < 2; column++) {
            double[] nudge = {column == 0 ? 1e-6 : 0, column == 1 ? 1e-6 : 0};
            double[] difference = Vectors.plus(
                    law.at(Vectors.plus(recurrence.start, 1, nudge)),
                    -1,
                    law.at(Vectors.plus(recurrence.start, -1, nudge)));
            assertThat(law.jacobian(recurrence.start).getColumn(column))
                    .containsExactly(Vectors.times(5e5, difference), within(1e-6));
        }
    }

    @Test
    void theSlopeOfXToTheOneAtZeroIsOne() {
        for (String power : List.of("1", "$A$1")) {
            Law law = Law.of(Models.at(Book.of("A1 1", "B1 0", "B2:B9 =B1^" + power + "/2"), "B5").recurrence);
            assertThat(law.jacobian(new double[1]).getEntry(0, 0)).isEqualTo(0.5);
        }
    }
}
