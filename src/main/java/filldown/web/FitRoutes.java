package filldown.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.fit.Fit;
import filldown.fit.GoalSeek;
import filldown.formula.Decimals;
import filldown.formula.SheetCell;
import filldown.lesson.GrowthModels;
import filldown.workbook.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** Fitting and goal seek: as JSON, and as the tab on the page. None of them changes a workbook. */
final class FitRoutes {
    private static final Duration LONGEST_FIT = Duration.ofSeconds(25);
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(250);

    private final Sources sources;
    private final Templates templates;
    private final Pictures pictures;
    private final Cache<String, List<GrowthModels.Candidate>> rankings =
            Caffeine.newBuilder().maximumSize(50).build();

    FitRoutes(Sources sources, Templates templates, Pictures pictures) {
        this.sources = sources;
        this.templates = templates;
        this.pictures = pictures;
    }

    void register(RoutesConfig routes) {
        routes.post("/api/workbooks/{id}/fit", this::fit);
        routes.post("/api/workbooks/{id}/goal", this::goal);
        for (String path : Sources.PATHS) {
            routes.get(path + "/fit", request -> templates.send(request, "fit", FitView.of(tab(request))));
            routes.get(path + "/fit/progress", this::fitWithProgress);
            routes.get(path + "/fit/{figure}.png", this::figure);
        }
    }

    private FitTab tab(Context request) {
        return new FitTab(sources.open(request), Query.of(request), rankings);
    }

    private void fit(Context request) {
        Fit fit = RequestedFit.read(
                Fields.parse(request.bodyAsBytes()).allowing(("sheet " + RequestedFit.FIELDS).split(" ")),
                sources.open(request, Query.NONE).values());
        long deadline = System.nanoTime() + LONGEST_FIT.toNanos();
        request.json(Rejection.unprocessable(() ->
                RequestedFit.answer(fit, fit.report(fit.search((share, rmse) -> System.nanoTime() < deadline)))));
    }

    private void goal(Context request) {
        Source source = sources.open(request, Query.NONE);
        Fields body = Fields.parse(request.bodyAsBytes()).allowing("sheet", "cell", "value", "by");
        String sheet = body.text("sheet", source.workbook().sheets().get(0).name());
        SheetCell target = body.cell("cell", sheet);
        SheetCell changed = body.cell("by", sheet);
        double wanted = body.number("value");
        request.json(Map.of(
                "value", Rejection.unprocessable(() -> GoalSeek.solve(source.values(), target, wanted, changed))));
    }

    /** A line for each report, and a last one with the estimates or the refusal. The page cancels by hanging up. */
    private void fitWithProgress(Context request) throws IOException {
        Fit fit = tab(request).fit();
        request.res().setContentType("text/event-stream; charset=utf-8");
        PrintWriter lines = request.res().getWriter();
        long start = System.nanoTime();
        AtomicLong reports = new AtomicLong();
        try {
            double[] best = fit.search((share, rmse) -> {
                long elapsed = System.nanoTime() - start;
                if (elapsed / BETWEEN_REPORTS.toNanos() <= reports.get()) {
                    return true;
                }
                reports.incrementAndGet();
                lines.println("progress " + Math.max(share, (double) elapsed / LONGEST_FIT.toNanos()) + " "
                        + (Double.isFinite(rmse) ? Decimals.shortText(rmse, 5) : ""));
                return !lines.checkError() && elapsed < LONGEST_FIT.toNanos();
            });
            lines.println(
                    "best " + Arrays.stream(best).mapToObj(Decimals::exactText).collect(Collectors.joining(",")));
        } catch (Refusal refusal) {
            lines.println("error " + refusal.getMessage());
        }
        lines.close();
    }

    private void figure(Context request) {
        FitTab tab = tab(request);
        String name = request.pathParam("figure");
        int width = PictureSize.of(tab.query()).width();
        PictureSize size = name.matches("\\d+")
                ? new PictureSize(Math.max(240, width / 2), 180)
                : new PictureSize(width, name.equals("residuals") ? 180 : 300);
        request.contentType("image/png")
                .result(pictures.one(tab.source(), "fit " + name + tab.query(), () -> size.draw(tab.plot(name)))
                        .png());
    }
}
