package filldown.exchange;

import filldown.workbook.CellStyle;
import filldown.workbook.Refusal;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.xml.sax.SAXException;

/** Reads an .xlsx. Its sheets are streamed, as POI's own model of a large one would not fit into memory. */
final class XlsxImport {
    private final Arrival arrival = new Arrival();

    private XlsxImport() {}

    static Arrival read(byte[] bytes) {
        try (ZipFile zip = FileKind.zip(bytes)) {
            OPCPackage file = OPCPackage.open(new ZipFileZipEntrySource(zip));
            try {
                return new XlsxImport().read(file);
            } finally {
                file.revert();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | OpenXML4JException | SAXException | XMLStreamException | RuntimeException unreadable) {
            throw FileKind.damaged();
        }
    }

    private Arrival read(OPCPackage file) throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        if (!file.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                .isEmpty()) {
            throw new Refusal(
                    "This is a Strict Open XML workbook. In Excel, save it as an ordinary .xlsx, and open that.");
        }
        PackagePart main = file.getPart(file.getRelationshipsByType(PackageRelationshipTypes.CORE_DOCUMENT)
                .getRelationship(0));
        Xml workbook = Xml.of(main);
        List<Xml> sheets = workbook.all("sheets/sheet");
        arrival.settings(settings -> settings.withDatesFrom1904(workbook.first("workbookPr")
                .filter(any -> any.attribute("date1904").matches("1|true"))
                .isPresent()));
        workbook.all("definedNames/definedName").stream()
                .sorted(Comparator.comparing(name -> name.attribute("localSheetId")))
                .forEach(name -> {
                    String scope = name.attribute("localSheetId");
                    arrival.declareName(
                            scope.isEmpty()
                                    ? ""
                                    : sheets.get(Integer.parseInt(scope)).attribute("name"),
                            name.attribute("name"),
                            name.text());
                });
        arrival.readNames();
        StylesTable styles = new XSSFReader(file).getStylesTable();
        FileStyles looks = new FileStyles(index -> styles == null || index >= styles.getNumCellStyles()
                ? CellStyle.PLAIN
                : FileStyles.of(styles.getStyleAt(index)));
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(file, false);
        for (Xml sheet : sheets) {
            PackageRelationship link = main.getRelationship(sheet.attribute("id"));
            if (link == null || !link.getRelationshipType().matches(".*/(work|chart)sheet")) {
                arrival.leave("macros");
                continue;
            }
            PackagePart part = main.getRelatedPart(link);
            Optional<SheetBuilder> cells = link.getRelationshipType().endsWith("/worksheet")
                    ? Optional.of(arrival.addSheet(sheet.attribute("name")))
                    : Optional.empty();
            if (cells.isPresent()) {
                new XlsxCells(arrival, cells.get(), strings, looks).read(part);
            }
            readAttachments(part, cells);
        }
        file.getParts().stream().map(part -> part.getPartName().getName()).forEach(this::noteUnread);
        return arrival;
    }

    private void noteUnread(String part) {
        Map.of(
                        "vbaProject",
                        "macros",
                        "/media/",
                        "images",
                        "/pivotTables/",
                        "the workings of pivot tables",
                        "/ctrlProps/",
                        "buttons and scroll bars",
                        "/chartEx",
                        "other kinds of chart")
                .forEach((piece, what) -> {
                    if (part.contains(piece)) {
                        arrival.leave(what);
                    }
                });
    }

    private void readAttachments(PackagePart sheet, Optional<SheetBuilder> cells)
            throws IOException, OpenXML4JException, SAXException {
        for (PackageRelationship link : sheet.getRelationships()) {
            if (link.getRelationshipType().endsWith("/comments") && cells.isPresent()) {
                Xml.of(sheet.getRelatedPart(link))
                        .within("comment")
                        .forEach(comment -> cells.get()
                                .note(comment.attribute("ref") + ": "
                                        + comment.text().strip()));
            } else if (link.getRelationshipType().endsWith("/drawing")) {
                PackagePart part = sheet.getRelatedPart(link);
                Xml drawing = Xml.of(part);
                cells.ifPresent(builder -> drawing.within("txBody").stream()
                        .map(Xml::paragraphs)
                        .distinct()
                        .forEach(builder::note));
                for (Xml chart : drawing.within("chart")) {
                    new XlsxChartImport(arrival, cells.map(SheetBuilder::name).orElse(""))
                            .read(Xml.of(part.getRelatedPart(part.getRelationship(chart.attribute("id")))));
                }
            }
        }
    }
}
