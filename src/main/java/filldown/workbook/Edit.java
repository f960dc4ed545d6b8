package filldown.workbook;

import filldown.formula.CellRange;
import filldown.formula.Decimals;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.NumberFormat;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.SyntaxException;
import filldown.formula.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One change to a workbook. */
public interface Edit {
    /**
     * @throws Refusal where the change cannot be made
     * @throws SyntaxException where a typed formula cannot be read
     */
    Workbook applyTo(Workbook workbook);

    /** What the person should know about the way that their input was read. */
    default List<String> remarks() {
        return List.of();
    }

    private static Stream<String> ambiguity(String input) {
        return TypedNumber.parse(input).filter(TypedNumber::ambiguous).stream()
                .map(number -> Refusal.quote(input.strip()) + " was read as " + Decimals.exactText(number.value())
                        + ". For a decimal, type " + input.strip().replace(',', '.') + ".");
    }

    /** Types {@code input} into a cell. */
    record Enter(SheetCell cell, String input) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Content content = CellInput.read(input, cell.address());
            if (content instanceof Content.Calculated calculated) {
                calculated.formula().references().stream()
                        .map(Expr.Reference::sheet)
                        .filter(Objects::nonNull)
                        .forEach(workbook::sheet);
            }
            Sheet sheet = workbook.sheet(cell.sheet()).with(cell.address(), content);
            boolean percent =
                    TypedNumber.parse(input).filter(TypedNumber::percent).isPresent();
            if (percent && sheet.style(cell.address()).format().equals(NumberFormat.GENERAL)) {
                String code = input.contains(".") || input.contains(",") ? "0.00%" : "0%";
                return new Format(cell.asRange(), code).applyTo(workbook.withSheet(sheet));
            }
            return workbook.withSheet(sheet);
        }

        @Override
        public List<String> remarks() {
            return ambiguity(input).toList();
        }
    }

    /** Presses Ctrl+Shift+Enter: one formula gives the values of all the cells. */
    record EnterArray(SheetRange cells, String input) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            CellRange block = cells.range();
            Limit.ARRAY.check(block.size());
            Sheet sheet = new Enter(cells.cell(0), input.replaceFirst("^\\{(=.*)}$", "$1"))
                    .applyTo(workbook)
                    .sheet(cells.sheet());
            Formula formula = sheet.formula(block.top(), block.left());
            if (formula == null) {
                throw new Refusal("Only a formula can be entered as an array. Start it with =.");
            }
            return workbook.withSheet(sheet.withCells(sheet.cells()
                    .replacing(
                            block,
                            IntStream.range(0, (int) block.size())
                                    .mapToObj(block::cell)
                                    .map(cell -> Run.<Content>at(
                                            cell, new Content.Calculated(formula.elementAt(block, cell))))
                                    .toList())));
        }
    }

    /** Drags the fill handle of {@code from} over {@code to}. */
    record Fill(String sheet, CellRange from, CellRange to) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            return workbook.withSheet(Filling.fill(workbook.sheet(sheet), from, to));
        }
    }

    /** Presses Ctrl+D. */
    record FillDown(SheetRange cells) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            return workbook.withSheet(Filling.fillDown(workbook.sheet(cells.sheet()), cells.range()));
        }
    }

    /** Empties cells and keeps their formats. */
    record Clear(SheetRange cells) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Sheet sheet = workbook.sheet(cells.sheet());
            return workbook.withSheet(sheet.withCells(sheet.cells().without(cells.range())));
        }
    }

    /** Gives cells the number format with this code. */
    record Format(SheetRange cells, String code) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            NumberFormat format = NumberFormat.parse(code)
                    .orElseThrow(
                            () -> new Refusal(Refusal.quote(code) + " is not a number format. Try 0.00, #,##0 or 0%."));
            return workbook.withSheet(
                    workbook.sheet(cells.sheet()).restyled(cells.range(), style -> style.with(format)));
        }
    }

    /** Sets parameters by name. {@code set} picks a named set, and {@code steps} resizes the table. */
    record Adjust(Map<String, String> settings) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            return Settings.apply(workbook, settings);
        }

        @Override
        public List<String> remarks() {
            return settings.values().stream().flatMap(Edit::ambiguity).toList();
        }
    }

    /** Silences the hints with this key. */
    record Dismiss(String key) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Limit.TITLE.check(key.length());
            return workbook.withDismissedHints(Stream.concat(workbook.dismissedHints().stream(), Stream.of(key))
                    .distinct()
                    .toList());
        }
    }

    record Retitle(String title) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            return workbook.withTitle(title);
        }
    }

    record AddSheet(String name) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            if (workbook.findSheet(name).isPresent()) {
                throw new Refusal("There is already a sheet named " + Refusal.quote(name) + ". Choose another name.");
            }
            return workbook.withSheets(Stream.concat(workbook.sheets().stream(), Stream.of(Sheet.named(name)))
                    .toList());
        }
    }

    /** Gives cells a name, or moves the name there if it is already spelt exactly so. */
    record DefineName(String name, SheetRange cells) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            List<DefinedName> names = new ArrayList<>(workbook.names());
            names.removeIf(other -> other.name().equals(name));
            for (DefinedName other : names) {
                if (other.name().equalsIgnoreCase(name)) {
                    throw new Refusal("To Excel, " + name + " and " + other.name() + " are one name. Choose another.");
                }
            }
            names.add(new DefinedName(name, workbook.locate(cells).asFormula()));
            return workbook.withNames(names);
        }
    }

    /** Replaces the chart at {@code index}, or adds one where that is the next free index. */
    record PutChart(int index, ChartDefinition chart) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            List<ChartDefinition> charts = new ArrayList<>(workbook.charts());
            if (index != charts.size()) {
                workbook.chart(index);
                charts.remove(index);
            }
            charts.add(index, chart.withRanges(workbook::locate));
            return workbook.withCharts(charts);
        }
    }

    record DeleteChart(int index) implements Edit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            workbook.chart(index);
            List<ChartDefinition> charts = new ArrayList<>(workbook.charts());
            charts.remove(index);
            return workbook.withCharts(charts);
        }
    }
}
