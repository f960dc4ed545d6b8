package filldown.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.Book;
import filldown.LibreOffice;
import filldown.formula.Decimals;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Steps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EveryLessonTest {
    static Stream<String> slugs() {
        return Lessons.CATALOGUE.lessons().stream().map(Lesson::slug);
    }

    @ParameterizedTest
    @MethodSource("slugs")
    void theDefaultsRaiseNoWarningAndTheTextIsWhole(String slug) {
        Lesson lesson = Lessons.CATALOGUE.find(slug).orElseThrow();
        assertThat(warnings(Lessons.open(slug))).isEmpty();
        assertThat(lesson.text().exercises()).hasSizeBetween(2, 4);
        assertThat(lesson.workbook().sets()).isNotEmpty();
        assertThat(Parameters.of(lesson.workbook())).isEqualTo(lesson.workbook().declaredParameters());
    }

    @ParameterizedTest
    @MethodSource("slugs")
    void noSetOrSliderBringsAnErrorWithoutAWarning(String slug) {
        Book book = Lessons.open(slug);
        List<Parameter> parameters = book.workbook().declaredParameters();
        List<String> trials = new ArrayList<>();
        book.workbook().sets().forEach(set -> trials.add("set=" + set.name()));
        Steps.of(book.workbook()).ifPresent(steps -> trials.addAll(List.of("steps=" + steps.least(), "steps=200")));
        for (Parameter parameter : parameters) {
            trials.add(setting(parameter, 0));
            trials.add(setting(parameter, 1));
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            trials.add(parameters.stream()
                    .map(parameter -> setting(parameter, Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2))))
                    .collect(Collectors.joining(" ")));
        }
        for (String trial : trials) {
            Book moved = book.set(trial.split(" "));
            if (warnings(moved).isEmpty()) {
                assertThat(faults(moved).findFirst()).as(slug + " " + trial).isEmpty();
            }
        }
    }

    @Test
    void libreOfficeAgreesAfterAParameterIsChangedInTheFile(@TempDir Path folder)
            throws IOException, InterruptedException {
        LibreOffice office = new LibreOffice(folder);
        Map<String, Book> expected = new HashMap<>();
        for (String slug : slugs().toList()) {
            Book book = Lessons.open(slug);
            Parameter first = book.workbook().declaredParameters().get(0);
            double changed = 0.875 * book.values().number(first.cell());
            office.add(slug, book, first.cell(), changed);
            expected.put(slug, book.set(first.name() + "=" + changed));
        }
        office.recalculate();
        for (Map.Entry<String, Book> lesson : expected.entrySet()) {
            office.assertAgrees(lesson.getKey(), lesson.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            EXP(-$B$2*B5) # EXP(-$B$2*B5 # never closed
            slider: [1, 5000, 1] # slider: [100, 5000, 1] # A slider is
            {title: Chaos, alpha: 20} # {title: Chaos, alfa: 20} # no parameter named
            style: both # style: wavy # no style
            """)
    void aFaultyFileIsReportedWithItsNameAndLine(String right, String wrong, String message) throws IOException {
        String yaml = Files.readString(Path.of("src/main/resources/lessons/ricker.yaml"));
        int at = yaml.lastIndexOf(right);
        String faulty = yaml.substring(0, at) + wrong + yaml.substring(at + right.length());
        assertThatThrownBy(() -> LessonFile.read("ricker", faulty))
                .hasMessageStartingWith("lessons/ricker.yaml, line "
                        + yaml.substring(0, at + 1).lines().count() + ":")
                .hasMessageContaining(message);
    }

    private static String setting(Parameter parameter, double share) {
        Parameter.Slider slider = parameter.slider();
        long notches = Math.round(share * (slider.max() - slider.min()) / slider.step());
        return parameter.name() + "=" + Decimals.shortText(slider.min() + notches * slider.step(), 10);
    }

    static List<String> warnings(Book book) {
        return book.workbook().sheets().stream()
                .flatMap(sheet -> sheet.styles()
                        .runs()
                        .filter(run -> run.item().role() == CellStyle.Role.WARNING)
                        .map(run -> book.values().get(sheet.name(), run.first())))
                .filter(value ->
                        value instanceof Value.Text text && !text.value().isEmpty())
                .map(Value::plainText)
                .toList();
    }

    private static Stream<String> faults(Book book) {
        return book.workbook().sheets().stream()
                .flatMap(sheet -> sheet.formulas()
                        .flatMap(run -> IntStream.range(0, run.length()).mapToObj(run.range()::cell))
                        .filter(cell -> sheet.style(cell)
                                .format()
                                .show(book.values().get(sheet.name(), cell), sheet.width(cell.column()), false)
                                .startsWith("#"))
                        .map(cell ->
                                sheet.name() + "!" + cell + " " + book.values().get(sheet.name(), cell)));
    }
}
