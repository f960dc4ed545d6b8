package filldown.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import filldown.Book;
import filldown.LibreOffice;
import filldown.calc.Values;
import filldown.lesson.AnalysisSheets;
import filldown.lesson.Lessons;
import filldown.workbook.ChartDefinition;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenedTest {
    private static byte[] bytes(org.apache.poi.ss.usermodel.Workbook file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        file.write(bytes);
        return bytes.toByteArray();
    }

    private static byte[] zip(String name, long zeros) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(name));
            for (long written = 0; written < zeros; written += 1 << 20) {
                zip.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }

    private static Workbook reopened(byte[] file) {
        return AnalysisSheets.withoutFindings(Opened.of(file, Reading.ANY).workbook());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTeachersWorkbookKeepsItsFormulasAndLooksAndSaysWhatDiffers(boolean xlsx) throws IOException {
        try (var file = WorkbookFactory.create(xlsx)) {
            var sheet = file.createSheet("Lab 1");
            var style = file.createCellStyle();
            style.setAlignment(HorizontalAlignment.CENTER);
            style.setDataFormat(file.createDataFormat().getFormat("0.00"));
            sheet.createRow(0).createCell(0).setCellValue(3);
            sheet.getRow(0).getCell(0).setCellStyle(style);
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B1"));
            var name = file.createName();
            name.setNameName("rate");
            name.setRefersToFormula("'Lab 1'!$A$1");
            List<String> formulas = List.of("rate*A1", "rate*A2", "LEN(A3)", "A4+1");
            for (int row = 1; row <= formulas.size(); row++) {
                sheet.createRow(row).createCell(0).setCellFormula(formulas.get(row - 1));
                sheet.getRow(row).getCell(0).setCellValue(new double[] {9, 28, 2, 3}[row - 1]);
            }
            sheet.setArrayFormula("TRANSPOSE(A2:A3)", CellRangeAddress.valueOf("C2:D2"));
            sheet.getRow(1).getCell(2).setCellValue(9);
            sheet.getRow(1).getCell(3).setCellValue(27);
            Opened opened = Opened.of(bytes(file), Reading.ANY);
            Book book = Book.of(opened.workbook());
            assertThat(book.texts("A1:A5")).containsExactly("3.00", "9", "27", "2", "3");
            assertThat(book.input("D2")).isEqualTo("{=TRANSPOSE(A2:A3)}");
            assertThat(book.with("A1 2").numbers("C2:D2")).containsExactly(4, 8);
            assertThat(opened.workbook().sheets().get(0).layout().merges()).hasSize(1);
            assertThat(Stream.of("A3", "A4", "A5").map(cell -> book.values().isLive(book.cell(cell))))
                    .containsExactly(true, false, false);
            assertThat(opened.remarks())
                    .hasSize(2)
                    .first()
                    .asString()
                    .contains("1 result differs", "“28” in the file, “27” here");
            assertThat(reopened(XlsxExport.of(book.values())).sheets())
                    .isEqualTo(opened.workbook().sheets());
        }
    }

    @ParameterizedTest
    @MethodSource("filldown.lesson.EveryLessonTest#slugs")
    void everyLessonsDownloadComesBackWhole(String slug) {
        Book book = Lessons.open(slug);
        assertThat(reopened(XlsxExport.of(AnalysisSheets.withFindings(book.values()))))
                .isEqualTo(book.workbook());
    }

    @Test
    void columnsTrendlinesAndThe1904CalendarComeBack() {
        Book book = Book.of("A1:A5 =ROW()", "B1:B5 =A1^2", "C1 =YEAR(0)");
        ChartDefinition.Axis axis = ChartDefinition.Axis.titled("n");
        Workbook workbook = book.workbook()
                .withDatesFrom1904(true)
                .withCharts(List.of(new ChartDefinition(
                        "Squares",
                        "Sheet1",
                        axis,
                        axis,
                        true,
                        List.of(new ChartDefinition.Series(
                                "y",
                                null,
                                book.range("A1:A5"),
                                book.range("B1:B5"),
                                ChartDefinition.Style.COLUMNS,
                                ChartDefinition.Trend.CUBIC)))));
        Book back = Book.of(reopened(XlsxExport.of(Values.of(workbook))));
        assertThat(back.workbook()).isEqualTo(workbook);
        assertThat(back.number("C1")).isEqualTo(1904);
    }

    @Test
    void aDownloadComesBackAfterLibreOfficeHasSavedIt(@TempDir Path folder) throws IOException, InterruptedException {
        LibreOffice office = new LibreOffice(folder);
        List<String> slugs = List.of("ricker", "fission", "cobweb");
        for (String slug : slugs) {
            office.add(slug, Lessons.open(slug), Lessons.open(slug).cell("B1"), 0.75);
        }
        office.recalculate();
        for (String slug : slugs) {
            Workbook original = Lessons.open(slug).with("B1 0.75").workbook();
            Workbook back = reopened(Files.readAllBytes(folder.resolve("out").resolve(slug + ".xlsx")));
            assertThat(back.declaredParameters()).isEqualTo(original.declaredParameters());
            assertThat(back.sets()).isEqualTo(original.sets());
            assertThat(back.charts()).isEqualTo(original.charts());
            assertThat(back.sheets().stream().map(Sheet::cells))
                    .isEqualTo(original.sheets().stream().map(Sheet::cells).toList());
        }
    }

    @Test
    void eachKindOfBadFileGetsItsOwnMessage() throws IOException {
        byte[] whole = XlsxExport.of(Book.ricker(2).values());
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(whole), "EncryptedPackage");
            container.writeFilesystem(locked);
        }
        Map.of(
                        "empty", new byte[0],
                        "cut off", Arrays.copyOf(whole, whole.length / 2),
                        "password", locked.toByteArray(),
                        "PDF", "%PDF-1.7".getBytes(StandardCharsets.UTF_8),
                        ".ods", zip("content.xml", 0),
                        "200 MB", zip("xl/worksheets/sheet1.xml", 201_000_000),
                        "1,000,000 filled cells",
                                "1,2,3,4,5,6,7,8,9,0\n".repeat(100_001).getBytes(StandardCharsets.UTF_8),
                        "web page", "<html><table>".getBytes(StandardCharsets.UTF_8),
                        "neither a workbook", new byte[] {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3, 4, 5})
                .forEach((message, file) -> assertThatThrownBy(() -> Opened.of(file, Reading.ANY))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(message));
    }
}
