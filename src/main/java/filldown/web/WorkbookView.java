package filldown.web;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.Expr;
import filldown.formula.Value;
import filldown.store.Revision;
import filldown.workbook.CellStyle;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything on the workbook page that can change with an edit. */
record WorkbookView(
        String title,
        State state,
        Links links,
        @Nullable HandoutView handout,
        List<SheetTab> sheets,
        List<Named> names,
        GridView grid,
        List<HintView> hints,
        ControlsView controls,
        @Nullable ChartView chart,
        List<String> warnings,
        List<String> notices) {
    private static final int MOST_WARNINGS = 5;

    /** What the browser's code needs to know to send the next request. */
    record State(
            String path,
            String settings,
            long revision,
            String sheet,
            boolean owned,
            boolean canUndo,
            boolean canRedo) {}

    record Links(String xlsx, String csv) {}

    record Named(String name, String sheet, String range) {}

    record SheetTab(String name, String address, boolean current) {}

    /** A sheet that is not there gives way to the first, as it has to when its making is undone. */
    static WorkbookView of(
            Source source, Query query, boolean owned, @Nullable HandoutView handout, List<String> notices) {
        Workbook workbook = source.workbook();
        Sheet sheet = query.text("sheet")
                .flatMap(workbook::findSheet)
                .orElse(workbook.sheets().get(0));
        List<Parameter> parameters = Parameters.of(workbook);
        List<HintView> hints = HintView.on(source.values(), sheet);
        Map<CellAddress, String> marks = new HashMap<>();
        Parameters.cellsOn(sheet, parameters).forEach(cell -> marks.put(cell, "input"));
        hints.forEach(hint -> marks.put(CellAddress.parse(hint.cell()).orElseThrow(), "hinted"));
        Optional<Revision> history = Optional.ofNullable(source.stored()).filter(revision -> owned);
        return new WorkbookView(
                workbook.title(),
                new State(
                        source.path(),
                        source.settings().toString(),
                        source.revision(),
                        sheet.name(),
                        owned,
                        history.filter(Revision::canUndo).isPresent(),
                        history.filter(Revision::canRedo).isPresent()),
                new Links(source.address(".xlsx"), source.address(".csv", Query.NONE.with("sheet", sheet.name()))),
                handout,
                workbook.sheets().stream()
                        .map(other -> new SheetTab(
                                other.name(),
                                source.address("", Query.NONE.with("sheet", other.name())),
                                other == sheet))
                        .toList(),
                names(workbook),
                GridView.of(
                        sheet,
                        new CellViews(
                                source.values(),
                                sheet,
                                marks,
                                query.text("_formulas").isPresent()),
                        query),
                hints,
                ControlsView.of(source, shown(workbook, parameters, sheet)),
                workbook.charts().isEmpty() ? null : ChartView.of(source, sheet, query),
                warnings(source.values()),
                notices);
    }

    /** A teacher's workbook often has a model on each sheet, so of the found parameters the sheet's own come alone. */
    private static List<Parameter> shown(Workbook workbook, List<Parameter> parameters, Sheet sheet) {
        Predicate<Parameter> own = parameter -> parameter.cell().sheet().equals(sheet.name());
        return parameters.stream().anyMatch(own)
                ? parameters.stream()
                        .filter(own.or(workbook.declaredParameters()::contains))
                        .toList()
                : parameters;
    }

    private static List<Named> names(Workbook workbook) {
        return workbook.names().stream()
                .flatMap(name -> name.formula().root() instanceof Expr.Reference reference && reference.sheet() != null
                        ? Stream.of(new Named(
                                name.name(),
                                reference.sheet(),
                                reference.resolve(CellAddress.A1).toString()))
                        : Stream.empty())
                .toList();
    }

    private static List<String> warnings(Values values) {
        return values.workbook().sheets().stream()
                .flatMap(sheet -> sheet.styles()
                        .runs()
                        .filter(run -> run.item().role() == CellStyle.Role.WARNING)
                        .flatMap(run -> IntStream.rangeClosed(run.top(), run.bottom())
                                .mapToObj(row -> values.get(sheet.name(), new CellAddress(row, run.column())))))
                .filter(value ->
                        value instanceof Value.Text text && !text.value().isBlank())
                .map(Value::plainText)
                .distinct()
                .limit(MOST_WARNINGS)
                .toList();
    }
}
