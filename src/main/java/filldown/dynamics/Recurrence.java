package filldown.dynamics;

import filldown.calc.Values;
import filldown.dynamics.Term.Op;
import filldown.formula.CellAddress;
import filldown.formula.SheetCell;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The model that a filled column belongs to: its state, its constants and its step. Not thread-safe. */
final class Recurrence {
    final Constants constants;
    final Calculus calculus;
    final Symbols symbols;
    final List<LineGraph.Read> variables;
    final List<Term> states;

    /** One step as the sheet takes it. */
    final List<Term> step;

    /** The same without rounding, so that it has slopes. */
    final List<Term> smoothStep;

    final double[] start;
    final List<String> obstacles;
    final @Nullable Flow flow;
    private final Unrolling unrolling;
    private final List<String> names;

    private Recurrence(Constants constants, LineGraph graph, ModelLines model) {
        this.constants = constants;
        this.calculus = new Calculus(constants.algebra());
        this.symbols = new Symbols(constants);
        this.unrolling = new Unrolling(graph, model, constants);
        this.variables = unrolling.variables();
        this.states = variables.stream().map(graph::leaf).toList();
        this.step = variables.stream().map(unrolling::next).toList();
        this.smoothStep = calculus.unrounded(step);
        this.obstacles = List.copyOf(unrolling.obstacles());
        this.start = Vectors.of(variables.size(), index -> valueAt(index, 0));
        this.names = Symbols.of(lines(), constants.values());
        this.flow =
                Flow.find(smoothStep, states, start, graph, constants, symbols).orElse(null);
    }

    /** @throws Refusal with the reason, where the cell is not part of a recurrence */
    static Recurrence at(Values values, SheetCell cell) {
        Sheet sheet = values.workbook().sheet(cell.sheet());
        String reason = cell.address()
                + " is not part of a filled formula. Select a column that works each value out from the one before.";
        for (Way way : Way.values()) {
            Line line = Line.from(sheet, way, way.lane(cell.address()), way.position(cell.address()))
                    .orElse(null);
            boolean forwards = way == Way.DOWN || way == Way.RIGHT;
            if (line == null || !forwards && line.first() > way.position(cell.address()) + 1) {
                continue;
            }
            Constants constants = new Constants(values, new Algebra());
            LineGraph graph = new LineGraph(constants, line);
            Optional<ModelLines> model = ModelLines.around(line, graph, new Calculus(constants.algebra()));
            if (model.isPresent()) {
                return new Recurrence(constants, graph, model.get());
            } else if (forwards && reason.contains("not part of")) {
                reason = whyNot(line, graph);
            }
        }
        throw new Refusal(reason);
    }

    private static String whyNot(Line line, LineGraph graph) {
        String subject = "The formula in " + line.name();
        if (ModelLines.counts(line, graph)) {
            return subject + " only counts. Select the column of a population.";
        }
        return graph.rule(line).obstacles().stream()
                .findFirst()
                .map(obstacle -> subject + " " + obstacle + ". No recurrence was found in it.")
                .orElse(subject + " does not depend on its own earlier values, so it is no recurrence.");
    }

    int size() {
        return states.size();
    }

    /** The lines that carry the state. */
    List<Line> lines() {
        return variables.stream()
                .filter(variable -> variable.lag() == 1)
                .map(LineGraph.Read::line)
                .toList();
    }

    /** The symbol of a variable's line, which its older lags share. */
    String symbol(int variable) {
        return names.get(lines().indexOf(variables.get(variable).line()));
    }

    /** Where the first variable starts. */
    SheetCell startCell() {
        Line line = variables.get(0).line();
        return new SheetCell(
                line.sheet(),
                line.way()
                        .cell(line.lane(), unrolling.startPosition(variables.get(0)))
                        .orElse(CellAddress.A1));
    }

    /** The number of steps that the sheet shows. */
    int length() {
        return variables.stream()
                .mapToInt(variable -> variable.line().last() - unrolling.startPosition(variable))
                .min()
                .orElse(0);
    }

    /** What the sheet holds for a variable, so many steps from the start. */
    double valueAt(int variable, int steps) {
        LineGraph.Read read = variables.get(variable);
        return Constants.number(read.line().value(constants.values(), unrolling.startPosition(read) + steps));
    }

    boolean rounds() {
        return !step.equals(smoothStep);
    }

    /** The next state of a map, or the rates of a flow. */
    List<Term> law() {
        return flow == null ? smoothStep : flow.rates();
    }

    /** The typed numbers that the law depends on. */
    List<Term> inputs() {
        return Term.within(law()).stream().filter(term -> term.op == Op.INPUT).toList();
    }

    Tape tape(List<Term> terms) {
        return new Tape(terms, states, constants.numbers());
    }
}
