package filldown.dynamics;

import filldown.dynamics.Term.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which lines make one model with the selected one, and which of them carry its state. */
final class ModelLines {
    private static final Comparator<Line> SHEET_ORDER =
            Comparator.comparing(Line::sheet).thenComparingInt(Line::lane).thenComparingInt(Line::first);

    private final LineGraph graph;
    private final Calculus calculus;
    private final Line root;
    private final Set<Line> members = new LinkedHashSet<>();
    private final Map<Line, Integer> shifts = new HashMap<>();

    private ModelLines(LineGraph graph, Calculus calculus, Line root) {
        this.graph = graph;
        this.calculus = calculus;
        this.root = root;
        join(root);
        List<Line> others = new ArrayList<>(graph.lines());
        boolean grew = true;
        while (grew) {
            grew = others.removeIf(line -> members.contains(line) || isDrivenByMembers(line) && join(line));
        }
    }

    /** Empty where neither the selected line nor any that it reads feeds back on itself. */
    static Optional<ModelLines> around(Line selected, LineGraph graph, Calculus calculus) {
        boolean ownModel = graph.isDynamic(selected) || graph.stride(selected).isPresent() && !counts(selected, graph);
        return (ownModel
                        ? Optional.of(selected)
                        : graph.upstream(selected).stream()
                                .filter(graph::isDynamic)
                                .min(SHEET_ORDER))
                .map(root -> new ModelLines(graph, calculus, root))
                .filter(ModelLines::align);
    }

    /** A line that adds a constant is a counter if it adds 1 or leads a table, and otherwise a population. */
    static boolean counts(Line line, LineGraph graph) {
        Set<Integer> lanes = graph.lines().stream()
                .filter(other -> other.sheet().equals(line.sheet()))
                .map(Line::lane)
                .collect(Collectors.toSet());
        boolean leads = !lanes.contains(line.lane() - 1) && lanes.contains(line.lane() + 1);
        return graph.stride(line).filter(stride -> stride.is(1) || leads).isPresent();
    }

    Line root() {
        return root;
    }

    /** Whether the line only counts, or only carries a constant along. */
    boolean isClock(Line line) {
        return !line.equals(root) && graph.stride(line).isPresent();
    }

    /** Lines with start values of their own, and as many more as it takes to cut every loop. The rest are helpers. */
    Set<Line> carriers() {
        Set<Line> carriers = new TreeSet<>(SHEET_ORDER);
        members.stream().filter(line -> graph.hasStart(line) && !isClock(line)).forEach(carriers::add);
        for (Line line : members.stream()
                .sorted(Comparator.comparing(member -> !isReadLate(member)))
                .toList()) {
            if (!isClock(line) && !carriers.contains(line) && loops(line, carriers)) {
                carriers.add(line);
            }
        }
        return carriers;
    }

    /** Whether a later step needs this line's value, or it is a last age class that nothing reads. */
    boolean persists(Line line) {
        return isReadLate(line) || isLastClass(line);
    }

    /** How many positions a line lies after the time that it stands for. It is 0 in an ordinary table. */
    int shift(Line line) {
        return shifts.getOrDefault(line, 0);
    }

    int lag(Line reader, LineGraph.Read read) {
        return read.lag() - shift(reader) + shift(read.line());
    }

    private boolean join(Line line) {
        members.addAll(graph.upstream(line));
        members.add(line);
        return true;
    }

    private boolean isDrivenByMembers(Line line) {
        Set<Line> sources = graph.upstream(line);
        return (graph.isDynamic(line) && !accumulates(line) || isLastClass(line))
                && sources.stream().anyMatch(source -> members.contains(source) && graph.isDynamic(source))
                && Stream.concat(sources.stream(), Stream.of(line))
                        .noneMatch(source -> !graph.rule(source).obstacles().isEmpty()
                                || graph.stride(source)
                                        .filter(stride -> !stride.is(0))
                                        .isPresent());
    }

    /** A running total, or a record so far, only reports. */
    private boolean accumulates(Line line) {
        Term own = graph.leaf(new LineGraph.Read(line, 1));
        Term rule = Calculus.unfloored(graph.rule(line).term());
        boolean alone = graph.upstream(line).stream()
                .noneMatch(other -> !other.equals(line) && graph.upstream(other).contains(line));
        return alone
                && (calculus.derivatives(List.of(rule), own).get(0).is(1)
                        || (rule.op == Op.MAX || rule.op == Op.MIN) && rule.parts.contains(own));
    }

    private boolean isLastClass(Line line) {
        LineGraph.Rule rule = graph.rule(line);
        return graph.hasStart(line)
                && rule.term().op != Op.STATE
                && !rule.reads().isEmpty()
                && rule.reads().stream().allMatch(read -> read.lag() == 1)
                && Calculus.areAffine(List.of(rule.term()))
                && graph.lines().stream()
                        .noneMatch(other ->
                                graph.isDynamic(other) && graph.upstream(other).contains(line))
                && graph.upstream(line).stream().filter(graph::isDynamic).count() > 1;
    }

    private boolean isReadLate(Line line) {
        return members.stream()
                .anyMatch(reader -> graph.rule(reader).reads().stream()
                        .anyMatch(read -> read.line().equals(line) && lag(reader, read) > 0));
    }

    private boolean loops(Line line, Set<Line> cut) {
        Set<Line> seen = new HashSet<>();
        Deque<Line> next = new ArrayDeque<>(List.of(line));
        while (!next.isEmpty()) {
            graph.rule(next.pop()).reads().stream()
                    .map(LineGraph.Read::line)
                    .filter(source -> !cut.contains(source) && seen.add(source))
                    .forEach(next::add);
        }
        return seen.contains(line);
    }

    /** Shifts lines until none reads the future (Bellman and Ford). That fails where time runs another way. */
    private boolean align() {
        for (int round = 0; round <= members.size(); round++) {
            boolean settled = true;
            for (Line reader : members) {
                for (LineGraph.Read read : graph.rule(reader).reads()) {
                    if (lag(reader, read) < 0) {
                        shifts.merge(read.line(), -lag(reader, read), Integer::sum);
                        settled = false;
                    }
                }
            }
            if (settled) {
                return members.stream().anyMatch(this::isReadLate);
            }
        }
        return false;
    }
}
