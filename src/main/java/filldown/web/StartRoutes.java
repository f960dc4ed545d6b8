package filldown.web;

import filldown.calc.Values;
import filldown.formula.SyntaxException;
import filldown.lesson.CohortSheet;
import filldown.lesson.EquationModel;
import filldown.lesson.Question;
import filldown.store.Secret;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pages that make a workbook from equations or from a matrix. A refusal shows the form again, as it was filled in. */
final class StartRoutes {
    private record MatrixView(
            String matrix, String start, @Nullable String problem) {}

    private final Editing editing;
    private final Templates templates;
    private final Site site;

    StartRoutes(Editing editing, Templates templates, Site site) {
        this.editing = editing;
        this.templates = templates;
        this.site = site;
    }

    void register(RoutesConfig routes) {
        routes.get(
                "/equation",
                request -> templates.send(
                        request,
                        "equation",
                        EquationView.of(Query.of(request).text("text").orElse(""), Map.of(), false, null)));
        routes.post("/equation", this::equation);
        routes.get("/matrix", request -> templates.send(request, "matrix", new MatrixView("", "", null)));
        routes.post("/matrix", this::matrix);
    }

    private void equation(Context request) {
        String text = Objects.requireNonNullElse(request.formParam("reading"), field(request, "text"));
        boolean euler = field(request, "scheme").equals("euler");
        Map<String, String> values = new HashMap<>();
        request.formParamMap().keySet().stream()
                .filter(name -> name.startsWith(EquationView.VALUE)
                        && !field(request, name).isBlank())
                .forEach(name -> values.put(name.substring(EquationView.VALUE.length()), field(request, name)));
        String problem = null;
        if (request.formParam("build") != null) {
            try {
                open(
                        request,
                        EquationModel.parse(text)
                                .workbook(
                                        values, euler ? EquationModel.Scheme.EULER : EquationModel.Scheme.RUNGE_KUTTA));
                return;
            } catch (Refusal | Question | SyntaxException refused) {
                problem = refused.getMessage();
                request.status(HttpStatus.BAD_REQUEST);
            }
        }
        templates.send(request, "equation", EquationView.of(text, values, euler, problem));
    }

    private void matrix(Context request) {
        String matrix = field(request, "matrix");
        String start = field(request, "start");
        try {
            open(request, CohortSheet.of(matrix, start));
        } catch (Refusal | SyntaxException refused) {
            templates.send(
                    request.status(HttpStatus.BAD_REQUEST),
                    "matrix",
                    new MatrixView(matrix, start, refused.getMessage()));
        }
    }

    private void open(Context request, Workbook workbook) {
        Source created = editing.create(Values.of(workbook), Secret.fresh(), site.remember(request));
        request.redirect(created.path(), HttpStatus.SEE_OTHER);
    }

    private static String field(Context request, String name) {
        return Objects.requireNonNullElse(request.formParam(name), "");
    }
}
