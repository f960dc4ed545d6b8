package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Parameters;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Writes the cells of one sheet. */
final class XlsxSheet {
    private static final int WIDTH_UNITS = 256;
    private static final double PADDING = 0.71;
    private static final int MOST_EMPTY_STYLED = 50_000;

    private final Values values;
    private final Sheet sheet;
    private final XlsxStyles styles;
    private final Set<CellAddress> inputs;
    private final Set<Formula> arrayFormulas;
    private final Map<CellRange, Boolean> wholeArrays = new HashMap<>();

    XlsxSheet(Values values, Sheet sheet, XlsxStyles styles) {
        this.values = values;
        this.sheet = sheet;
        this.styles = styles;
        this.inputs = Parameters.cellsOn(sheet, Parameters.of(values.workbook()));
        this.arrayFormulas = sheet.formulas()
                .map(Run::item)
                .filter(formula -> formula.root() instanceof Expr.Element || formula.worksOnArrays(this::namesRange))
                .collect(Collectors.toSet());
    }

    private boolean namesRange(String name) {
        return values.workbook()
                .definition(name)
                .filter(formula -> !(formula.root() instanceof Expr.Reference reference && reference.isCell()))
                .isPresent();
    }

    void write(SXSSFWorkbook file) {
        XSSFSheet whole = file.getXSSFWorkbook().getSheet(sheet.name());
        layOut(whole);
        // Streaming keeps the memory flat, but cannot write an array formula.
        IntFunction<Row> newRow = arrayFormulas.isEmpty() ? file.getSheet(sheet.name())::createRow : whole::createRow;
        NavigableMap<Integer, List<Run<Content>>> starting = Stream.concat(
                        sheet.cells().runs(), emptyButStyled())
                .collect(Collectors.groupingBy(Run::top, TreeMap::new, Collectors.toList()));
        NavigableMap<Integer, Run<Content>> underWay = new TreeMap<>();
        int rows = sheet.cells().extent().map(CellRange::rows).orElse(0);
        for (int row = 0; row < rows; row++) {
            starting.getOrDefault(row, List.of()).forEach(run -> underWay.put(run.column(), run));
            if (!underWay.isEmpty()) {
                writeRow(newRow.apply(row), underWay.values());
            }
        }
    }

    /** Those among the filled cells. Whole columns that are formatted would otherwise make a million rows. */
    private Stream<Run<Content>> emptyButStyled() {
        return sheet.cells().extent().stream()
                .flatMap(extent -> sheet.styles().runsIn(extent).stream())
                .flatMap(run -> IntStream.range(0, run.length()).mapToObj(run.range()::cell))
                .limit(MOST_EMPTY_STYLED)
                .filter(cell -> sheet.cells().get(cell) == null)
                .map(cell -> Run.at(cell, new Content.Constant(Value.BLANK)));
    }

    private void layOut(XSSFSheet target) {
        target.setDefaultColumnWidth(Sheet.DEFAULT_WIDTH);
        target.getCTWorksheet().getSheetFormatPr().setDefaultColWidth(Sheet.DEFAULT_WIDTH + PADDING);
        sheet.layout()
                .merges()
                .forEach(merge -> target.addMergedRegionUnsafe(
                        new CellRangeAddress(merge.top(), merge.bottom(), merge.left(), merge.right())));
        if (sheet.layout().frozenRows() > 0) {
            target.createFreezePane(0, sheet.layout().frozenRows());
        }
        sheet.layout()
                .widths()
                .forEach((column, width) -> target.setColumnWidth(column, (int) ((width + PADDING) * WIDTH_UNITS)));
        target.setFitToPage(true);
        target.getPrintSetup().setLandscape(true);
        target.getPrintSetup().setFitHeight((short) 0);
    }

    /** Writes a cell of each run, and drops the runs that end here. */
    private void writeRow(Row row, Collection<Run<Content>> runs) {
        for (Run<Content> run : runs) {
            writeCell(row.createCell(run.column()), new CellAddress(row.getRowNum(), run.column()), run.item());
        }
        runs.removeIf(run -> run.bottom() == row.getRowNum());
    }

    private void writeCell(Cell cell, CellAddress address, Content content) {
        Value value = values.get(sheet.name(), address);
        if (content instanceof Content.Calculated calculated) {
            writeFormula(cell, address, calculated.formula());
        } else if (content instanceof Content.Kept kept) {
            cell.setCellFormula(XmlText.legal(kept.formula()));
        }
        // A formula's result is stored too: Protected View and previews show nothing else.
        if (value instanceof Value.Num number) {
            cell.setCellValue(number.value());
        } else if (value instanceof Value.Bool truth) {
            cell.setCellValue(truth.value());
        } else if (value instanceof Value.Err error) {
            cell.setCellErrorValue(
                    FormulaError.forString(error.code().toString()).getCode());
        } else if (value instanceof Value.Text) {
            cell.setCellValue(XmlText.escaped(value.plainText()));
        }
        boolean quoted = value instanceof Value.Text && content.asInput(address).startsWith("'");
        boolean overNumbers = value instanceof Value.Text && values.headsNumbers(sheet, address);
        cell.setCellStyle(
                styles.get(new XlsxStyles.Key(sheet.style(address), inputs.contains(address), quoted, overNumbers)));
    }

    /** An array that is whole is written in its first cell alone. What is left of a broken one picks its share by INDEX. */
    private void writeFormula(Cell cell, CellAddress address, Formula formula) {
        Formula written = formula;
        CellRange block = CellRange.of(address);
        if (formula.root() instanceof Expr.Element element) {
            Optional<CellRange> whole =
                    element.block(address).filter(range -> wholeArrays.computeIfAbsent(range, this::isOneArray));
            block = whole.orElse(block);
            written = whole.isPresent()
                    ? formula
                    : new Formula(Expr.call(
                            "INDEX",
                            element.inner(),
                            Expr.number(element.row() + 1),
                            Expr.number(element.column() + 1)));
        }
        if (block.first().equals(address)) {
            cell.setCellFormula(XmlText.legal(written.printForFile(address)));
            if (cell instanceof XSSFCell inMemory && arrayFormulas.contains(formula)) {
                CTCellFormula element = inMemory.getCTCell().getF();
                element.setT(STCellFormulaType.ARRAY);
                element.setRef(block.toString());
            }
        }
    }

    private boolean isOneArray(CellRange block) {
        Formula first = sheet.formula(block.top(), block.left());
        return first != null
                && first.root() instanceof Expr.Element element
                && IntStream.range(0, (int) block.size())
                        .mapToObj(block::cell)
                        .allMatch(cell -> new Formula(element.inner())
                                .elementAt(block, cell)
                                .equals(sheet.formula(cell.row(), cell.column())));
    }
}
