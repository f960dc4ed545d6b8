package filldown.dynamics;

import filldown.calc.Values;
import filldown.dynamics.Term.Op;
import filldown.formula.Corner;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The filled lines around one cell, each read as a term, and which of them reads which. */
final class LineGraph {
    private static final int MOST_LINES = 400;

    /** A line's value so many positions before the cell that reads it. */
    record Read(Line line, int lag) {}

    /** @param obstacles why the line's rule is not the same function of other lines in every step */
    record Rule(Term term, Set<Read> reads, Set<String> obstacles) {}

    private final Constants constants;
    private final Algebra algebra;
    private final Values values;
    private final Way way;
    private final Map<Line, Rule> rules = new LinkedHashMap<>();
    private final Map<Line, Integer> waiting = new LinkedHashMap<>();
    private final Map<Line, Set<Line>> upstream = new HashMap<>();
    private final List<Line> known = new ArrayList<>();

    LineGraph(Constants constants, Line selected) {
        this.constants = constants;
        this.algebra = constants.algebra();
        this.values = constants.values();
        this.way = selected.way();
        int position = selected.middle();
        waiting.put(selected, position);
        readWaiting();
        Sheet sheet = values.workbook().sheet(selected.sheet());
        int column = way.column(0, position);
        Stream<Integer> lanes = way.isVertical()
                ? sheet.cells().filledColumns().stream()
                : sheet.cells().column(column).stream()
                        .flatMap(run ->
                                IntStream.rangeClosed(run.top(), run.bottom()).boxed());
        lanes.limit(MOST_LINES / 2)
                .forEach(lane ->
                        Line.through(sheet, way, lane, position).ifPresent(line -> waiting.put(line, position)));
        readWaiting();
    }

    Set<Line> lines() {
        return rules.keySet();
    }

    Rule rule(Line line) {
        return Objects.requireNonNull(rules.get(line));
    }

    Term leaf(Read read) {
        return algebra.leaf(Op.STATE, read.line().cell(read.line().first()) + " " + read.lag());
    }

    /** The lines that this one reads, directly or not. It is among them if it is part of a recurrence. */
    Set<Line> upstream(Line line) {
        return upstream.computeIfAbsent(line, start -> {
            Set<Line> found = new LinkedHashSet<>();
            Deque<Line> next = new ArrayDeque<>(List.of(start));
            while (!next.isEmpty()) {
                rule(next.pop()).reads().stream()
                        .map(Read::line)
                        .filter(found::add)
                        .forEach(next::add);
            }
            return found;
        });
    }

    /** What a line adds to its own last value in each step, where that is a constant. */
    Optional<Term> stride(Line line) {
        Term own = leaf(new Read(line, 1));
        Term term = rule(line).term();
        if (term == own) {
            return Optional.of(algebra.number(0));
        } else if (term.op == Op.ADD && term.parts.contains(own) || term.op == Op.SUBTRACT && term.part(0) == own) {
            return Optional.of(term.part(term.part(0) == own ? 1 : 0)).filter(stride -> !stride.varies);
        }
        return Optional.empty();
    }

    /** Whether the line feeds back on itself, and does more than count. */
    boolean isDynamic(Line line) {
        return upstream(line).contains(line) && stride(line).isEmpty();
    }

    boolean hasStart(Line line) {
        return line.value(values, line.first() - 1) instanceof Value.Num;
    }

    private void readWaiting() {
        while (!waiting.isEmpty()) {
            Line line = waiting.keySet().iterator().next();
            int position = Math.max(line.first(), Math.min(line.last(), Objects.requireNonNull(waiting.remove(line))));
            if (rules.size() > MOST_LINES) {
                throw new Refusal(
                        "This model goes through more than " + MOST_LINES + " filled columns, too many to analyse.");
            } else if (!rules.containsKey(line)) {
                Filled filled = new Filled(line, position);
                Term term = new TermReader(constants, line.cell(position), filled)
                        .read(line.formula().root());
                rules.put(line, new Rule(term, filled.reads, filled.obstacles));
            }
        }
    }

    private Optional<Line> lineAt(SheetCell cell) {
        int lane = way.lane(cell.address());
        int position = way.position(cell.address());
        Optional<Line> found = known.stream()
                .filter(line -> line.lane() == lane
                        && line.first() <= position
                        && position <= line.last()
                        && line.sheet().equals(cell.sheet()))
                .findFirst();
        if (found.isEmpty()) {
            found = Line.from(values.workbook().sheet(cell.sheet()), way, lane, position);
            found.ifPresent(known::add);
        }
        return found;
    }

    private final class Filled implements TermReader.Surroundings {
        private final Line line;
        private final int position;
        private final Set<Read> reads = new LinkedHashSet<>();
        private final Set<String> obstacles = new LinkedHashSet<>();

        Filled(Line line, int position) {
            this.line = line;
            this.position = position;
        }

        @Override
        public boolean isFilled() {
            return true;
        }

        @Override
        public boolean moves(Corner corner) {
            return !way.holds(corner);
        }

        @Override
        public Term moving(SheetCell cell) {
            int lag = position - way.position(cell.address());
            Line source = lineAt(cell)
                    .filter(found -> found.first() <= position + Math.max(0, -lag))
                    .orElse(null);
            if (source != null) {
                waiting.putIfAbsent(source, position - lag);
                reads.add(new Read(source, lag));
                return leaf(new Read(source, lag));
            }
            Line data = new Line(
                    cell.sheet(), way, way.lane(cell.address()), line.first() - lag, line.last() - lag, line.formula());
            double first = Constants.number(values.get(cell));
            if (IntStream.rangeClosed(data.first(), data.last())
                    .allMatch(place -> Constants.number(data.value(values, place)) == first)) {
                return algebra.number(first);
            }
            return outside(
                    Symbols.of(data, values).orElse("data") + "_{n}",
                    "depends on time, as it reads another value of " + data.name() + " in each step");
        }

        @Override
        public Term outside(String symbol, String reason) {
            obstacles.add(reason);
            return algebra.leaf(Op.OUTSIDE, symbol);
        }
    }
}
