package filldown.lesson;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Decimals;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Content;
import filldown.workbook.Edit;
import filldown.workbook.Layer;
import filldown.workbook.Parameter;
import filldown.workbook.Refusal;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.SheetEdit;
import filldown.workbook.StepTable;
import filldown.workbook.Steps;
import filldown.workbook.Workbook;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workbook being laid out, in the manner that lessons and typed equations share. */
final class Layout {
    private Workbook workbook;

    Layout(String title, List<String> sheets) {
        if (sheets.isEmpty()) {
            throw new Refusal("A workbook needs at least one sheet.");
        }
        workbook = Workbook.blank()
                .withTitle(title)
                .withSheets(sheets.stream().map(Sheet::named).toList());
    }

    /** Goes on with a workbook that exists. */
    Layout(Workbook workbook) {
        this.workbook = workbook;
    }

    Workbook workbook() {
        return workbook;
    }

    String firstSheet() {
        return workbook.sheets().get(0).name();
    }

    /** Writes the value, with its symbol to the left and its meaning to the right. */
    Layout parameter(Parameter parameter, double value) {
        CellAddress cell = parameter.cell().address();
        if (cell.column() == 0) {
            throw new Refusal("A parameter cannot stand in column A, as its symbol goes to its left.");
        }
        SheetRange row = new SheetRange(
                parameter.cell().sheet(), new CellRange(cell.row(), cell.column() - 1, cell.row(), cell.column() + 1));
        type(row, List.of(List.of("'" + parameter.symbol(), Decimals.exactText(value), parameter.meaning())));
        return declare(parameter).mark(row.cell(2).asRange(), CellStyle.Role.NOTE);
    }

    Layout declare(Parameter parameter) {
        workbook = workbook.withParameters(appended(workbook.declaredParameters(), parameter));
        return this;
    }

    /** Types {@code rows} from the first cell on, and fills them down over the rest of {@code cells}. */
    Layout type(SheetRange cells, List<List<String>> rows) {
        CellRange range = cells.range();
        for (int row = 0; row < rows.size(); row++) {
            if (range.size() > 1 && rows.get(row).size() != range.columns()) {
                throw new Refusal(range + " is " + range.columns() + " cells wide, but its row has "
                        + rows.get(row).size() + ".");
            }
            for (int column = 0; column < rows.get(row).size(); column++) {
                enter(
                        new SheetCell(cells.sheet(), new CellAddress(range.top() + row, range.left() + column)),
                        rows.get(row).get(column).strip());
            }
        }
        if (range.rows() > rows.size() && !rows.isEmpty()) {
            CellRange typed = new CellRange(range.top(), range.left(), range.top() + rows.size() - 1, range.right());
            workbook = new Edit.Fill(cells.sheet(), typed, range).applyTo(workbook);
        }
        return this;
    }

    /** Writes a long column at once, into cells that are empty. */
    Layout numbers(SheetRange cells, double[] numbers) {
        Sheet sheet = workbook.sheet(cells.sheet());
        Stream<Run<Content>> added = IntStream.range(0, numbers.length)
                .mapToObj(index -> Run.at(cells.range().cell(index), new Content.Constant(Value.of(numbers[index]))));
        workbook = workbook.withSheet(sheet.withCells(
                Layer.of(Stream.concat(sheet.cells().runs(), added).toList())));
        return this;
    }

    private void enter(SheetCell cell, String input) {
        if (input.isEmpty()) {
            return;
        } else if (workbook.sheet(cell.sheet()).cells().get(cell.address()) != null) {
            throw new Refusal(cell.address() + " is filled twice.");
        }
        workbook = new Edit.Enter(cell, input).applyTo(workbook);
    }

    Layout mark(SheetRange cells, CellStyle.Role role) {
        workbook = workbook.withSheet(workbook.sheet(cells.sheet()).restyled(cells.range(), style -> style.with(role)));
        return this;
    }

    Layout format(SheetRange cells, String code) {
        workbook = new Edit.Format(cells, code).applyTo(workbook);
        return this;
    }

    Layout widen(SheetRange columns, int width) {
        workbook = new SheetEdit.Widen(columns, width).applyTo(workbook);
        return this;
    }

    Layout table(StepTable table) {
        workbook = workbook.withTables(appended(workbook.declaredTables(), table));
        if (Steps.of(workbook).isEmpty()) {
            throw new Refusal("There is no filled table under " + table.start() + ".");
        }
        return this;
    }

    Layout chart(ChartDefinition chart) {
        workbook = new Edit.PutChart(workbook.charts().size(), chart).applyTo(workbook);
        return this;
    }

    /** A chart of columns, each named by the heading above it. */
    Layout chart(
            String title,
            String xTitle,
            String yTitle,
            SheetRange x,
            List<SheetRange> ys,
            ChartDefinition.Style style) {
        List<ChartDefinition.Series> series = ys.stream()
                .map(y -> new ChartDefinition.Series(
                        "",
                        new SheetCell(
                                y.sheet(),
                                new CellAddress(y.range().top() - 1, y.range().left())),
                        x,
                        y,
                        style))
                .toList();
        return chart(new ChartDefinition(
                title,
                x.sheet(),
                ChartDefinition.Axis.titled(xTitle),
                ChartDefinition.Axis.titled(yTitle),
                true,
                series));
    }

    private static <T> List<T> appended(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
