package filldown.lesson;

import filldown.calc.Values;
import filldown.dynamics.Analysis;
import filldown.dynamics.Curve;
import filldown.dynamics.LinearSystem;
import filldown.dynamics.Model;
import filldown.dynamics.Sweep;
import filldown.formula.CellAddress;
import filldown.formula.Corner;
import filldown.formula.Decimals;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.ChartDefinition.Series;
import filldown.workbook.ChartDefinition.Style;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import filldown.workbook.SheetEdit;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts what the analysis found into a workbook, on a sheet of its own. */
public final class AnalysisSheets {
    /** The first cell of the sheet of findings, by which a download that comes back is known to hold one. */
    private static final String FINDINGS = "What Filldown's analysis found";

    private static final int CORNERS = 60;
    private static final int CURVE_POINTS = 100;
    private static final int SWEEP_COLUMNS = 200;
    private static final int MOST_SWEEP_ROWS = 6000;
    private static final int LINE_LENGTH = 110;

    private final Layout layout;
    private final String sheet;

    private AnalysisSheets(Workbook workbook, String name) {
        this.sheet = workbook.freeSheetName(name);
        this.layout = new Layout(new Edit.AddSheet(sheet).applyTo(workbook));
    }

    /** Live formulas for the path, the rule and the diagonal, and their chart. */
    public static Workbook withCobweb(Workbook workbook, Model model) {
        AnalysisSheets added = new AnalysisSheets(workbook, "Cobweb");
        Corner left = new Corner(0, false, -1, false);
        Formula rule = model.rule(new Expr.Reference(null, left, left));
        String path = "B2:C" + (CORNERS + 2);
        added.headings("A1:C1", "corner", "x", "y")
                .type("A2", "0", model.start().asRange().asFormula().print(CellAddress.A1), "0")
                .type(
                        "A3:C" + (CORNERS + 2),
                        "=A2+1",
                        "=IF(MOD(A3,2)=1,B2,C2)",
                        "=IF(MOD(A3,2)=1," + rule.print(new CellAddress(2, 2)).substring(1) + ",C2)")
                .headings("E1:G1", "point", "x", "f(x)")
                .type("E2", "0")
                .type("E3:E" + (CURVE_POINTS + 2), "=E2+1")
                .type(
                        "F2:G" + (CURVE_POINTS + 2),
                        "=$J$2+($J$3-$J$2)*E2/" + CURVE_POINTS,
                        "=IFERROR(" + rule.print(new CellAddress(1, 6)).substring(1) + ",NA())")
                .headings("I1:J1", "Curve", "")
                .type("I2", "from", "=1.15*MIN(" + path + ")")
                .type("I3", "to", "=1.15*MAX(" + path + ")");
        SheetRange xs = added.cells("F2:F" + (CURVE_POINTS + 2));
        String symbol = model.variables().get(0);
        return added.chart(
                "Cobweb",
                symbol + " now",
                symbol + " at the next step",
                List.of(
                        new Series("y = f(x)", null, xs, added.cells("G2:G" + (CURVE_POINTS + 2)), Style.LINES),
                        new Series(
                                "path",
                                null,
                                added.cells("B2:B" + (CORNERS + 2)),
                                added.cells("C2:C" + (CORNERS + 2)),
                                Style.LINES),
                        new Series("y = x", null, xs, xs, Style.DASHED)));
    }

    /** A table of plain numbers, as a sweep is far too much work for formulas, and its chart. */
    public static Workbook withSweep(Values values, Model model, Sweep sweep) {
        AnalysisSheets added = new AnalysisSheets(values.workbook(), "Sweep");
        Curve points = sweep.diagram(SWEEP_COLUMNS).attractors();
        int[] kept = IntStream.range(0, points.xs().length)
                .filter(index -> Double.isFinite(points.ys()[index]))
                .toArray();
        if (kept.length == 0) {
            throw new Refusal(
                    "The run settles nowhere in this range, so there is no table to add. Choose another range.");
        }
        // Only the long columns of a chaotic stretch are cut short, so that every cycle keeps all its points.
        Map<Double, Integer> counts = new HashMap<>();
        int[] rows = Arrays.stream(kept)
                .filter(index -> counts.merge(points.xs()[index], 1, Integer::sum) <= MOST_SWEEP_ROWS / SWEEP_COLUMNS)
                .toArray();
        String symbol = model.variables().get(0);
        added.note(
                        "A1",
                        "These numbers do not follow the cells. They hold for "
                                + settings(values, model, sweep.symbol()) + ".")
                .headings("A2:B2", "'" + sweep.symbol(), "'" + symbol);
        SheetRange xs = added.cells("A3:A" + (rows.length + 2));
        SheetRange ys = added.cells("B3:B" + (rows.length + 2));
        added.layout
                .numbers(
                        xs,
                        Arrays.stream(rows)
                                .mapToDouble(index -> points.xs()[index])
                                .toArray())
                .numbers(
                        ys,
                        Arrays.stream(rows)
                                .mapToDouble(index -> points.ys()[index])
                                .toArray());
        return added.chart(
                "The long run along " + sweep.symbol(),
                sweep.symbol(),
                symbol,
                List.of(new Series(symbol, null, xs, ys, Style.POINTS)));
    }

