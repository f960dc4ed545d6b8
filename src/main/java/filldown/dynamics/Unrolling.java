package filldown.dynamics;

import filldown.dynamics.LineGraph.Read;
import filldown.dynamics.Term.Op;
import filldown.workbook.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the helper columns into the rule, until one step is a function of earlier values of the state alone. */
final class Unrolling {
    private static final int MOST_VARIABLES = 40;
    private static final int MOST_COLUMNS = 20;

    private final LineGraph graph;
    private final ModelLines model;
    private final Constants constants;
    private final Set<Line> carriers;
    private final Map<Line, Integer> deepest = new HashMap<>();
    private final Map<Read, Term> unrolled = new HashMap<>();
    private final Set<Read> underWay = new HashSet<>();
    private final Set<String> obstacles = new LinkedHashSet<>();
    private int firstTime = Integer.MIN_VALUE;

    Unrolling(LineGraph graph, ModelLines model, Constants constants) {
        this.graph = graph;
        this.model = model;
        this.constants = constants;
        this.carriers = model.carriers();
        carriers.stream().filter(model::persists).forEach(line -> deepest.put(line, 1));
        carriers.stream().filter(model::persists).forEach(line -> value(line, 0));
        while (deepest.keySet().stream().anyMatch(line -> !unrolled.containsKey(new Read(line, 0)))) {
            List.copyOf(deepest.keySet()).forEach(line -> value(line, 0));
        }
        if (deepest.isEmpty()) {
            carriers.forEach(line -> value(line, 0));
        }
        if (deepest.size() > MOST_COLUMNS || variables().size() > MOST_VARIABLES) {
            throw new Refusal("This model has more than " + MOST_COLUMNS + " coupled columns, or more than "
                    + MOST_VARIABLES + " values with their lags. That is too many to analyse.");
        }
    }

    /** The state: each carrier's last value in sheet order, then the older ones. */
    List<Read> variables() {
        return IntStream.rangeClosed(1, Line.LONGEST_LAG)
                .boxed()
                .flatMap(lag -> carriers.stream()
                        .filter(line -> deepest.getOrDefault(line, 0) >= lag)
                        .map(line -> new Read(line, lag)))
                .toList();
    }

    /** What a variable becomes in one step. */
    Term next(Read variable) {
        return value(variable.line(), variable.lag() - 1);
    }

    /** Where a variable stands just before the first step that every formula of the model takes part in. */
    int startPosition(Read variable) {
        return firstTime - variable.lag() + model.shift(variable.line());
    }

    Set<String> obstacles() {
        return obstacles;
    }

    private Term value(Line line, int lag) {
        Read read = new Read(line, lag);
        if (lag > Line.LONGEST_LAG) {
            throw new Refusal("This formula looks back more than " + Line.LONGEST_LAG
                    + " steps. If a reference has slid, give it a $.");
        } else if (model.isClock(line)) {
            return clock(line);
        } else if (lag > 0 && carriers.contains(line)) {
            deepest.merge(line, lag, Math::max);
            return graph.leaf(read);
        } else if (!unrolled.containsKey(read)) {
            if (!underWay.add(read)) {
                throw new Refusal(
                        "The formulas of " + line.name() + " refer to themselves in a circle. Mend that first.");
            }
            LineGraph.Rule rule = graph.rule(line);
            obstacles.addAll(rule.obstacles());
            firstTime = Math.max(firstTime, line.first() - model.shift(line) + lag);
            Map<Term, Term> sources = new HashMap<>();
            rule.reads()
                    .forEach(source ->
                            sources.put(graph.leaf(source), value(source.line(), lag + model.lag(line, source))));
            unrolled.put(
                    read,
                    constants
                            .algebra()
                            .substitute(List.of(rule.term()), sources)
                            .get(0));
        }
        return Objects.requireNonNull(unrolled.get(read));
    }

    private Term clock(Line line) {
        if (graph.stride(line).orElseThrow().is(0)) {
            return constants.at(line.cell(line.first() - 1));
        }
        obstacles.add("depends on time, as it reads " + line.name() + ", which counts on from step to step");
        return constants
                .algebra()
                .leaf(Op.OUTSIDE, Symbols.of(line, constants.values()).orElse("n"));
    }
}
