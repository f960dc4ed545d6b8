package filldown.fit;

import filldown.calc.Values;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Labels;
import filldown.workbook.Parameter;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fit that a sheet seems to be laid out for: typed data, and the column that follows the parameters and lies nearest. */
public record Suggestion(SheetRange observed, SheetRange model, List<SheetCell> parameters) {
    private static final int LEAST_POINTS = 3;
    private static final int MOST_TRIED = 12;

    private record Candidate(Pairing pairing, double distance) {}

    public static Optional<Suggestion> on(Values values, Sheet sheet) {
        Workbook workbook = values.workbook();
        Map<SheetCell, Values> nudged = new LinkedHashMap<>();
        List<SheetRange> data = columns(sheet, Content.Constant.class, values)
                .filter(column -> Pairing.timesOf(values, column).isPresent())
                .limit(MOST_TRIED)
                .toList();
        Parameters.of(workbook).stream()
                .map(Parameter::cell)
                .filter(cell -> !data.isEmpty()
                        && workbook.sheet(cell.sheet())
                                        .constant(
                                                cell.address().row(),
                                                cell.address().column())
                                instanceof Value.Num)
                .filter(cell -> data.stream().noneMatch(column -> column.contains(cell)))
                .limit(MOST_TRIED)
                .forEach(cell ->
                        nudged.put(cell, Values.of(workbook.withNumber(cell, values.number(cell) * 0.999 + 1e-9))));
        BiFunction<SheetRange, SheetCell, Boolean> follows =
                (column, cell) -> IntStream.range(0, column.range().rows())
                        .mapToObj(column::cell)
                        .anyMatch(own -> !values.get(own)
                                .equals(nudged.getOrDefault(cell, values).get(own)));
        return columns(sheet, Content.Calculated.class, values)
                .filter(column -> nudged.keySet().stream().anyMatch(cell -> follows.apply(column, cell)))
                .limit(MOST_TRIED)
                .flatMap(model -> data.stream().flatMap(observed -> candidate(values, observed, model).stream()))
                .min(Comparator.comparingDouble(Candidate::distance))
                .map(Candidate::pairing)
                .map(best -> new Suggestion(
                        best.observed(),
                        best.model(),
                        nudged.keySet().stream()
                                .filter(cell -> follows.apply(best.model(), cell)
                                        && values.number(cell)
                                                != values.number(
                                                        best.pairs().get(0).observed()))
                                .toList()));
    }

    /** A column headed as the model counts for more than nearness, and one of residuals is no model. */
    private static Optional<Candidate> candidate(Values values, SheetRange observed, SheetRange model) {
        Pairing pairing;
        try {
            pairing = Pairing.of(values, observed, model);
        } catch (Refusal noMatch) {
            return Optional.empty();
        }
        String heading = Labels.at(
                        values.workbook().sheet(model.sheet()),
                        model.range().top() - 1,
                        model.range().left())
                .orElse("");
        double miss = pairing.pairs().stream()
                .mapToDouble(pair -> Math.abs(values.number(pair.observed()) - values.number(pair.model()))
                        / (Math.abs(values.number(pair.observed()))
                                + Math.abs(values.number(pair.model()))
                                + Double.MIN_NORMAL))
                .map(share -> Double.isNaN(share) ? 1 : share)
                .average()
                .orElse(1);
        return pairing.pairs().size() < LEAST_POINTS || heading.matches("(?i).*(resid|error|diff|squar).*")
                ? Optional.empty()
                : Optional.of(new Candidate(pairing, miss - (heading.matches("(?i).*(model|fit|predict).*") ? 1 : 0)));
    }

    /** The numbers under each heading, where most of them are of one kind. Data may have gaps. */
    private static Stream<SheetRange> columns(Sheet sheet, Class<? extends Content> kind, Values values) {
        return sheet.cells().filledColumns().stream().limit(60).flatMap(column -> {
            List<List<Run<Content>>> groups = new ArrayList<>();
            int lastRow = Integer.MIN_VALUE / 2;
            for (Run<Content> run : sheet.cells().column(column)) {
                boolean heads = run.item() instanceof Content.Constant constant
                        && constant.value() instanceof Value.Text text
                        && !text.value().matches("(?i)n/?a|nan|[-?]");
                if (!heads && (run.top() > lastRow + (kind == Content.Constant.class ? 4 : 1) || groups.isEmpty())) {
                    groups.add(new ArrayList<>());
                }
                if (!heads) {
                    groups.get(groups.size() - 1).add(run);
                }
                lastRow = heads ? Integer.MIN_VALUE / 2 : run.bottom();
            }
            return groups.stream()
                    .filter(runs -> runs.stream()
                                    .mapToInt(run -> kind.isInstance(run.item()) ? run.length() : -run.length())
                                    .sum()
                            >= LEAST_POINTS - 1)
                    .map(runs -> new SheetRange(
                            sheet.name(),
                            runs.get(0).range().span(runs.get(runs.size() - 1).range())))
                    .filter(cells -> Double.isFinite(values.number(cells.cell(0))) || kind == Content.Calculated.class);
        });
    }
}
