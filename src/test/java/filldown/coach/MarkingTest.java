package filldown.coach;

import static org.assertj.core.api.Assertions.assertThat;

import filldown.Book;
import filldown.formula.SheetRange;
import filldown.lesson.Lesson;
import filldown.lesson.Lessons;
import filldown.workbook.Handout;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MarkingTest {
    private static final Book SOLUTION = Book.ricker(20).set("steps=300");
    private static final List<SheetRange> EMPTIED = List.of(SOLUTION.range("A6:B305"));
    private static final Book GIVEN = Book.of(
                    new Handout("", 0, "", Handout.Lock.NOTHING, List.of(), EMPTIED).of(SOLUTION.workbook()))
            .with("A6 1")
            .fill("A5:A6", "A5:A305");

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            B6:B305 =B5/EXP(B5*B$2)*B$1 # '' # ''
            C5:C305 =EXP(LN($B$1)-$B$2*B5) | B6:B305 =B5*C5 | B1 3 # '' # ''
            B6:B300 =$B$1*B5*EXP(-$B$2*B5) # B301 # empty
            B6:B305 =B1*B5*EXP(-$B$2*B5) # B7 # missing $
            B6:B305 =$B$1*$B$5*EXP(-$B$2*B5) # B7 # missing $
            B6:B305 =20*B5*EXP(-$B$2*B5) # B6 # ignores a parameter
            B6:B305 =$B$1*B5*EXP($B$2*B5) # B6 # wrong formula
            B6:B305 961.6065 # B6 # typed number
            B6:B305 =B6 # B6 # error
            A1 x | B1 y # Sheet1!B1 # layout changed
            """)
    void equivalentFormulasPassEvenInChaosAndSlipsAreNamedWithoutTheFormula(String entries, String cell, String slip) {
        Mark mark = Marking.of(
                SOLUTION.workbook(), EMPTIED, GIVEN.with(entries.split(" \\| ")).workbook());
        assertThat(List.<Object>of(mark.passed(), mark.cell(), mark.slip()))
                .containsExactly(slip.isEmpty(), cell, slip);
        assertThat(mark.message()).doesNotContain("EXP");
    }

    @ParameterizedTest
    @MethodSource("filldown.lesson.EveryLessonTest#slugs")
    void everyLessonPassesItsOwnExerciseAndTheEmptyOneDoesNot(String slug) {
        Lesson lesson = Lessons.CATALOGUE.find(slug).orElseThrow();
        assertThat(Marking.of(lesson.workbook(), lesson.toBuild(), lesson.workbook())
                        .passed())
                .isTrue();
        assertThat(Marking.of(lesson.workbook(), lesson.toBuild(), lesson.exercise())
                        .slip())
                .isEqualTo("empty");
    }
}
