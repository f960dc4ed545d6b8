package filldown.web;

import filldown.chart.Picture;
import filldown.chart.Plot;
import filldown.exchange.CsvExport;
import filldown.exchange.XlsxExport;
import filldown.lesson.AnalysisSheets;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;

/** A workbook's files and pictures. */
final class DownloadRoutes {
    static final String CSV = "text/csv; charset=utf-8";

    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final int LONGEST_FILE_NAME = 80;

    private final Sources sources;
    private final Pictures pictures;

    DownloadRoutes(Sources sources, Pictures pictures) {
        this.sources = sources;
        this.pictures = pictures;
    }

    void register(RoutesConfig routes) {
        for (String path : Sources.PATHS) {
            routes.get(path + ".xlsx", this::workbook);
            routes.get(path + ".csv", this::sheet);
            routes.get(
                    path + "/charts/{number}.png",
                    request -> request.contentType("image/png")
                            .result(picture(request, sources.open(request)).png()));
            routes.get(path + "/charts/{number}.json", this::points);
        }
    }

    private void workbook(Context request) {
        Source source = sources.open(request);
        attach(
                request,
                XlsxExport.of(AnalysisSheets.withFindings(source.values())),
                XLSX,
                source.workbook().title(),
                ".xlsx");
    }

    private void sheet(Context request) {
        Source source = sources.open(request);
        Workbook workbook = source.workbook();
        Sheet sheet = Query.of(request).sheet(workbook);
        String name = workbook.title() + (workbook.sheets().size() == 1 ? "" : " - " + sheet.name());
        attach(request, CsvExport.of(source.values(), sheet), CSV, name, ".csv");
    }

    private void points(Context request) {
        Source source = sources.open(request);
        Picture picture = picture(request, source);
        request.json(ChartPoints.of(
                source.workbook().chart(Integer.parseInt(request.pathParam("number"))), source.values(), picture));
    }

    private Picture picture(Context request, Source source) {
        List<ChartDefinition> charts = source.workbook().charts();
        String number = request.pathParam("number");
        if (!number.matches("\\d{1,4}") || Integer.parseInt(number) >= charts.size()) {
            throw new Rejection(
                    HttpStatus.NOT_FOUND,
                    "There is no chart " + Refusal.quote(number) + ". This workbook has " + charts.size()
                            + ", and they count from 0.");
        }
        PictureSize size = pictures.affordable(PictureSize.of(Query.of(request)));
        return pictures.one(
                source,
                "chart " + number + size,
                () -> size.draw(Plot.of(charts.get(Integer.parseInt(number)), source.values())));
    }

    /** The name goes in twice, as RFC 6266 has it: in ASCII for old clients, and whole. */
    static void attach(Context request, byte[] file, String type, String title, String extension) {
        String name = title.replaceAll("[^\\p{L}\\p{N},()+-]+", " ").strip();
        name = (name.isEmpty() ? "workbook" : name.substring(0, Math.min(name.length(), LONGEST_FILE_NAME)))
                + extension;
        request.contentType(type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + name.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                                + Query.encoded(name))
                .result(file);
    }
}
