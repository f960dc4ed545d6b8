package filldown.lesson;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Operator;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.TypedNumber;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Limit;
import filldown.workbook.Parameter;
import filldown.workbook.Refusal;
import filldown.workbook.StepTable;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays typed equations out as a lecturer would: constants at the top, then a column of $ formulas for each variable. */
final class EquationSheet {
    private static final String SHEET = "Model";
    private static final int MAP_STEPS = 40;
    private static final int FLOW_STEPS = 200;
    private static final int STAGES = 4;

    /** Gives the cell, or the expression, for a state variable so many rows up. */
    private interface States {
        Expr at(String state, int lag);
    }

    private final EquationModel model;
    private final boolean staged;
    private final Layout layout;
    private final int steps;
    private final Map<String, Expr> constants = new HashMap<>();
    private final Map<String, Equation> varying = new LinkedHashMap<>();
    private final List<String> headings = new ArrayList<>();
    private int top;

    EquationSheet(EquationModel model, EquationModel.Scheme scheme) {
        this.model = model;
        this.staged = model.isFlow() && scheme == EquationModel.Scheme.RUNGE_KUTTA;
        this.layout = new Layout(model.title(), List.of(SHEET));
        this.steps = model.isFlow() ? FLOW_STEPS : MAP_STEPS;
        model.workedOut().stream().filter(model::varies).forEach(line -> varying.put(line.defines(), line));
        headings.add(model.index());
        model.states().forEach(state -> headings.add(state.defines()));
        headings.addAll(varying.keySet());
        for (int stage = 1; staged && stage <= STAGES; stage++) {
            for (Equation state : model.states()) {
                headings.add(stageName(state.defines(), stage));
            }
        }
    }

    Workbook build(Map<String, String> values) {
        writeConstants(values);
        top = constants.size() + 2;
        SheetRange headingRow = new SheetRange(SHEET, new CellRange(top - 1, 0, top - 1, headings.size() - 1));
        layout.type(
                        headingRow,
                        List.of(headings.stream().map(heading -> "'" + heading).toList()))
                .mark(headingRow, CellStyle.Role.HEADING);
        write(model.index(), 0, 0, Expr.number(model.firstStep()));
        Expr stride = model.isFlow() ? stepSize() : Expr.number(1);
        write(model.index(), 1, steps, sum(cell(model.index(), model.index(), 1), stride));
        model.states().forEach(this::writeState);
        varying.forEach((symbol, line) -> write(symbol, 0, steps, inOwnRow(line, symbol)));
        int least = model.states().stream().mapToInt(model::startRows).reduce(1, Math::max);
        layout.table(new StepTable(new SheetRange(SHEET, new CellRange(top, 0, top, headings.size() - 1)), 1, least));
        addCharts();
        return layout.workbook();
    }

    private void writeConstants(Map<String, String> values) {
        for (EquationModel.Input input : model.inputs()) {
            double value = number(input, values.getOrDefault(input.name(), input.given()));
            SheetCell cell = nextConstant(input.symbol());
            layout.parameter(
                    new Parameter(input.name(), input.symbol(), input.meaning(), cell, slider(input, value)), value);
        }
        Map<Equation, SheetCell> derived = new LinkedHashMap<>();
        model.workedOut().stream()
                .filter(line -> !model.varies(line))
                .forEach(line -> derived.put(line, nextConstant(line.defines())));
        derived.forEach((line, cell) -> layout.type(
                new SheetCell(SHEET, new CellAddress(cell.address().row(), 0)).asRange(),
                List.of(List.of(
                        "'" + line.defines(), new Formula(inOwnRow(line, model.index())).print(cell.address())))));
    }

    private Parameter.Slider slider(EquationModel.Input input, double value) {
        Parameter.Slider around = Parameter.Slider.around(value);
        if (!model.isFlow() || !input.symbol().equals(EquationModel.STEP_SIZE)) {
            return around;
        } else if (value <= 0) {
            throw new Refusal("dt must be above 0. Try 0.1.");
        }
        return new Parameter.Slider(around.step(), around.max(), around.step());
    }

    private static double number(EquationModel.Input input, String text) {
        if (text.isBlank()) {
            throw new Refusal("Give " + input.symbol() + " a value.");
        }
        return TypedNumber.parse(text)
                .orElseThrow(() ->
                        new Refusal(input.symbol() + " must be a number such as 1.5, not " + Refusal.quote(text) + "."))
                .unambiguous(input.symbol());
    }

    private SheetCell nextConstant(String symbol) {
        int row = constants.size();
        Corner corner = new Corner(row, true, 1, true);
        constants.put(symbol, new Expr.Reference(null, corner, corner));
        return new SheetCell(SHEET, new CellAddress(row, 1));
    }

    private void writeState(Equation state) {
        String own = state.defines();
        int starts = model.startRows(state);
        for (int row = 0; row < starts; row++) {
            write(own, row, row, constant(Head.startName(own, model.firstStep() + row)));
        }
        write(own, starts, steps, model.isFlow() ? flowStep(state) : mapStep(state));
        for (int stage = 1; staged && stage <= STAGES; stage++) {
            write(stageName(own, stage), 0, steps, stage(state, stage));
        }
    }