    /** For a download. A workbook with no model that can be analysed, or no room for a sheet, stays as it is. */
    public static Values withFindings(Values values) {
        try {
            return Model.main(values)
                    .map(model -> Values.of(findings(values, model)))
                    .orElse(values);
        } catch (Refusal nothingToAdd) {
            return values;
        }
    }

    /** Takes the findings off a download that has come back, as they would go out of date. */
    public static Workbook withoutFindings(Workbook workbook) {
        return workbook.sheets().stream()
                .skip(1)
                .filter(any -> any.constant(0, 0).equals(Value.of(FINDINGS)))
                .findFirst()
                .map(findings -> new SheetEdit.Delete(findings.name()).applyTo(workbook))
                .orElse(workbook);
    }

    private static Workbook findings(Values values, Model model) {
        Analysis analysis = model.analyse();
        List<String> equilibria = new ArrayList<>();
        analysis.equilibria()
                .forEach(found ->
                        equilibria.add(analysis.name(found) + ", " + found.stability() + ". " + found.reason()));
        equilibria.addAll(analysis.scope());
        Map<String, List<String>> sections = new LinkedHashMap<>();
        sections.put(
                FINDINGS,
                List.of(
                        model.description(),
                        "This sheet does not follow the cells. It holds for " + settings(values, model, "") + "."));
        sections.put("The long run", analysis.outlook());
        sections.put("Equilibria", equilibria);
        sections.put(
                "The linear rule",
                analysis.linear().map(LinearSystem::sentences).orElse(List.of()));
        sections.put("Take care", analysis.warnings());
        sections.values().removeIf(List::isEmpty);
        AnalysisSheets added = new AnalysisSheets(values.workbook(), "Findings");
        int row = 1;
        for (Map.Entry<String, List<String>> section : sections.entrySet()) {
            added.headings("A" + row++, section.getKey());
            for (String line :
                    section.getValue().stream().flatMap(AnalysisSheets::wrapped).toList()) {
                added.type("A" + row++, "'" + line);
            }
            row++;
        }
        return added.layout.widen(added.cells("A:A"), LINE_LENGTH).workbook();
    }

    private static Stream<String> wrapped(String sentence) {
        return Pattern.compile("\\S.{0," + LINE_LENGTH + "}(?= |$)|\\S+")
                .matcher(sentence)
                .results()
                .map(MatchResult::group);
    }

    private static String settings(Values values, Model model, String leftOut) {
        Stream<String> inputs = model.inputs().stream()
                .filter(input -> !input.symbol().equals(leftOut))
                .map(input -> input.symbol() + " = " + Decimals.exactText(input.value()));
        return Stream.concat(
                        inputs,
                        Stream.of(model.variables().get(0) + " starting at "
                                + values.get(model.start()).plainText()))
                .collect(Collectors.joining(", "));
    }

    private AnalysisSheets type(String range, String... inputs) {
        layout.type(cells(range), List.of(List.of(inputs)));
        return this;
    }

    private AnalysisSheets headings(String range, String... words) {
        type(range, words).layout.mark(cells(range), CellStyle.Role.HEADING);
        return this;
    }

    private AnalysisSheets note(String cell, String words) {
        type(cell, words).layout.mark(cells(cell), CellStyle.Role.NOTE);
        return this;
    }

    private Workbook chart(String title, String x, String y, List<Series> series) {
        return layout.chart(new ChartDefinition(
                        title, sheet, ChartDefinition.Axis.titled(x), ChartDefinition.Axis.titled(y), true, series))
                .workbook();
    }

    private SheetRange cells(String range) {
        return SheetRange.parse(range, sheet).orElseThrow();
    }
}
