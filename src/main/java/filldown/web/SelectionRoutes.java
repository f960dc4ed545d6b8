package filldown.web;

import filldown.coach.Coach;
import filldown.exchange.CsvExport;
import filldown.formula.CellRange;
import filldown.formula.Decimals;
import filldown.formula.SheetRange;
import filldown.workbook.Refusal;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the page asks about selected cells, most of which may be out of its sight. */
final class SelectionRoutes {
    private static final int MOST_COPIED = 300_000;

    private final Sources sources;

    SelectionRoutes(Sources sources) {
        this.sources = sources;
    }

    void register(RoutesConfig routes) {
        for (String path : Sources.PATHS) {
            routes.get(path + "/totals", this::totals);
            routes.get(path + "/clipboard", this::clipboard);
        }
        routes.get(
                "/mended",
                request -> request.json(Map.of(
                        "formula",
                        Coach.withTimesSigns(Query.of(request).text("formula").orElse(""))
                                .orElse(""))));
    }

    private void totals(Context request) {
        Source source = sources.open(request);
        DoubleSummaryStatistics numbers = selected(source, Query.of(request)).stream()
                .flatMap(cells -> source.workbook().sheet(cells.sheet()).cells().runsIn(cells.range()).stream()
                        .map(run -> new SheetRange(cells.sheet(), run.range())))
                .flatMapToDouble(run -> IntStream.range(0, run.range().rows())
                        .mapToDouble(row -> source.values().number(run.cell(row))))
                .filter(Double::isFinite)
                .summaryStatistics();
        String words = numbers.getCount() < 2 || !Double.isFinite(numbers.getSum())
                ? ""
                : "Sum " + Decimals.shortText(numbers.getSum(), 9) + " · Mean "
                        + Decimals.shortText(numbers.getAverage(), 9) + " · Count " + numbers.getCount();
        request.json(Map.of("totals", words));
    }

    private void clipboard(Context request) {
        Source source = sources.open(request);
        SheetRange cells = selected(source, Query.of(request)).get(0);
        Sheet sheet = source.workbook().sheet(cells.sheet());
        CellRange filled = sheet.cells().runsIn(cells.range()).stream()
                .map(Run::range)
                .reduce(CellRange.of(cells.range().first()), CellRange::span);
        if (filled.size() > MOST_COPIED) {
            throw new Refusal("That is too much for the clipboard. Download the sheet as CSV instead.");
        }
        request.json(Map.of("text", CsvExport.forClipboard(source.values(), sheet, filled)));
    }

    private static List<SheetRange> selected(Source source, Query query) {
        return Fields.parseRanges(
                query.text("_range").orElse(""), query.sheet(source.workbook()).name());
    }
}
