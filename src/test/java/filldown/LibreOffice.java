package filldown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.exchange.XlsxExport;
import filldown.formula.SheetCell;
import filldown.formula.Value;
import filldown.workbook.Sheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Has another spreadsheet work out an exported file. */
public final class LibreOffice {
    private static final String ALWAYS_RECALCULATE = """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
              <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
                <prop oor:name="OOXMLRecalcMode"><value>0</value></prop>
              </item>
            </oor:items>""";

    private final Path program = Programs.require("soffice", "libreoffice");
    private final Path folder;
    private final List<String> files = new ArrayList<>();

    public LibreOffice(Path folder) {
        this.folder = folder;
    }

    /** Exports the book, and then changes one number in the file, which leaves the stored results out of date. */
    public void add(String name, Book book, SheetCell cell, double number) throws IOException {
        Path file = folder.resolve(name + ".xlsx");
        try (XSSFWorkbook exported = new XSSFWorkbook(new ByteArrayInputStream(XlsxExport.of(book.values())));
                OutputStream out = Files.newOutputStream(file)) {
            cell(exported, cell).setCellValue(number);
            exported.write(out);
        }
        files.add(file.toString());
    }

    /** All the files go through one process, as starting it takes most of the time. */
    public void recalculate() throws IOException, InterruptedException {
        Path profile = folder.resolve("profile");
        Files.writeString(
                Files.createDirectories(profile.resolve("user")).resolve("registrymodifications.xcu"),
                ALWAYS_RECALCULATE);
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "-env:UserInstallation=" + profile.toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("out").toString()));
        command.addAll(files);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(process.waitFor(4, TimeUnit.MINUTES))
                    .as("LibreOffice finishes")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }

    /** Every formula's result agrees to 1e-9 of its size, or to 1e-9 where it is a difference near zero. */
    public void assertAgrees(String name, Book expected) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("out").resolve(name + ".xlsx"));
                XSSFWorkbook file = new XSSFWorkbook(in)) {
            for (Sheet sheet : expected.workbook().sheets()) {
                sheet.formulas()
                        .forEach(run -> IntStream.range(0, run.length())
                                .mapToObj(index ->
                                        new SheetCell(sheet.name(), run.range().cell(index)))
                                .forEach(cell -> assertAgrees(
                                        name + " " + cell,
                                        cell(file, cell),
                                        expected.values().get(cell))));
            }
        }
    }

    private static void assertAgrees(String where, Cell theirs, Value ours) {
        if (ours instanceof Value.Num number) {
            assertThat(theirs.getCachedFormulaResultType()).as(where).isEqualTo(CellType.NUMERIC);
            assertThat(theirs.getNumericCellValue())
                    .as(where)
                    .isCloseTo(number.value(), within(1e-9 * Math.max(1, Math.abs(number.value()))));
            return;
        }
        String text = switch (theirs.getCachedFormulaResultType()) {
            case ERROR -> FormulaError.forInt(theirs.getErrorCellValue()).getString();
            case BOOLEAN -> theirs.getBooleanCellValue() ? "TRUE" : "FALSE";
            case STRING -> theirs.getStringCellValue();
            default -> "the number " + theirs.getNumericCellValue();
        };
        assertThat(text).as(where).isEqualTo(ours.plainText());
    }

    private static Cell cell(XSSFWorkbook file, SheetCell cell) {
        return file.getSheet(cell.sheet())
                .getRow(cell.address().row())
                .getCell(cell.address().column());
    }
}
