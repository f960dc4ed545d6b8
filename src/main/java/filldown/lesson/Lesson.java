package filldown.lesson;

import filldown.formula.SheetRange;
import filldown.workbook.Handout;
import filldown.workbook.Workbook;
import java.util.List;

/**
 * A workbook with the words that go with it.
 *
 * @param equations as MathML
 * @param toBuild the cells that "Build it yourself" empties
 */
public record Lesson(
        String slug, String summary, List<String> equations, Text text, Workbook workbook, List<SheetRange> toBuild) {
    /** All of it is HTML, made from the Markdown in the lesson's file. */
    public record Text(String story, String assumptions, String sheet, String watch, List<Exercise> exercises) {}

    public record Exercise(String question, String answer) {}

    public String title() {
        return workbook.title();
    }

    public Workbook exercise() {
        return new Handout("", 0, "", Handout.Lock.NOTHING, List.of(), toBuild)
                .of(workbook.withTitle("Build it yourself: " + title()));
    }
}
