package filldown.workbook;

import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes to a sheet as a whole, and to how its cells look. */
public sealed interface SheetEdit extends Edit {
    record Rename(String sheet, String name) implements SheetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Sheet old = workbook.sheet(sheet);
            if (workbook.findSheet(name).filter(other -> other != old).isPresent()) {
                throw new Refusal("There is already a sheet named " + Refusal.quote(name) + ". Choose another name.");
            }
            return replaced(workbook, old, Optional.of(Sheet.named(name).withLayout(old.layout())));
        }
    }

    record Delete(String sheet) implements SheetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Sheet old = workbook.sheet(sheet);
            if (workbook.sheets().size() == 1) {
                throw new Refusal("A workbook needs at least one sheet. Add another before you delete this one.");
            }
            return replaced(workbook, old, Optional.empty());
        }
    }

    private static Workbook replaced(Workbook workbook, Sheet old, Optional<Sheet> successor) {
        Relocation.Rule rule = new Relocation.Rule() {
            @Override
            public Optional<SheetRange> reference(SheetRange cells) {
                return cells.sheet().equals(old.name())
                        ? successor.map(sheet -> new SheetRange(sheet.name(), cells.range()))
                        : Optional.of(cells);
            }

            @Override
            public List<Integer> borders() {
                return List.of();
            }
        };
        return Relocation.apply(
                workbook,
                rule,
                workbook.sheets().stream()
                        .flatMap(sheet -> sheet == old ? successor.stream() : Stream.of(sheet))
                        .toList());
    }

    /** @param width in characters */
    record Widen(SheetRange columns, int width) implements SheetEdit {
        private static final int WIDEST = 200;

        @Override
        public Workbook applyTo(Workbook workbook) {
            if (width < 1 || width > WIDEST) {
                throw new Refusal("A column can be from 1 to " + WIDEST + " characters wide, not " + width + ".");
            }
            Sheet sheet = workbook.sheet(columns.sheet());
            SheetLayout layout = sheet.layout();
            SortedMap<Integer, Integer> widths = new TreeMap<>(layout.widths());
            IntStream.rangeClosed(columns.range().left(), columns.range().right())
                    .forEach(column -> widths.put(column, width));
            widths.values().removeIf(any -> any == Sheet.DEFAULT_WIDTH);
            return workbook.withSheet(
                    sheet.withLayout(new SheetLayout(widths, layout.frozenRows(), layout.merges(), layout.notes())));
        }
    }

    record Freeze(String sheet, int rows) implements SheetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            if (rows < 0 || rows > SheetLayout.MOST_FROZEN_ROWS) {
                throw new Refusal("At most " + SheetLayout.MOST_FROZEN_ROWS
                        + " rows can be frozen. Select the row under your headings.");
            }
            Sheet frozen = workbook.sheet(sheet);
            SheetLayout layout = frozen.layout();
            return workbook.withSheet(
                    frozen.withLayout(new SheetLayout(layout.widths(), rows, layout.merges(), layout.notes())));
        }
    }

    /** As in Excel, the first cell decides whether bold is put on or taken off. */
    record ToggleBold(SheetRange cells) implements SheetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            Sheet sheet = workbook.sheet(cells.sheet());
            boolean bold = !sheet.style(cells.range().first()).face().bold();
            return workbook.withSheet(sheet.restyled(
                    cells.range(),
                    style -> new CellStyle(
                            style.format(),
                            style.role(),
                            new CellStyle.Face(
                                    bold,
                                    style.face().italic(),
                                    style.face().alignment(),
                                    style.face().fill()))));
        }
    }

    /** Gives a number a slider, or gives its slider another range. */
    record MakeSlider(SheetCell cell, double min, double max, OptionalDouble step) implements SheetEdit {
        @Override
        public Workbook applyTo(Workbook workbook) {
            SheetCell own = workbook.locate(cell.asRange()).cell(0);
            double stride = step.orElse(Parameter.Slider.around((max - min) / 2).step());
            if (!(workbook.sheet(own.sheet())
                            .constant(own.address().row(), own.address().column())
                    instanceof Value.Num number)) {
                throw new Refusal(
                        own.address() + " holds no typed number. A slider needs one, as it overwrites the cell.");
            } else if (!(min < max && stride > 0 && stride <= max - min && Double.isFinite(max - min))) {
                throw new Refusal(
                        "A slider runs from a smaller number to a larger one, in steps that fit between them.");
            } else if (number.value() < min || number.value() > max) {
                throw new Refusal(own.address() + " is " + number.plainText()
                        + ", outside that range. Widen the range, or change the cell first.");
            }
            Parameter known = Parameters.at(workbook, own);
            Parameter made = new Parameter(
                    known.name(), known.symbol(), known.meaning(), own, new Parameter.Slider(min, max, stride));
            List<Parameter> declared = new ArrayList<>(workbook.declaredParameters());
            if (declared.contains(known)) {
                declared.set(declared.indexOf(known), made);
            } else {
                declared.add(made);
            }
            return workbook.withParameters(declared);
        }
    }
}
