package filldown.lesson;

import filldown.workbook.Workbook;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Reads one lesson's file. {@code docs/lessons.md} describes the format. */
final class LessonFile {
    private static final Parser MARKDOWN = Parser.builder().build();
    /** Lets HTML through, for exponents and subscripts. Lesson files are part of the program, not users' input. */
    private static final HtmlRenderer HTML = HtmlRenderer.builder().build();

    private LessonFile() {}

    static Lesson read(String slug, String yaml) {
        YamlNode root = YamlNode.parse(slug + ".yaml", yaml)
                .allowing(
                        "title",
                        "summary",
                        "equations",
                        "story",
                        "assumptions",
                        "building",
                        "questions",
                        "watch",
                        "parameters",
                        "sets",
                        "steps",
                        "sheets",
                        "charts",
                        "exercise");
        Workbook workbook = new LessonWorkbook(root).read().withLesson(slug);
        YamlNode equations = root.get("equations");
        return new Lesson(
                slug,
                root.get("summary").text().strip(),
                equations.blamedFor(() -> Equation.parse(equations.text())).stream()
                        .map(Equation::typeset)
                        .toList(),
                new Lesson.Text(
                        html(root.get("story")),
                        html(root.get("assumptions")),
                        html(root.get("building")),
                        html(root.get("watch")),
                        root.get("questions").items().stream()
                                .map(item -> new Lesson.Exercise(
                                        html(item.allowing("ask", "answer").get("ask")), html(item.get("answer"))))
                                .toList()),
                workbook,
                root.get("exercise").items().stream()
                        .map(range -> range.cells(workbook.sheets().get(0).name()))
                        .toList());
    }

    private static String html(YamlNode markdown) {
        return HTML.render(MARKDOWN.parse(markdown.text()));
    }
}
