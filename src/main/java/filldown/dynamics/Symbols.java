package filldown.dynamics;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Labels;
import filldown.workbook.Workbook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short names for the variables and constants of a rule, taken from the sheet's own labels. */
final class Symbols {
    private static final int LONGEST = 24;
    private static final Pattern INDEX =
            Pattern.compile("(?i)\\s*(?:_?[(\\[{]\\s*[ntik]\\s*(?:[+-]\\s*\\d)?\\s*[)\\]}]|_[nti](?:\\+1)?)$");
    private static final Pattern BRACKETED = Pattern.compile(".*[(,]\\s*(\\p{L}\\d?)\\s*\\)?");
    private static final Pattern METHOD = Pattern.compile("(?i)\\b(?:euler|runge.kutta|rk4|from .*)\\b");

    private final Map<Term, String> names = new HashMap<>();
    private final Constants constants;
    private final Map<SheetCell, String> declared = new HashMap<>();

    Symbols(Constants constants) {
        this.constants = constants;
        constants
                .values()
                .workbook()
                .declaredParameters()
                .forEach(parameter -> declared.put(parameter.cell(), parameter.symbol()));
    }

    static Optional<String> of(Line line, Values values) {
        return line.heading(values)
                .map(heading -> METHOD.matcher(heading).replaceAll(""))
                .flatMap(Symbols::shortened);
    }

    /** One for each line, all different. */
    static List<String> of(List<Line> lines, Values values) {
        List<String> found =
                lines.stream().map(line -> of(line, values).orElse("")).toList();
        if (!found.contains("") && Set.copyOf(found).size() == found.size()) {
            return found;
        }
        return IntStream.range(0, lines.size())
                .mapToObj(index -> lines.size() <= 3 ? "xyz".substring(index, index + 1) : "x" + (index + 1))
                .toList();
    }

    private static Optional<String> shortened(String label) {
        String plain = INDEX.matcher(
                        label.replaceAll("\\s+", " ").replaceAll("[ =:]+$", "").strip())
                .replaceFirst("");
        Matcher symbol = BRACKETED.matcher(plain);
        return Optional.of(
                        symbol.matches()
                                ? symbol.group(1)
                                : plain.replaceAll("[_{}]", " ").strip())
                .filter(name -> !name.isEmpty() && name.length() <= LONGEST);
    }

    /** The name of an input or an alias: its label, or its address where the label is missing or taken. */
    String of(Term constant) {
        if (!names.containsKey(constant)) {
            SheetCell cell = constants.cell(constant);
            String name = constants
                    .unfollowed(constant)
                    .map(formula -> formula.printForFile(cell.address()))
                    .or(() -> label(cell).filter(label -> !names.containsValue(label)))
                    .orElse("$" + CellAddress.columnName(cell.address().column()) + "$"
                            + (cell.address().row() + 1));
            names.put(constant, name);
        }
        return names.getOrDefault(constant, "");
    }

    private Optional<String> label(SheetCell cell) {
        Workbook workbook = constants.values().workbook();
        return Optional.ofNullable(declared.get(cell))
                .or(() -> workbook.nameOf(cell).flatMap(Symbols::shortened))
                .or(() -> Labels.beside(workbook.sheet(cell.sheet()), cell.address())
                        .filter(any -> !isInMatrix(cell))
                        .flatMap(Symbols::shortened));
    }

    /** Whether a constant has a name that says something. One that has none is better written out. */
    boolean isLabelled(Term constant) {
        return !of(constant).startsWith("$");
    }

    /** The words beside a block of numbers are those of its rows and columns, not of one entry. */
    private boolean isInMatrix(SheetCell cell) {
        return Stream.of(Way.DOWN, Way.RIGHT)
                .allMatch(way -> IntStream.of(-1, 1)
                        .mapToObj(side -> way.cell(way.lane(cell.address()), way.position(cell.address()) + side))
                        .flatMap(Optional::stream)
                        .anyMatch(neighbour -> constants.values().get(cell.sheet(), neighbour) instanceof Value.Num));
    }
}
