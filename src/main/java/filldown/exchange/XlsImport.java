package filldown.exchange;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.ErrorCode;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.ChartDefinition;
import filldown.workbook.ChartDefinition.Series;
import filldown.workbook.ChartDefinition.Style;
import filldown.workbook.Content;
import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.model.HSSFFormulaParser;
import org.apache.poi.hssf.record.chart.LinkedDataRecord;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFChart;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFPicture;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFTextbox;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.PaneInformation;
import org.jspecify.annotations.Nullable;

/** Reads an .xls. */
final class XlsImport {
    private final Arrival arrival = new Arrival();
    private final HSSFWorkbook file;
    private final FileStyles styles;

    private XlsImport(HSSFWorkbook file) {
        this.file = file;
        this.styles = new FileStyles(index -> {
            HSSFCellStyle style = file.getCellStyleAt(index);
            HSSFColor colour = style.getFillForegroundColorColor();
            short[] rgb = colour == null ? new short[] {255, 255, 255} : colour.getTriplet();
            return FileStyles.of(style, style.getFont(file), rgb[0] << 16 | rgb[1] << 8 | rgb[2], 0);
        });
    }

    static Arrival read(byte[] bytes) {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            Set<String> entries = container.getRoot().getEntryNames();
            if (entries.contains("EncryptedPackage")) {
                throw locked();
            } else if (entries.stream().noneMatch(name -> name.matches("(?i)(work)?book"))) {
                throw new Refusal(
                        "This is an Office document, but not a workbook. Copy its table and paste it into a blank sheet.");
            }
            XlsImport reader = new XlsImport(new HSSFWorkbook(container, false));
            if (entries.contains("_VBA_PROJECT_CUR")) {
                reader.arrival.leave("macros");
            }
            return reader.read();
        } catch (EncryptedDocumentException encrypted) {
            throw locked();
        } catch (OldFileFormatException old) {
            throw new Refusal(
                    "This workbook is from Excel 95 or earlier. Open it in Excel or LibreOffice, and save it as .xlsx.");
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            throw FileKind.damaged();
        }
    }

    private static Refusal locked() {
        return new Refusal(
                "This workbook is protected by a password. Remove the password in Excel, save it, and open it again.");
    }

    private Arrival read() {
        arrival.settings(settings ->
                settings.withDatesFrom1904(file.getInternalWorkbook().isUsing1904DateWindowing()));
        file.getAllNames().stream()
                .filter(name -> !name.isFunctionName())
                .sorted(Comparator.comparingInt(HSSFName::getSheetIndex))
                .forEach(name -> arrival.declareName(
                        name.getSheetIndex() < 0 ? "" : file.getSheetName(name.getSheetIndex()),
                        name.getNameName(),
                        spelt(name::getRefersToFormula)));
        arrival.readNames();
        IntStream.range(0, file.getNumberOfSheets()).mapToObj(file::getSheetAt).forEach(this::readSheet);
        return arrival;
    }

    /** An .xls keeps formulas as tokens, and POI cannot spell every one of them. */
    private static String spelt(Supplier<String> formula) {
        try {
            return Objects.requireNonNullElse(formula.get(), "");
        } catch (RuntimeException unspellable) {
            return "";
        }
    }

    private void readSheet(HSSFSheet source) {
        SheetBuilder sheet = arrival.addSheet(source.getSheetName());
        source.forEach(row -> row.forEach(cell -> readCell(cell, sheet)));
        IntStream.range(0, 256)
                .filter(column -> source.getColumnWidth(column) != source.getDefaultColumnWidth() * 256)
                .forEach(column -> sheet.width(column, source.getColumnWidth(column) / 256.0));
        source.getMergedRegions().forEach(merge -> sheet.merge(range(merge)));
        PaneInformation pane = source.getPaneInformation();
        sheet.freeze(pane != null && pane.isFreezePane() ? pane.getHorizontalSplitPosition() : 0);
        try {
            Stream.of(HSSFChart.getSheetCharts(source)).forEach(chart -> readChart(chart, sheet.name()));
            Optional.ofNullable(source.getDrawingPatriarch())
                    .ifPresent(drawing -> drawing.forEach(shape -> {
                        if (shape instanceof HSSFTextbox box) {
                            sheet.note(box.getString().getString());
                        } else if (shape instanceof HSSFPicture) {
                            arrival.leave("images");
                        }
                    }));
        } catch (RuntimeException unreadable) {
            arrival.leave("drawings and charts that could not be read");
        }
    }

    private void readCell(Cell cell, SheetBuilder sheet) {
        CellAddress address = new CellAddress(cell.getRowIndex(), cell.getColumnIndex());
        sheet.style(address, styles.at(Short.toUnsignedInt(cell.getCellStyle().getIndex())));
        boolean calculated = cell.getCellType() == CellType.FORMULA;
        Value value = switch (calculated ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                Double.isFinite(cell.getNumericCellValue())
                        ? Value.of(cell.getNumericCellValue())
                        : Value.error(ErrorCode.NUM);
            case STRING -> Value.of(cell.getStringCellValue());
            case BOOLEAN -> Value.of(cell.getBooleanCellValue());
            case ERROR ->
                Value.error(ErrorCode.parse(
                                FormulaError.forInt(cell.getErrorCellValue()).getString())
                        .orElse(ErrorCode.VALUE));
            default -> Value.BLANK;
        };
        String text = calculated ? spelt(cell::getCellFormula) : "";
        if (!text.isEmpty() && cell.isPartOfArrayFormulaGroup()) {
            CellRange block = range(cell.getArrayFormulaRange());
            arrival.putFormula(
                    sheet,
                    address,
                    arrival.parse(sheet.name(), text, block.first()).map(formula -> formula.elementAt(block, address)),
                    () -> text,
                    value);
        } else if (!text.isEmpty()) {
            arrival.putFormula(sheet, address, arrival.parse(sheet, text, address), () -> text, value);
        } else if (!(value instanceof Value.Blank)) {
            sheet.put(address, new Content.Constant(value));
            if (calculated) {
                arrival.leave("formulas that could not be read, such as data tables, whose results are kept");
            }
        }
    }

    private void readChart(HSSFChart chart, String sheet) {
        Style style = switch (chart.getType()) {
            case Scatter -> Style.POINTS;
            case Line -> Style.LINES;
            case Bar -> Style.COLUMNS;
            default -> null;
        };
        List<Series> series = style == null
                ? List.of()
                : Stream.of(chart.getSeries())
                        .flatMap(one -> cells(one.getDataValues(), sheet).stream()
                                .map(y -> XlsxChartImport.paired(
                                        XlsxChartImport.shortened(Objects.requireNonNullElse(one.getSeriesTitle(), "")),
                                        null,
                                        cells(one.getDataCategoryLabels(), sheet),
                                        y,
                                        style,
                                        null)))
                        .limit(Limit.SERIES.most())
                        .toList();
        if (series.isEmpty()) {
            arrival.leave("other kinds of chart");
            return;
        }
        ChartDefinition.Axis untitled = ChartDefinition.Axis.titled("");
        arrival.leave("the axis titles and trendlines of .xls charts");
        arrival.addChart(new ChartDefinition(
                XlsxChartImport.shortened(Objects.requireNonNullElse(chart.getChartTitle(), "")),
                sheet,
                untitled,
                untitled,
                true,
                series));
    }

    private Optional<SheetRange> cells(@Nullable LinkedDataRecord link, String sheet) {
        return Optional.ofNullable(link)
                .flatMap(data -> arrival.cells(
                        spelt(() -> HSSFFormulaParser.toFormulaString(file, data.getFormulaOfLink())), sheet))
                .filter(cells -> cells.range().rows() == 1 || cells.range().columns() == 1);
    }

    private static CellRange range(CellRangeAddress range) {
        return new CellRange(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }
}
