package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import filldown.formula.ErrorCode;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves cells, and has every formula, name, parameter and chart follow them. What is lost becomes {@code #REF!}. */
final class Relocation {
    /** Where cells go. */
    interface Rule {
        /** For a reference, which stays whole; empty if its cells are gone. */
        Optional<SheetRange> reference(SheetRange cells);

        /** The rows at which the rule changes. */
        List<Integer> borders();

        /** For cells that lie between two borders. */
        default Optional<SheetRange> cells(SheetRange cells) {
            return reference(cells);
        }
    }

    private static final Expr LOST = new Expr.Literal(Value.error(ErrorCode.REF));

    private final Workbook workbook;
    private final Rule rule;
    private final Map<String, List<Run<Content>>> cells = new HashMap<>();
    private final Map<String, List<Run<CellStyle>>> styles = new HashMap<>();

    private Relocation(Workbook workbook, Rule rule) {
        this.workbook = workbook;
        this.rule = rule;
    }

    /** @param shells the sheets that there are afterwards, whose cells and styles are replaced */
    static Workbook apply(Workbook workbook, Rule rule, List<Sheet> shells) {
        Relocation relocation = new Relocation(workbook, rule);
        workbook.sheets().forEach(relocation::moveCells);
        return relocation.followers(
                workbook.withSheets(shells.stream().map(relocation::filled).toList()));
    }

    private Sheet filled(Sheet shell) {
        SheetLayout layout = shell.layout();
        List<CellRange> merges = workbook.sheets().stream()
                .flatMap(sheet -> sheet.layout().merges().stream()
                        .flatMap(merge -> rule.cells(new SheetRange(sheet.name(), merge)).stream()))
                .filter(merge ->
                        merge.sheet().equals(shell.name()) && merge.range().size() > 1)
                .map(SheetRange::range)
                .toList();
        return shell.withCells(Layer.of(cells.getOrDefault(shell.name(), List.of())))
                .withStyles(Layer.of(styles.getOrDefault(shell.name(), List.of())))
                .withLayout(new SheetLayout(layout.widths(), layout.frozenRows(), merges, layout.notes()));
    }

    private void moveCells(Sheet sheet) {
        sheet.styles()
                .runs()
                .flatMap(run -> cut(run, List.of(0)))
                .forEach(run -> rule.cells(new SheetRange(sheet.name(), run.range()))
                        .ifPresent(target -> put(styles, target, run.item())));
        sheet.cells()
                .runs()
                .flatMap(run -> cut(run, reaches(run.item())))
                .forEach(run -> moveContent(sheet.name(), run));
    }

    /** Between the cuts a run nearly always keeps one formula. The exception is a range whose end is being deleted. */
    private void moveContent(String sheet, Run<Content> run) {
        SheetRange from = new SheetRange(sheet, run.range());
        SheetRange target = rule.cells(from).orElse(null);
        if (target == null) {
            return;
        } else if (target.range().rows() < run.length()) {
            throw new Refusal("That would push filled cells off the sheet. Insert fewer.");
        }
        int last = run.length() - 1;
        Content first = follow(run.item(), from.cell(0), target.cell(0));
        if (last == 0 || first.equals(follow(run.item(), from.cell(last), target.cell(last)))) {
            put(cells, target, first);
        } else {
            IntStream.rangeClosed(0, last)
                    .forEach(index -> put(
                            cells,
                            target.cell(index).asRange(),
                            follow(run.item(), from.cell(index), target.cell(index))));
        }
    }

    private static <T> void put(Map<String, List<Run<T>>> layers, SheetRange target, T item) {
        CellRange range = target.range();
        layers.computeIfAbsent(target.sheet(), name -> new ArrayList<>())
                .add(new Run<>(range.left(), range.top(), range.bottom(), item));
    }

    /** The rows that a cell's own place and its moving references lie from it. */
    private static List<Integer> reaches(Content content) {
        Stream<Corner> corners = content instanceof Content.Calculated calculated
                ? calculated.formula().references().stream()
                        .flatMap(reference -> Stream.of(reference.first(), reference.last()))
                : Stream.empty();
        return Stream.concat(
                        Stream.of(0),
                        corners.filter(corner -> !corner.rowFixed()).map(Corner::row))
                .toList();
    }

    private <T> Stream<Run<T>> cut(Run<T> run, List<Integer> reaches) {
        if (run.length() == 1) {
            return Stream.of(run);
        }
        Stream<Integer> inner = rule.borders().stream()
                .flatMap(border -> reaches.stream().map(reach -> border - reach))
                .filter(row -> row > run.top() && row <= run.bottom());
        List<Integer> cuts = Stream.concat(inner, Stream.of(run.top(), run.bottom() + 1))
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(1, cuts.size()).mapToObj(index -> run.between(cuts.get(index - 1), cuts.get(index) - 1));
    }

    private Content follow(Content content, SheetCell from, SheetCell to) {
        if (content instanceof Content.Kept kept) {
            return kept.parsed(from.address())
                    .map(formula -> follow(formula, from, to).printForFile(to.address()))
                    .<Content>map(text -> new Content.Kept(text, kept.value()))
                    .orElse(kept);
        }
        return content instanceof Content.Calculated calculated
                ? new Content.Calculated(follow(calculated.formula(), from, to))
                : content;
    }

    private Formula follow(Formula formula, SheetCell from, SheetCell to) {
        return new Formula(formula.root()
                .rewrite(node -> node instanceof Expr.Reference reference ? follow(reference, from, to) : node));
    }

    private Expr follow(Expr.Reference reference, SheetCell from, SheetCell to) {
        String written = Objects.requireNonNullElse(reference.sheet(), from.sheet());
        SheetRange old = new SheetRange(
                workbook.findSheet(written).map(Sheet::name).orElse(written), reference.resolve(from.address()));
        SheetRange moved = rule.reference(old).orElse(null);
        if (moved == null) {
            return LOST;
        }
        boolean unnamed = reference.sheet() == null && moved.sheet().equals(to.sheet());
        return new Expr.Reference(
                unnamed ? null : moved.sheet(),
                follow(reference.first(), from.address(), old.range(), to.address(), moved.range()),
                follow(reference.last(), from.address(), old.range(), to.address(), moved.range()));
    }

    private static Corner follow(Corner corner, CellAddress from, CellRange old, CellAddress to, CellRange moved) {
        int row = corner.rowFrom(from.row()) == old.top() ? moved.top() : moved.bottom();
        int column = corner.columnFrom(from.column()) == old.left() ? moved.left() : moved.right();
        return new Corner(
                corner.rowFixed() ? row : row - to.row(),
                corner.rowFixed(),
                corner.columnFixed() ? column : column - to.column(),
                corner.columnFixed());
    }

    private Workbook followers(Workbook moved) {
        SheetCell nowhere = new SheetCell("", CellAddress.A1);
        List<Parameter> parameters = workbook.declaredParameters().stream()
                .flatMap(parameter -> rule
                        .cells(parameter.cell().asRange())
                        .map(cells -> new Parameter(
                                parameter.name(),
                                parameter.symbol(),
                                parameter.meaning(),
                                cells.cell(0),
                                parameter.slider()))
                        .stream())
                .toList();
        return moved.withNames(workbook.names().stream()
                        .map(name -> new DefinedName(name.name(), follow(name.formula(), nowhere, nowhere)))
                        .toList())
                .withParameters(parameters)
                .withTables(workbook.declaredTables().stream()
                        .flatMap(table -> rule
                                .reference(table.start())
                                .map(start -> new StepTable(start, table.rowsPerStep(), table.least()))
                                .stream())
                        .toList())
                .withCharts(workbook.charts().stream()
                        .flatMap(chart -> follow(chart, moved).stream())
                        .toList());
    }

    /** A series without y values is dropped, and so is a chart without series. */
    private Optional<ChartDefinition> follow(ChartDefinition chart, Workbook moved) {
        List<ChartDefinition.Series> kept = new ArrayList<>();
        for (ChartDefinition.Series series : chart.series()) {
            rule.reference(series.y())
                    .ifPresent(y -> kept.add(series.on(
                            Optional.ofNullable(series.nameCell())
                                    .flatMap(cell -> rule.reference(cell.asRange()))
                                    .map(name -> name.cell(0))
                                    .orElse(null),
                            Optional.ofNullable(series.x())
                                    .flatMap(rule::reference)
                                    .filter(x -> x.range().size() == y.range().size())
                                    .orElse(null),
                            y)));
        }
        String home = moved.findSheet(chart.sheet())
                .map(Sheet::name)
                .or(() -> rule.reference(new SheetRange(chart.sheet(), CellRange.WHOLE_SHEET))
                        .map(SheetRange::sheet))
                .orElse(moved.sheets().get(0).name());
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new ChartDefinition(chart.title(), home, chart.x(), chart.y(), chart.gridlines(), kept));
    }
}
