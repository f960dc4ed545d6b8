package filldown.lesson;

import filldown.workbook.Workbook;
import java.util.List;

/**
 * A workbook with the words that go with it.
 *
 * @param equations as MathML
 */
public record Lesson(String slug, String summary, List<String> equations, Text text, Workbook workbook) {
    /** All of it is HTML, made from the Markdown in the lesson's file. */
    public record Text(String story, String assumptions, String sheet, String watch, List<Exercise> exercises) {}

    public record Exercise(String question, String answer) {}

    public String title() {
        return workbook.title();
    }
}
