package filldown.exchange;

import filldown.formula.CellAddress;
import filldown.formula.ErrorCode;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.FunctionCatalogue;
import filldown.formula.Operator;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.SyntaxException;
import filldown.formula.Value;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Content;
import filldown.workbook.DefinedName;
import filldown.workbook.Edit;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workbook that is being read from a file, with the results that the file stored and what could not come along. */
final class Arrival {
    private static final Pattern SHEET_AND_NAME =
            Pattern.compile("\"[^\"]*+\"|('(?:[^']|'')++'|[\\p{L}\\p{N}_.]++)!([\\p{L}_][\\p{L}\\p{N}_.]*+)");
    private static final Pattern LINKS_OUT = Pattern.compile("\\[\\d+]|\\[[^\\]]+\\.xls\\w?]");

    record Stored(SheetCell cell, Value value) {}

    /** @param sheet empty for a name of the whole workbook */
    private record Scoped(String sheet, String name) {
        Scoped {
            sheet = sheet.toLowerCase(Locale.ROOT);
            name = name.toLowerCase(Locale.ROOT);
        }
    }

    private final AtomicInteger filled = new AtomicInteger();
    private final List<SheetBuilder> sheets = new ArrayList<>();
    private final List<Stored> stored = new ArrayList<>();
    private final Set<String> leftBehind = new LinkedHashSet<>();
    private final List<ChartDefinition> charts = new ArrayList<>();
    private final Map<Scoped, String> names = new LinkedHashMap<>();
    private final Map<Scoped, String> meanings = new HashMap<>();
    private final Set<String> unreadableNames = new HashSet<>();
    private final List<DefinedName> defined = new ArrayList<>();
    private Workbook settings = Workbook.blank();

    SheetBuilder addSheet(String name) {
        Limit.SHEETS.check(sheets.size() + 1L);
        sheets.add(new SheetBuilder(name, filled));
        return sheets.get(sheets.size() - 1);
    }

    void leave(String what) {
        leftBehind.add(what);
    }

    void settings(UnaryOperator<Workbook> change) {
        settings = change.apply(settings);
    }

    void addChart(ChartDefinition chart) {
        if (charts.size() < Limit.CHARTS.most()) {
            charts.add(chart);
        } else {
            leave("the charts after the first " + Limit.CHARTS.most());
        }
    }

