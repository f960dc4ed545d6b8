package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Value;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Content;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTextBox;

/** Places a sheet's charts where they cover no cell: to the right of a tall table, or under a wide one. */
final class XlsxCharts {
    private static final int COLUMNS = 7;
    private static final int ROWS = 20;
    private static final int WIDEST_TALL_TABLE = 30;
    private static final int LOWEST_TOP = 10;
    private static final int ROWS_PER_COLUMN = 4;

    private final Values values;
    private final Sheet sheet;

    XlsxCharts(Values values, Sheet sheet) {
        this.values = values;
        this.sheet = sheet;
    }

    void write(XSSFSheet target) {
        List<ChartDefinition> charts = values.workbook().charts().stream()
                .filter(chart -> chart.sheet().equalsIgnoreCase(sheet.name()))
                .toList();
        if (charts.isEmpty() && sheet.layout().notes().isEmpty()) {
            return;
        }
        CellRange extent = sheet.cells().extent().orElse(CellRange.of(CellAddress.A1));
        boolean wide = extent.columns() > WIDEST_TALL_TABLE && extent.columns() > extent.rows();
        int top = wide ? extent.rows() + 1 : nearestTop();
        int left = wide ? 1 : Math.min(firstClearColumn(top) + 1, CellAddress.COLUMNS - COLUMNS - 1);
        XSSFDrawing drawing = target.createDrawingPatriarch();
        for (ChartDefinition chart : charts) {
            new XlsxChart(chart, values)
                    .write(drawing.createChart(
                            drawing.createAnchor(0, 0, 0, 0, left, top, left + COLUMNS, top + ROWS)));
            top += ROWS + 1;
        }
        for (String note : sheet.layout().notes()) {
            int rows = 2
                    + note.lines()
                            .mapToInt(line -> 1 + line.length() / (COLUMNS * Sheet.DEFAULT_WIDTH))
                            .sum();
            XSSFTextBox box =
                    drawing.createTextbox(drawing.createAnchor(0, 0, 0, 0, left, top, left + COLUMNS, top + rows));
            box.clearText();
            note.lines().forEach(line -> box.addNewTextParagraph(XmlText.legal(line)));
            top += rows + 1;
        }
    }
    /** Starting a few rows down, under a long remark, can bring the charts several columns closer. */
    private int nearestTop() {
        return IntStream.rangeClosed(0, LOWEST_TOP)
                .boxed()
                .min(Comparator.comparingInt(top -> ROWS_PER_COLUMN * firstClearColumn(top) + top))
                .orElseThrow();
    }

    private int firstClearColumn(int top) {
        return sheet.cells()
                .runs()
                .filter(run -> run.bottom() >= top - 1)
                .mapToInt(this::columnAfter)
                .max()
                .orElse(0);
    }

    /** Long text runs on over the empty cells beside it, and must not end up under a chart. */
    private int columnAfter(Run<Content> run) {
        int column = run.column() + 1;
        int overhang = longestText(run) - sheet.width(run.column());
        while (overhang > 0 && column < CellAddress.COLUMNS && sheet.cells().runAt(run.top(), column) == null) {
            overhang -= sheet.width(column++);
        }
        return column;
    }

    /** A warning that is silent now may speak once a value is changed, so the texts in its formula count too. */
    private int longestText(Run<Content> run) {
        Stream<Value> texts = Stream.of(values.get(sheet.name(), run.first()));
        if (run.item() instanceof Content.Calculated calculated) {
            texts = Stream.concat(
                    texts,
                    calculated.formula().root().find(Expr.Literal.class).stream()
                            .map(Expr.Literal::value));
        }
        // Letters are narrower than the digits that widths are counted in.
        return texts.filter(Value.Text.class::isInstance)
                .mapToInt(text -> text.plainText().length() * 9 / 10)
                .max()
                .orElse(0);
    }
}