    private Expr mapStep(Equation state) {
        String own = state.defines();
        int offset = state.head().offset();
        Expr index = offset == 0 || offset == 1
                ? cell(own, model.index(), offset)
                : new Expr.Binary(
                        offset > 0 ? Operator.SUBTRACT : Operator.ADD,
                        cell(own, model.index(), 0),
                        Expr.number(Math.abs(offset)));
        Expr right = bound(state, (name, lag) -> cell(own, name, lag), index, line -> cell(own, line.defines(), 1));
        return state.head().kind() == Head.Kind.CHANGE ? sum(cell(own, own, 1), right) : right;
    }

    private Expr flowStep(Equation state) {
        String own = state.defines();
        if (!staged) {
            Expr rate = bound(
                    state,
                    (name, lag) -> cell(own, name, 1),
                    cell(own, model.index(), 1),
                    line -> cell(own, line.defines(), 1));
            return sum(cell(own, own, 1), product(stepSize(), rate));
        }
        Expr slopes = IntStream.rangeClosed(1, STAGES)
                .mapToObj(stage -> {
                    Expr slope = cell(own, stageName(own, stage), 1);
                    return stage == 1 || stage == STAGES ? slope : product(Expr.number(2), slope);
                })
                .reduce(EquationSheet::sum)
                .orElseThrow();
        return sum(cell(own, own, 1), product(share(6), slopes));
    }

    /** The rate at the start of the step, twice at its middle, and at its end. */
    private Expr stage(Equation state, int stage) {
        String own = stageName(state.defines(), stage);
        if (stage == 1) {
            return inOwnRow(state, own);
        }
        Expr reach = stage == STAGES ? stepSize() : share(2);
        return inlined(
                state,
                (name, lag) -> sum(cell(own, name, 0), product(reach, cell(own, stageName(name, stage - 1), 0))),
                sum(cell(own, model.index(), 0), reach));
    }

    private Expr inlined(Equation line, States states, Expr index) {
        Expr whole = bound(line, states, index, definition -> inlined(definition, states, index));
        Limit.FORMULA.check(whole.find(Expr.class).size());
        return whole;
    }

    private Expr inOwnRow(Equation line, String own) {
        return bound(
                line,
                (name, lag) -> cell(own, name, 0),
                cell(own, model.index(), 0),
                other -> cell(own, other.defines(), 0));
    }

    /** The right side with each symbol replaced by what stands for it in the sheet. */
    private Expr bound(Equation line, States states, Expr index, Function<Equation, Expr> definitions) {
        return line.right().rewrite(node -> {
            if (!(node instanceof Expr.Name name)) {
                return node;
            }
            Equation.Term term = line.terms().get(name.name());
            Equation definition = varying.get(name.name());
            if (term != null) {
                return states.at(term.state(), term.lag());
            } else if (definition != null) {
                return definitions.apply(definition);
            }
            return name.name().equals(model.index()) ? index : constant(name.name());
        });
    }

    private void addCharts() {
        ChartDefinition.Style style = model.isFlow() ? ChartDefinition.Style.LINES : ChartDefinition.Style.BOTH;
        List<String> names = model.states().stream().map(Equation::defines).toList();
        String title = (names.size() <= 3 ? String.join(", ", names) : "The variables") + " against " + model.index();
        addChart(title, model.index(), names, style);
        if (names.size() == 2) {
            addChart("Phase plane", names.get(0), names.subList(1, 2), style);
        }
    }

    private void addChart(String title, String x, List<String> ys, ChartDefinition.Style style) {
        layout.chart(
                title,
                x,
                ys.size() <= 3 ? String.join(", ", ys) : "",
                column(x, 0, steps),
                ys.stream().map(y -> column(y, 0, steps)).toList(),
                style);
    }

    private void write(String heading, int from, int to, Expr formula) {
        SheetRange cells = column(heading, from, to);
        String input = new Formula(formula).print(cells.range().first());
        layout.type(cells, List.of(List.of(formula instanceof Expr.Literal ? input.substring(1) : input)));
    }

    private SheetRange column(String heading, int from, int to) {
        int column = headings.indexOf(heading);
        return new SheetRange(SHEET, new CellRange(top + from, column, top + to, column));
    }

    /** The cell of the column {@code other}, so many rows up, as the column {@code own} refers to it. */
    private Expr cell(String own, String other, int lag) {
        Corner corner = new Corner(-lag, false, headings.indexOf(other) - headings.indexOf(own), false);
        return new Expr.Reference(null, corner, corner);
    }

    private Expr constant(String symbol) {
        return Objects.requireNonNull(constants.get(symbol), symbol);
    }

    private Expr stepSize() {
        return constant(EquationModel.STEP_SIZE);
    }

    private Expr share(int parts) {
        return new Expr.Binary(Operator.DIVIDE, stepSize(), Expr.number(parts));
    }

    private static String stageName(String state, int stage) {
        return "k" + stage + " of " + state;
    }

    private static Expr sum(Expr left, Expr right) {
        return new Expr.Binary(Operator.ADD, left, right);
    }

    private static Expr product(Expr left, Expr right) {
        return new Expr.Binary(Operator.MULTIPLY, left, right);
    }
}
