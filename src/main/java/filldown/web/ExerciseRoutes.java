package filldown.web;

import filldown.coach.Mark;
import filldown.coach.Marking;
import filldown.exchange.CsvExport;
import filldown.exchange.HandIns;
import filldown.formula.SheetRange;
import filldown.store.Share;
import filldown.workbook.Handout;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checking one's own sheet, and marking what a class handed in. The files are not kept. */
final class ExerciseRoutes {
    private record Row(String file, boolean passed, String cell, String slip, String message) {}

    /** @param csv the same rows, under a line of headings */
    private record Marks(List<Row> rows, String csv) {}

    private record MarksView(String title, String code) {}

    private final Sources sources;
    private final Templates templates;

    ExerciseRoutes(Sources sources, Templates templates) {
        this.sources = sources;
        this.templates = templates;
    }

    void register(RoutesConfig routes) {
        routes.get("/api/workbooks/{id}/check", this::check);
        Sources.PATHS.forEach(path -> routes.get(path + "/check", this::check));
        routes.get("/s/{code}/marks", request -> {
            Share share = sources.ownShare(request, request.pathParam("code"));
            templates.send(request, "marks", new MarksView(share.workbook().title(), share.code()));
        });
        routes.post("/api/shares/{code}/marks", this::mark);
    }

    private void check(Context request) {
        Workbook workbook = sources.open(request, Query.NONE).workbook();
        Handout handout = workbook.handout().filter(Handout::isExercise).orElseThrow(ExerciseRoutes::noExercise);
        request.json(Marking.of(sources.solution(workbook, handout), handout.emptied(), workbook));
    }

    private void mark(Context request) {
        Share share = sources.ownShare(request, request.pathParam("code"));
        Workbook solution = share.solution().orElseThrow(ExerciseRoutes::noExercise);
        List<SheetRange> emptied = share.workbook().handout().orElseThrow().emptied();
        List<Row> rows = new ArrayList<>();
        HandIns.each(Query.of(request).text("name").orElse("file"), Uploads.body(request), (name, file) -> {
            try {
                Mark mark = Marking.of(solution, emptied, file.get());
                rows.add(new Row(name, mark.passed(), mark.cell(), mark.slip(), mark.passed() ? "" : mark.message()));
            } catch (Refusal refusal) {
                rows.add(new Row(name, false, "", "unreadable", String.valueOf(refusal.getMessage())));
            }
        });
        request.json(new Marks(
                rows,
                CsvExport.ofTexts(Stream.concat(
                                Stream.of(List.of("file", "passed", "cell", "slip", "message")),
                                rows.stream()
                                        .map(row -> List.of(
                                                row.file(),
                                                row.passed() ? "yes" : "no",
                                                row.cell(),
                                                row.slip(),
                                                row.message())))
                        .toList())));
    }

    private static Rejection noExercise() {
        return new Rejection(
                HttpStatus.UNPROCESSABLE_CONTENT,
                "This is no exercise, so there is nothing to check. Publish it with cells to empty.");
    }
}
