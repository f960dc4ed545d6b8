package filldown.workbook;

import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one model behind the grid, the charts and the export. It is not a record, so that it can gain a part without
 * breaking a public constructor.
 */
public final class Workbook {
    /** Written only while a changed copy is being made, before any other thread can see it. */
    private static final class Parts implements Cloneable {
        private String title = "Untitled workbook";
        private String lesson = "";
        private List<Sheet> sheets = List.of(Sheet.named("Sheet1"));
        private List<DefinedName> names = List.of();
        private List<Parameter> parameters = List.of();
        private List<ParameterSet> sets = List.of();
        private List<StepTable> tables = List.of();
        private List<ChartDefinition> charts = List.of();
        private List<String> dismissedHints = List.of();
        private Optional<Handout> handout = Optional.empty();
        private long seed;
        private boolean datesFrom1904;

        private List<Object> all() {
            return List.of(
                    title,
                    lesson,
                    sheets,
                    names,
                    parameters,
                    sets,
                    tables,
                    charts,
                    dismissedHints,
                    handout,
                    seed,
                    datesFrom1904);
        }

        private Parts copy() {
            try {
                return (Parts) clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    private final Parts parts;

    private Workbook(Parts parts) {
        this.parts = parts;
    }

    public static Workbook blank() {
        return new Workbook(new Parts());
    }

    public String title() {
        return parts.title;
    }

    /** The slug of the lesson that this workbook began as. */
    public Optional<String> lesson() {
        return Optional.of(parts.lesson).filter(slug -> !slug.isEmpty());
    }

    public List<Sheet> sheets() {
        return parts.sheets;
    }

    public List<DefinedName> names() {
        return parts.names;
    }

    /** Those that a lesson declares. {@link Parameters#of} adds those that the formulas show. */
    public List<Parameter> declaredParameters() {
        return parts.parameters;
    }

    public List<ParameterSet> sets() {
        return parts.sets;
    }

    /** Those that a lesson declares. {@link Steps#of} finds one where there is none. */
    public List<StepTable> declaredTables() {
        return parts.tables;
    }

    public List<ChartDefinition> charts() {
        return parts.charts;
    }

    public Optional<Handout> handout() {
        return parts.handout;
    }

    public List<String> dismissedHints() {
        return parts.dismissedHints;
    }

    /** Decides every random draw, so that all who open the workbook see the same run. */
    public long seed() {
        return parts.seed;
    }

    /** Whether day 0 is 1 January 1904, as in files from old Macs. */
    public boolean datesFrom1904() {
        return parts.datesFrom1904;
    }

    /** Sheets, like names, are found whatever their case. */
    public Optional<Sheet> findSheet(String name) {
        return sheets().stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public Sheet sheet(String name) {
        return findSheet(name)
                .orElseThrow(() -> new Refusal("There is no sheet named " + Refusal.quote(name) + ". The sheets are "
                        + sheets().stream().map(Sheet::name).collect(Collectors.joining(", ")) + "."));
    }

    /** The wanted name for a new sheet, with a number after it if it is taken. */
    public String freeSheetName(String wanted) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? wanted : wanted + " " + number)
                .filter(name -> findSheet(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The same cells, with their sheet's name spelt as the workbook has it. */
    public SheetRange locate(SheetRange cells) {
        return new SheetRange(sheet(cells.sheet()).name(), cells.range());
    }

    public Optional<Formula> definition(String name) {
        return names().stream()
                .filter(defined -> defined.name().equalsIgnoreCase(name))
                .map(DefinedName::formula)
                .findFirst();
    }

    /** The name that was given to just this cell. */
    public Optional<String> nameOf(SheetCell cell) {
        Formula reference = cell.asRange().asFormula();
        return names().stream()
                .filter(name -> name.formula().equals(reference))
                .map(DefinedName::name)
                .findFirst();
    }

    /** The cells that a formula refers to from {@code site}, directly or through names. */
    public List<SheetRange> reads(Formula formula, SheetCell site) {
        List<SheetRange> ranges = new ArrayList<>();
        Set<String> followed = new HashSet<>();
        Deque<Formula> waiting = new ArrayDeque<>(List.of(formula));
        while (!waiting.isEmpty()) {
            Formula next = waiting.pop();
            next.references().stream()
                    .filter(reference -> reference.existsFrom(site.address()))
                    .forEach(reference -> findSheet(Objects.requireNonNullElse(reference.sheet(), site.sheet()))
                            .ifPresent(sheet ->
                                    ranges.add(new SheetRange(sheet.name(), reference.resolve(site.address())))));
            next.root().find(Expr.Name.class).stream()
                    .map(Expr.Name::name)
                    .filter(followed::add)
                    .forEach(name -> definition(name).ifPresent(waiting::add));
        }
        return ranges;
    }

    public ChartDefinition chart(int index) {
        if (index < 0 || index >= charts().size()) {
            throw new Refusal("There is no chart " + index + ". This workbook has " + charts().size()
                    + ", and they count from 0.");
        }
        return charts().get(index);
    }

    /** The workbook after all of {@code edits}, in order. If one is refused or breaks a lock, there is no new workbook. */
    public Workbook apply(List<? extends Edit> edits) {
        Workbook edited = this;
        for (Edit edit : edits) {
            edited = edit.applyTo(edited);
        }
        if (parts.handout.isPresent()) {
            parts.handout.get().checkLocks(this, edited);
        }
        return edited;
    }

    public Workbook withTitle(String title) {
        Limit.TITLE.check(title.length());
        if (title.replaceAll("\\p{Cntrl}", "").isBlank()) {
            throw new Refusal("A workbook needs a title. Type at least one character.");
        }
        return with(copy -> copy.title = title.replaceAll("\\p{Cntrl}", " ").strip());
    }

    public Workbook withLesson(String slug) {
        return with(copy -> copy.lesson = slug);
    }

    public Workbook withSheets(List<Sheet> sheets) {
        Limit.SHEETS.check(sheets.size());
        Limit.CELLS.check(
                sheets.stream().mapToLong(sheet -> sheet.cells().cellCount()).sum());
        return with(copy -> copy.sheets = List.copyOf(sheets));
    }

    /** Replaces the sheet of the same name. */
    public Workbook withSheet(Sheet changed) {
        return withSheets(sheets().stream()
                .map(sheet -> sheet.name().equals(changed.name()) ? changed : sheet)
                .toList());
    }

    public Workbook withNumber(SheetCell cell, double number) {
        return withSheet(sheet(cell.sheet()).with(cell.address(), new Content.Constant(Value.of(number))));
    }

    public Workbook withNames(List<DefinedName> names) {
        Limit.NAMES.check(names.size());
        return with(copy -> copy.names = List.copyOf(names));
    }

    public Workbook withParameters(List<Parameter> parameters) {
        Limit.PARAMETERS.check(parameters.size());
        return with(copy -> copy.parameters = List.copyOf(parameters));
    }

    public Workbook withSets(List<ParameterSet> sets) {
        return with(copy -> copy.sets = List.copyOf(sets));
    }

    public Workbook withTables(List<StepTable> tables) {
        return with(copy -> copy.tables = List.copyOf(tables));
    }

    public Workbook withCharts(List<ChartDefinition> charts) {
        Limit.CHARTS.check(charts.size());
        return with(copy -> copy.charts = List.copyOf(charts));
    }

    public Workbook withDismissedHints(List<String> keys) {
        Limit.DISMISSED.check(keys.size());
        return with(copy -> copy.dismissedHints = List.copyOf(keys));
    }

    public Workbook withHandout(@Nullable Handout handout) {
        return with(copy -> copy.handout = Optional.ofNullable(handout));
    }

    public Workbook withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    public Workbook withDatesFrom1904(boolean from1904) {
        return with(copy -> copy.datesFrom1904 = from1904);
    }

    private Workbook with(Consumer<Parts> change) {
        Parts copy = parts.copy();
        change.accept(copy);
        return new Workbook(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Workbook workbook && parts.all().equals(workbook.parts.all());
    }

    @Override
    public int hashCode() {
        return parts.all().hashCode();
    }

    @Override
    public String toString() {
        return parts.all().toString();
    }
}
