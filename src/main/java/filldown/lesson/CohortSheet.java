package filldown.lesson;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.TypedNumber;
import filldown.workbook.CellStyle;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Parameter;
import filldown.workbook.Refusal;
import filldown.workbook.StepTable;
import filldown.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A projection matrix and a start, laid out with a column for each class. */
public final class CohortSheet {
    private static final String SHEET = "Model";
    private static final int MOST_CLASSES = 20;
    private static final int STEPS = 50;

    private final Layout layout = new Layout("Cohort model", List.of(SHEET));
    private final int size;
    private final int top;

    private CohortSheet(int size) {
        this.size = size;
        this.top = size + 4;
    }

    /** @throws Refusal unless the matrix is square and the start has a number for each of its rows */
    public static Workbook of(String matrix, String start) {
        List<List<String>> rates = TypedMatrix.square(matrix);
        if (rates.size() > MOST_CLASSES) {
            throw new Refusal("A matrix can have at most " + MOST_CLASSES + " rows. Join some classes.");
        }
        CohortSheet sheet = new CohortSheet(rates.size());
        sheet.writeInputs(rates, TypedMatrix.vector(start, rates.size()));
        sheet.writeTable();
        return sheet.layout.workbook();
    }

    private void writeInputs(List<List<String>> rates, List<String> start) {
        headings(0, "Matrix", "from P", List.of());
        for (int row = 1; row <= size; row++) {
            layout.type(cells(row, 0, row, 0), List.of(List.of("to P" + row)));
            for (int column = 1; column <= size; column++) {
                String entry = rates.get(row - 1).get(column - 1);
                layout.type(cells(row, column, row, column), List.of(List.of(entry)));
                if (!entry.equals("0")) {
                    declare(
                            "a" + row + (size > 9 ? "_" : "") + column,
                            "from P" + column + " to P" + row,
                            row,
                            column,
                            entry);
                }
            }
        }
        layout.type(cells(size + 1, 0, size + 1, 0), List.of(List.of("start")))
                .type(cells(size + 1, 1, size + 1, size), List.of(start));
        for (int column = 1; column <= size; column++) {
            declare("P" + column, "at the start", size + 1, column, start.get(column - 1));
        }
    }

    /** A fraction stays a formula, which a slider would overwrite. */
    private void declare(String name, String meaning, int row, int column, String entry) {
        TypedNumber.parse(entry)
                .ifPresent(number -> layout.declare(new Parameter(
                        name,
                        name,
                        meaning,
                        new SheetCell(SHEET, new CellAddress(row, column)),
                        Parameter.Slider.around(number.value()))));
    }

    private void writeTable() {
        int bottom = top + STEPS;
        String last = CellAddress.columnName(size);
        String firstRow = "B" + (top + 1) + ":" + last + (top + 1);
        CellAddress total = new CellAddress(top, size + 1);
        headings(top - 1, "n", "P", List.of("total", "growth"));
        fill(cells(top, 0, top, 0), "0");
        fill(cells(top + 1, 0, bottom, 0), "=A" + (top + 1) + "+1");
        for (int column = 1; column <= size; column++) {
            fill(cells(top, column, top, column), "=" + CellAddress.columnName(column) + "$" + (size + 2));
            fill(
                    cells(top + 1, column, bottom, column),
                    "=SUMPRODUCT($B$%d:$%s$%1$d,%s)".formatted(column + 1, last, firstRow));
        }
        fill(cells(top, size + 1, bottom, size + 1), "=SUM(" + firstRow + ")");
        fill(
                cells(top + 1, size + 2, bottom, size + 2),
                "=IF(%s=0,\"\",%s/%1$s)".formatted(total, new CellAddress(top + 1, size + 1)));
        layout.table(new StepTable(cells(top, 0, top, size + 2), 1, 1));
        layout.chart(
                "Classes, step by step",
                "step n",
                "number in the class",
                cells(top, 0, bottom, 0),
                IntStream.rangeClosed(1, size)
                        .mapToObj(column -> cells(top, column, bottom, column))
                        .toList(),
                ChartDefinition.Style.LINES);
        layout.chart(
                "Growth of the total",
                "step n",
                "factor per step",
                cells(top, 0, bottom, 0),
                List.of(cells(top, size + 2, bottom, size + 2)),
                ChartDefinition.Style.BOTH);
    }

    private void headings(int row, String first, String prefix, List<String> more) {
        List<String> words = new ArrayList<>(List.of(first));
        IntStream.rangeClosed(1, size).forEach(column -> words.add(prefix + column));
        words.addAll(more);
        SheetRange cells = cells(row, 0, row, words.size() - 1);
        layout.type(cells, List.of(words)).mark(cells, CellStyle.Role.HEADING);
    }

    private void fill(SheetRange cells, String input) {
        layout.type(cells, List.of(List.of(input)));
    }

    private static SheetRange cells(int top, int left, int bottom, int right) {
        return new SheetRange(SHEET, new CellRange(top, left, bottom, right));
    }
}
