package filldown.exchange;

import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.ErrorCode;
import filldown.formula.Formula;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.SharedStrings;
import org.jspecify.annotations.Nullable;

/** Streams the cells of one sheet of an .xlsx. */
final class XlsxCells {
    private static final int LAST_WIDTH = 300;

    /** A formula that the file writes once for several cells. */
    private record Master(CellAddress cell, String text, Optional<Formula> formula) {}

    private record Written(String text, String type, String group, String range) {}

    private final Arrival arrival;
    private final SheetBuilder sheet;
    private final SharedStrings strings;
    private final FileStyles styles;
    private final Map<String, Master> shared = new HashMap<>();
    private final Map<CellRange, Master> arrays = new HashMap<>();
    private int row = -1;
    private int column = -1;

    XlsxCells(Arrival arrival, SheetBuilder sheet, SharedStrings strings, FileStyles styles) {
        this.arrival = arrival;
        this.sheet = sheet;
        this.strings = strings;
        this.styles = styles;
    }

    void read(PackagePart part) throws IOException, XMLStreamException {
        try (InputStream bytes = part.getInputStream()) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(bytes);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    readElement(xml);
                }
            }
        }
    }

    private void readElement(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "row" -> {
                row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r")) - 1;
                column = -1;
                arrays.keySet().removeIf(range -> range.bottom() < row);
            }
            case "c" -> readCell(xml);
            case "col" ->
                IntStream.range(
                                Integer.parseInt(attribute(xml, "min")) - 1,
                                Math.min(LAST_WIDTH, Integer.parseInt(attribute(xml, "max"))))
                        .filter(any -> !attribute(xml, "width").isEmpty())
                        .forEach(index -> sheet.width(index, Double.parseDouble(attribute(xml, "width"))));
            case "mergeCell" -> CellRange.parse(attribute(xml, "ref")).ifPresent(sheet::merge);
            case "pane" ->
                sheet.freeze(
                        attribute(xml, "state").startsWith("frozen")
                                ? (int) Double.parseDouble("0" + attribute(xml, "ySplit"))
                                : 0);
            case "conditionalFormatting" -> arrival.leave("conditional formats");
            default -> {}
        }
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
        CellAddress cell = CellAddress.parse(attribute(xml, "r")).orElseGet(() -> new CellAddress(row, column + 1));
        column = cell.column();
        String type = attribute(xml, "t");
        sheet.style(cell, styles.at(Integer.parseInt("0" + attribute(xml, "s"))));
        Written formula = null;
        StringBuilder text = null;
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            String name = xml.isStartElement() ? xml.getLocalName() : "";
            phonetic |= name.equals("rPh");
            if (name.equals("f")) {
                List<String> attributes = Stream.of("t", "si", "ref")
                        .map(key -> attribute(xml, key))
                        .toList();
                formula = new Written(xml.getElementText(), attributes.get(0), attributes.get(1), attributes.get(2));
            } else if (name.equals("v") || name.equals("t") && !phonetic) {
                text = (text == null ? new StringBuilder() : text).append(xml.getElementText());
            }
        }
        place(cell, formula, text == null ? Value.BLANK : value(type, text.toString()));
    }

    private Value value(String type, String text) {
        Limit.TEXT.check(text.length());
        return switch (type) {
            case "s" ->
                Value.of(limited(
                        strings.getItemAt(Integer.parseInt(text.strip())).getString()));
            case "str", "inlineStr" -> Value.of(XmlText.unescaped(text));
            case "b" -> Value.of(text.matches("1|true"));
            case "e" -> Value.error(ErrorCode.parse(text).orElse(ErrorCode.VALUE));
            case "d" -> Value.of(text);
            default ->
                text.isBlank()
                        ? Value.BLANK
                        : Double.isFinite(Double.parseDouble(text))
                                ? Value.of(Double.parseDouble(text))
                                : Value.error(ErrorCode.NUM);
        };
    }

    private static String limited(String text) {
        Limit.TEXT.check(text.length());
        return text;
    }

    private void place(CellAddress cell, @Nullable Written written, Value value) {
        if (written != null && written.type().equals("dataTable")) {
            arrival.leave("the workings of data tables");
        } else if (written != null && !written.text().isEmpty()) {
            Master master = new Master(cell, written.text(), arrival.parse(sheet, written.text(), cell));
            if (!written.type().equals("array")) {
                shared.put(written.type().equals("shared") ? written.group() : "", master);
                arrival.putFormula(sheet, cell, master.formula(), master::text, value);
                return;
            }
            arrays.put(CellRange.parse(written.range()).orElse(CellRange.of(cell)), master);
        } else if (written != null && written.type().equals("shared")) {
            Master master = Objects.requireNonNull(shared.get(written.group()));
            arrival.putFormula(sheet, cell, master.formula(), () -> moved(master, cell), value);
            return;
        }
        Optional<Map.Entry<CellRange, Master>> array = arrays.entrySet().stream()
                .filter(entry -> entry.getKey().contains(cell))
                .findFirst();
        if (array.isPresent()) {
            Master master = array.get().getValue();
            arrival.putFormula(
                    sheet,
                    cell,
                    master.formula()
                            .map(formula -> formula.elementAt(array.get().getKey(), cell)),
                    master::text,
                    value);
        } else if (!(value instanceof Value.Blank)) {
            sheet.put(cell, new Content.Constant(value));
        }
    }

    /** The text of a shared formula that cannot be calculated, as it reads in another of its cells. */
    private static String moved(Master master, CellAddress cell) {
        return Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\[[^\\]]*+]|(?<![\\w.$])(\\$?[A-Z]{1,3}\\$?\\d{1,7})(?![\\w.(!])")
                .matcher(master.text())
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null
                                ? match.group()
                                : Formula.parse(match.group(1), master.cell())
                                        .placedAt(cell)
                                        .printForFile(cell)));
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
