package filldown.web;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Edit;
import filldown.workbook.Layer;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The edits that need the cells' present values, which the workbook alone does not have. */
final class CellEdits {
    private CellEdits() {}

    /** Pastes results in place of formulas, and leaves the target's formats. */
    static Edit copyValues(SheetRange from, SheetRange to) {
        return workbook -> {
            Values values = Values.of(workbook);
            List<Run<Content>> results = workbook.sheet(from.sheet()).cells().runsIn(from.range()).stream()
                    .flatMap(run -> IntStream.range(0, run.length()).mapToObj(run.range()::cell))
                    .map(cell -> Run.<Content>at(cell, new Content.Constant(plain(values.get(from.sheet(), cell)))))
                    .toList();
            return new Transfer.Paste(Layer.of(results), Optional.empty(), from.range(), to).applyTo(workbook);
        };
    }

    private static Value plain(Value value) {
        return value instanceof Value.Err error ? Value.error(error.code()) : value;
    }

    /** Counts from the decimals that the first cell shows, as Excel does. */
    static Edit decimals(SheetRange cells, int change) {
        return workbook -> {
            Sheet sheet = workbook.sheet(cells.sheet());
            Values values = Values.of(workbook);
            CellAddress first = sheet.cells().runsIn(cells.range()).stream()
                    .map(Run::first)
                    .filter(cell -> values.get(sheet.name(), cell) instanceof Value.Num)
                    .findFirst()
                    .orElse(cells.range().first());
            return new Edit.Format(
                            cells,
                            sheet.style(first).format().withMoreDecimals(change, values.get(sheet.name(), first)))
                    .applyTo(workbook);
        };
    }
}
