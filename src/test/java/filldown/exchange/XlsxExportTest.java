package filldown.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import filldown.LibreOffice;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Edit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxExportTest {
    private static final Book RICKER = Book.ricker(1.535).chart("A4:B45", ChartDefinition.Style.POINTS);

    private static XSSFWorkbook exported(Book book) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(XlsxExport.of(book.values())));
    }

    private static XSSFCell cell(XSSFWorkbook file, String address) {
        CellReference reference = new CellReference(address);
        return file.getSheetAt(0).getRow(reference.getRow()).getCell(reference.getCol());
    }

    private static XSSFChart chart(XSSFWorkbook file) {
        return file.getSheetAt(0).getDrawingPatriarch().getCharts().get(0);
    }

    /** Read past POI, which would hide a wrong spelling. */
    private static String part(Book book, String name) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(XlsxExport.of(book.values())))) {
            ZipEntry entry = zip.getNextEntry();
            while (!entry.getName().equals(name)) {
                entry = zip.getNextEntry();
            }
            return new String(zip.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void formulasKeepTheirDollarsAndBracketsAndStoreTheirResults() throws IOException {
        XSSFWorkbook file = exported(RICKER.with("D1 =-(B1^2)", "D2 =1/0", "D3 =\"a\"&1", "D4 =B1>1"));
        assertThat(cell(file, "B6").getCellFormula()).isEqualTo("$B$1*B5*EXP(-$B$2*B5)");
        assertThat(cell(file, "B6").getNumericCellValue()).isCloseTo(73.8032956023, within(1e-9));
        assertThat(cell(file, "D1").getCellFormula()).isEqualTo("-(B1^2)");
        assertThat(cell(file, "D2").getErrorCellString()).isEqualTo("#DIV/0!");
        assertThat(cell(file, "D3").getStringCellValue()).isEqualTo("a1");
        assertThat(cell(file, "D4").getBooleanCellValue()).isTrue();
        assertThat(Stream.of("D2", "D3", "D4")
                        .map(address -> cell(file, address).getCellType()))
                .containsOnly(CellType.FORMULA);
    }

    @Test
    void inputsAreTintedAndFormatsKept() throws IOException {
        XSSFWorkbook file = exported(RICKER.apply(new Edit.Format(RICKER.range("B6"), "0.00")));
        assertThat(cell(file, "B1").getCellStyle().getFillForegroundColorColor().getARGBHex())
                .endsWith("FFF6D9");
        assertThat(cell(file, "B6").getCellStyle().getFillForegroundColorColor())
                .isNull();
        assertThat(cell(file, "B6").getCellStyle().getDataFormatString()).isEqualTo("0.00");
    }

    @Test
    void newerFunctionsHaveTheirPrefix() throws IOException {
        assertThat(part(Book.of("A1 =IFS(TRUE,STDEV.S(1,2))+STDEV(1,2)"), "xl/worksheets/sheet1.xml"))
                .contains("_xlfn.IFS(TRUE,_xlfn.STDEV.S(1,2))+STDEV(1,2)");
    }

    @Test
    void textStaysText() throws IOException {
        XSSFWorkbook file = exported(Book.of("A1 '=1+1", "A2 <b>&_x0041_\u0007"));
        assertThat(cell(file, "A1").getCellType()).isEqualTo(CellType.STRING);
        assertThat(cell(file, "A2").getStringCellValue()).isEqualTo("<b>&_x0041_\u0007");
    }

    @Test
    void aChartIsBoundToTheCellsAndLeavesNothingToDefaults() throws IOException {
        assertThat(part(RICKER, "xl/charts/chart1.xml"))
                .contains(
                        "Sheet1!$A$5:$A$45",
                        "Sheet1!$B$5:$B$45",
                        "<c:v>73.80329560",
                        "<c:scatterStyle val=\"lineMarker\"",
                        "<c:varyColors val=\"false\"",
                        "<c:smooth val=\"false\"",
                        "<c:symbol val=\"circle\"",
                        "<c:autoTitleDeleted val=\"true\"",
                        "<c:dispBlanksAs val=\"gap\"",
                        "<c:tickLblPos val=\"low\"")
                .doesNotContain("catAx");
        assertThat(chart(exported(RICKER)).getCTChart().getPlotArea().getValAxList())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"points", "lines", "both", "steps", "dashed"})
    void aChartMeetsTheSchemaAlsoOverErrorsAndFunctionsThatPoiLacks(String style) throws IOException {
        Book book = Book.ricker(2)
                .with("C5:C45 =XLOOKUP(A5,$A$6:$A$45,$B$6:$B$45)")
                .chart("A4:C45", ChartDefinition.Style.parse(style));
        ChartDefinition plain = book.workbook().chart(0);
        ChartDefinition dressed = new ChartDefinition(
                "Title", plain.sheet(), plain.x(), new ChartDefinition.Axis("y", true, 1.0, 1e4), true, plain.series());
        List<XmlError> errors = new ArrayList<>();
        chart(exported(book.apply(new Edit.PutChart(0, dressed))))
                .getCTChartSpace()
                .validate(new XmlOptions().setErrorListener(errors));
        assertThat(errors).isEmpty();
    }

    @Test
    void aChartIsPlacedClearOfTheCells() throws IOException {
        XSSFWorkbook file = exported(RICKER.with("F9 1", "E30 2"));
        assertThat(file.getSheetAt(0)
                        .getDrawingPatriarch()
                        .getCTDrawing()
                        .getTwoCellAnchorArray(0)
                        .getFrom())
                .satisfies(corner -> assertThat(corner.getCol()).isGreaterThan(corner.getRow() > 8 ? 4 : 5));
    }

    @Test
    void anotherSpreadsheetFollowsAChangeOfAlphaInTheFile(@TempDir Path folder) throws Exception {
        Book book = RICKER.with("D1 =SUM((B5:B45-B45)^2)", "D2 =STDEV.S(B5:B45)");
        LibreOffice office = new LibreOffice(folder);
        office.add("ricker", book, book.cell("B1"), 6.535);
        office.recalculate();
        office.assertAgrees("ricker", book.with("B1 6.535"));
    }

    @Test
    void aCsvHasFullPrecisionAndRunsNoFormula() {
        Book book = Book.of("A1 '=1+1", "B1 a,\"b\"", "A2 =1/3", "C2 -2");
        assertThat(new String(
                        CsvExport.of(book.values(), book.workbook().sheets().get(0)), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFF'=1+1,\"a,\"\"b\"\"\",\r\n0.3333333333333333,,-2\r\n");
    }
}
