package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Corner;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.SheetRange;
import java.util.Objects;
import java.util.Set;

/** Moves references to a table's last row along with that row. */
record TableEnd(String sheet, Set<Integer> columns, int firstRow, int lastRow, int newLastRow) {
    Workbook follow(Workbook workbook) {
        return workbook.withSheets(workbook.sheets().stream().map(this::follow).toList())
                .withNames(workbook.names().stream()
                        .map(name -> new DefinedName(name.name(), follow(name.formula(), sheet, CellAddress.A1, true)))
                        .toList())
                .withCharts(workbook.charts().stream()
                        .map(chart -> chart.withRanges(this::follow))
                        .toList());
    }

    private Sheet follow(Sheet any) {
        return any.withCells(
                Layer.of(any.cells().runs().map(run -> follow(any.name(), run)).toList()));
    }

    private Run<Content> follow(String ownSheet, Run<Content> run) {
        if (!(run.item() instanceof Content.Calculated calculated)) {
            return run;
        }
        boolean inTable = ownSheet.equals(sheet)
                && columns.contains(run.column())
                && run.bottom() >= firstRow
                && run.top() <= lastRow;
        boolean alone = run.length() == 1 && !inTable;
        return run.holding(new Content.Calculated(follow(calculated.formula(), ownSheet, run.first(), alone)));
    }

    /** In a filled formula only a fixed row can mean "the end"; in one that stands {@code alone}, any row can. */
    private Formula follow(Formula formula, String ownSheet, CellAddress origin, boolean alone) {
        return new Formula(formula.root().rewrite(node -> {
            if (!(node instanceof Expr.Reference reference)
                    || !(alone || reference.last().rowFixed())
                    || !touches(Objects.requireNonNullElse(reference.sheet(), ownSheet), reference.resolve(origin))) {
                return node;
            }
            int row = reference.last().rowFrom(origin.row());
            if (reference.isCell() && row >= newLastRow && row < lastRow) {
                throw new Refusal(origin + " reads " + reference.resolve(origin) + ", so the table must go on past"
                        + " that row. Use more steps, or change that formula.");
            }
            Corner end = reference.last();
            Corner moved =
                    new Corner(end.row() + newLastRow - lastRow, end.rowFixed(), end.column(), end.columnFixed());
            return row != lastRow
                    ? node
                    : new Expr.Reference(reference.sheet(), reference.isCell() ? moved : reference.first(), moved);
        }));
    }

    private SheetRange follow(SheetRange cells) {
        CellRange range = cells.range();
        if (range.bottom() != lastRow || !touches(cells.sheet(), range)) {
            return cells;
        }
        int top = range.rows() == 1 ? newLastRow : Math.min(range.top(), newLastRow);
        return new SheetRange(cells.sheet(), new CellRange(top, range.left(), newLastRow, range.right()));
    }

    private boolean touches(String otherSheet, CellRange range) {
        return otherSheet.equalsIgnoreCase(sheet)
                && columns.stream().anyMatch(column -> column >= range.left() && column <= range.right());
    }
}