    /** Filldown's names hold in the whole workbook, so one that a sheet has for itself gets a number if it must. */
    void declareName(String sheet, String name, String meaning) {
        if (name.startsWith("solver_")) {
            leave("Solver settings");
        } else if (!name.matches("(?i)_xl.*|Print_(Area|Titles)|_FilterDatabase")) {
            Set<String> taken = names.values().stream()
                    .map(other -> other.toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
            names.put(
                    new Scoped(sheet, name),
                    IntStream.iterate(1, number -> number + 1)
                            .mapToObj(number -> number == 1 ? name : name + "_" + number)
                            .filter(free -> !taken.contains(free.toLowerCase(Locale.ROOT)))
                            .findFirst()
                            .orElseThrow());
            meanings.put(new Scoped(sheet, name), meaning);
            Limit.NAMES.check(names.size());
        }
    }

    /** Once all names are declared, and before any cell is read. */
    void readNames() {
        names.forEach((scoped, name) -> {
            try {
                defined.add(new DefinedName(
                        name,
                        parse(scoped.sheet(), meanings.getOrDefault(scoped, ""), CellAddress.A1)
                                .orElseThrow(() -> new Refusal(name))));
            } catch (Refusal unreadable) {
                unreadableNames.add(name);
                leave("names that Filldown cannot read");
            }
        });
    }

    /** The cells that a chart means by a reference or a name. */
    Optional<SheetRange> cells(String text, String sheet) {
        String name = text.substring(text.lastIndexOf('!') + 1);
        Optional<String> meaning = Stream.of(sheet, "")
                .map(scope -> meanings.get(new Scoped(scope, name)))
                .filter(Objects::nonNull)
                .findFirst();
        return SheetRange.parse(meaning.orElse(text).replaceAll("^\\((.*)\\)$", "$1"), sheet);
    }

    /** Empty for a formula that Filldown cannot calculate. */
    Optional<Formula> parse(String sheet, String text, CellAddress cell) {
        if (LINKS_OUT.matcher(text).find() && text.contains("!")) {
            leave("links to other files");
            return Optional.empty();
        }
        try {
            Expr root = Formula.parse(text.length() > Limit.FORMULA.most() ? "" : withoutSheetsOnNames(text), cell)
                    .root();
            Formula formula = new Formula(root.rewrite(
                    node -> node instanceof Expr.Name name ? new Expr.Name(renamed(sheet, name.name())) : node));
            boolean known = root.find(Expr.Call.class).stream().allMatch(call -> FunctionCatalogue.has(call.function()))
                    && formula.root().find(Expr.Name.class).stream()
                            .noneMatch(name -> unreadableNames.contains(name.name()));
            // As when it is typed, the tree that is kept is the one that its own text gives.
            boolean spans =
                    root.find(Expr.Binary.class).stream().anyMatch(binary -> binary.operator() == Operator.SPAN);
            return known ? Optional.of(spans ? Formula.parse(formula.print(cell), cell) : formula) : Optional.empty();
        } catch (SyntaxException unreadable) {
            return Optional.empty();
        }
    }

    /** Printing is far quicker than parsing, and most formulas are those of the cell above or to the left. */
    Optional<Formula> parse(SheetBuilder sheet, String text, CellAddress cell) {
        return IntStream.of(cell.column(), cell.column() - 1)
                .mapToObj(sheet::lastIn)
                .flatMap(Optional::stream)
                .flatMap(content -> content instanceof Content.Calculated calculated
                        ? Stream.of(calculated.formula())
                        : Stream.empty())
                .filter(formula -> !(formula.root() instanceof Expr.Element)
                        && formula.fitsAt(cell)
                        && formula.printForFile(cell).equals(text))
                .findFirst()
                .or(() -> parse(sheet.name(), text, cell));
    }

    /** @param result blank where the file stored none */
    void putFormula(
            SheetBuilder sheet, CellAddress cell, Optional<Formula> formula, Supplier<String> text, Value result) {
        if (formula.isPresent() && !(result instanceof Value.Blank)) {
            stored.add(new Stored(new SheetCell(sheet.name(), cell), result));
        }
        sheet.put(
                cell,
                formula.<Content>map(known -> new Content.Calculated(known.fitsAt(cell) ? known : known.placedAt(cell)))
                        .orElseGet(() -> new Content.Kept(
                                text.get(), result instanceof Value.Blank ? Value.error(ErrorCode.NA) : result)));
    }

    List<Stored> stored() {
        return stored;
    }

    Set<String> leftBehind() {
        return leftBehind;
    }

    Workbook workbook() {
        if (sheets.isEmpty()) {
            throw new Refusal("This workbook has no sheet of cells. Add one, or open another file.");
        }
        Workbook workbook = settings.withSheets(
                        sheets.stream().map(SheetBuilder::build).toList())
                .withNames(defined);
        for (ChartDefinition chart : charts) {
            try {
                String home = workbook.findSheet(chart.sheet())
                        .orElse(workbook.sheets().get(0))
                        .name();
                workbook = new Edit.PutChart(
                                workbook.charts().size(),
                                new ChartDefinition(
                                        chart.title(), home, chart.x(), chart.y(), chart.gridlines(), chart.series()))
                        .applyTo(workbook);
            } catch (Refusal onAMissingSheet) {
                leave("charts whose cells are not in the file");
            }
        }
        return workbook;
    }

    private String renamed(String sheet, String name) {
        return names.getOrDefault(new Scoped(sheet, name), names.getOrDefault(new Scoped("", name), name));
    }

    private String withoutSheetsOnNames(String text) {
        return names.isEmpty()
                ? text
                : SHEET_AND_NAME.matcher(text).replaceAll(match -> {
                    String sheet = match.group(1) == null
                            ? ""
                            : match.group(1).replaceAll("^'|'$", "").replace("''", "'");
                    boolean named = match.group(1) != null
                            && (names.containsKey(new Scoped(sheet, match.group(2)))
                                    || names.containsKey(new Scoped("", match.group(2))));
                    return Matcher.quoteReplacement(named ? renamed(sheet, match.group(2)) : match.group());
                });
    }
}
