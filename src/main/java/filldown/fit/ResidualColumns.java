package filldown.fit;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Formula;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Layer;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;

/** Writes a fit's residuals and their sum into the parameters' sheet, as Excel's Solver needs them on one sheet. */
record ResidualColumns(Fit fit) {
    private static final int WIDTH = 4;

    /** A cell that is the SSE or the RMSE both before and after the fit shows that the sheet has its own. */
    Workbook addedTo(Workbook fitted, double sse, double sseBefore, Values before) {
        Values after = Values.of(fitted);
        int count = fit.pairing().pairs().size();
        Sheet sheet = fitted.sheet(fit.unknowns().get(0).cell().sheet());
        boolean summed = sheet.formulas()
                .map(run -> new SheetCell(sheet.name(), run.first()))
                .anyMatch(cell -> near(after.number(cell), sse) && near(before.number(cell), sseBefore)
                        || near(after.number(cell), Math.sqrt(sse / count))
                                && near(before.number(cell), Math.sqrt(sseBefore / count)));
        int left = sheet.cells().extent().map(CellRange::columns).orElse(0) + 1;
        if (summed || left + WIDTH >= CellAddress.COLUMNS) {
            return fitted;
        }
        List<Run<Content>> runs = new ArrayList<>(sheet.cells().runs().toList());
        String squares = new CellRange(3, left + 3, count + 2, left + 3).toString();
        put(
                runs,
                0,
                left,
                List.of(
                        "SSE",
                        "=SUM(" + squares + ")",
                        "RMSE",
                        "=SQRT(" + new CellAddress(0, left + 1) + "/COUNT(" + squares + "))"));
        put(runs, 2, left, List.of("observed", "model", "residual", "squared"));
        for (int index = 0; index < count; index++) {
            Pairing.Pair pair = fit.pairing().pairs().get(index);
            int row = index + 3;
            String residual = (fit.isLogarithmic() ? "=LN(%s/%s)" : "=%s-%s")
                    .formatted(new CellAddress(row, left), new CellAddress(row, left + 1));
            put(
                    runs,
                    row,
                    left,
                    List.of(
                            reference(pair.observed(), sheet),
                            reference(pair.model(), sheet),
                            residual,
                            "=" + new CellAddress(row, left + 2) + "^2"));
        }
        return fitted.withSheet(sheet.withCells(Layer.of(runs))
                .restyled(new CellRange(2, left, 2, left + WIDTH - 1), style -> style.with(CellStyle.Role.HEADING)));
    }

    private static boolean near(double found, double wanted) {
        return Math.abs(found - wanted) <= 1e-9 * wanted || Double.isNaN(wanted);
    }

    private static String reference(SheetCell cell, Sheet from) {
        return "=" + (cell.sheet().equals(from.name()) ? cell.address() : cell);
    }

    private static void put(List<Run<Content>> runs, int row, int left, List<String> inputs) {
        for (int index = 0; index < inputs.size(); index++) {
            CellAddress cell = new CellAddress(row, left + index);
            String input = inputs.get(index);
            runs.add(Run.at(
                    cell,
                    input.startsWith("=")
                            ? new Content.Calculated(Formula.parse(input, cell))
                            : new Content.Constant(Value.of(input))));
        }
    }
}
