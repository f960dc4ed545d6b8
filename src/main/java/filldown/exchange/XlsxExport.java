package filldown.exchange;

import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.workbook.DefinedName;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Workbook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a workbook as an .xlsx file that stays live: formulas with their results, and charts bound to the cells. */
public final class XlsxExport {
    private static final int ROWS_IN_MEMORY = 200;

    private XlsxExport() {}

    /** At the usual level, compression is a large part of a long export. */
    private static final class QuicklyZipped extends SXSSFWorkbook {
        QuicklyZipped(XSSFWorkbook file) {
            super(file, ROWS_IN_MEMORY, false, true);
        }

        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
        }
    }

    public static byte[] of(Values original) {
        Values values = travelling(original);
        Workbook workbook = values.workbook();
        XSSFWorkbook file = new XSSFWorkbook();
        // POI's parser lacks functions that we have, and our own has already read every formula.
        file.setCellFormulaValidation(false);
        file.getCTWorkbook().getWorkbookPr().setDate1904(workbook.datesFrom1904());
        try (SXSSFWorkbook streaming = new QuicklyZipped(file)) {
            // Streaming would otherwise write a kind of zip that some readers reject.
            streaming.setZip64Mode(Zip64Mode.AsNeeded);
            workbook.sheets().forEach(sheet -> streaming.createSheet(sheet.name()));
            workbook.names().forEach(name -> define(name, file));
            XlsxStyles styles = new XlsxStyles(file);
            for (Sheet sheet : workbook.sheets()) {
                new XlsxSheet(values, sheet, styles).write(streaming);
                new XlsxCharts(values, sheet).write(file.getSheet(sheet.name()));
                file.setSheetHidden(file.getSheetIndex(sheet.name()), Manifest.isOn(sheet));
            }
            file.getProperties().getCoreProperties().setTitle(XmlText.legal(workbook.title()));
            file.getProperties().getCoreProperties().setCreator("Filldown");
            file.setForceFormulaRecalculation(true);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            streaming.write(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A workbook that is at its limits has no room for more sheets, and goes without them. */
    private static Values travelling(Values values) {
        try {
            Workbook workbook = Manifest.attached(Staircases.spelledOut(values));
            return workbook == values.workbook() ? values : Values.of(workbook);
        } catch (Refusal noRoom) {
            return values;
        }
    }

    private static void define(DefinedName defined, XSSFWorkbook file) {
        Name name = file.createName();
        name.setNameName(defined.name());
        name.setRefersToFormula(defined.formula().printForFile(CellAddress.A1));
    }
}
