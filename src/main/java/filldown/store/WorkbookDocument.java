package filldown.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import filldown.formula.CellAddress;
import filldown.formula.Formula;
import filldown.formula.SheetRange;
import filldown.workbook.DefinedName;
import filldown.workbook.Handout;
import filldown.workbook.Limit;
import filldown.workbook.Parameter;
import filldown.workbook.ParameterSet;
import filldown.workbook.Refusal;
import filldown.workbook.StepTable;
import filldown.workbook.Workbook;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The stored form of a workbook: gzipped JSON. Every field is named here and nowhere else, so that renaming something
 * in Java cannot change the format. A change that older documents lack needs a higher version and a step in read.
 */
final class WorkbookDocument {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private WorkbookDocument() {}

    static byte[] write(Workbook workbook) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            JSON.writeValue(zipped, toJson(workbook));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        Limit.STORED.check(bytes.size());
        return bytes.toByteArray();
    }

    static Workbook read(byte[] document) {
        try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(document))) {
            return fromJson(JSON.readTree(unzipped));
        } catch (IOException damaged) {
            throw new UncheckedIOException("A stored workbook is damaged", damaged);
        }
    }

    private static ObjectNode toJson(Workbook workbook) {
        ObjectNode root = JSON.createObjectNode().put("format", VERSION).put("title", workbook.title());
        root.put("seed", workbook.seed()).put("datesFrom1904", workbook.datesFrom1904());
        workbook.dismissedHints()
                .forEach(key -> root.withArray("dismissedHints").add(key));
        workbook.handout().ifPresent(handout -> write(handout, root.putObject("handout")));
        workbook.lesson().ifPresent(slug -> root.put("lesson", slug));
        workbook.sheets()
                .forEach(sheet ->
                        SheetDocument.write(sheet, root.withArray("sheets").addObject()));
        workbook.charts()
                .forEach(chart ->
                        ChartDocument.write(chart, root.withArray("charts").addObject()));
        workbook.names()
                .forEach(name -> root.withArray("names")
                        .addObject()
                        .put("name", name.name())
                        .put("formula", name.formula().print(CellAddress.A1)));
        workbook.declaredParameters()
                .forEach(parameter -> root.withArray("parameters")
                        .addObject()
                        .put("name", parameter.name())
                        .put("symbol", parameter.symbol())
                        .put("meaning", parameter.meaning())
                        .put("cell", parameter.cell().toString())
                        .put("min", parameter.slider().min())
                        .put("max", parameter.slider().max())
                        .put("step", parameter.slider().step()));
        workbook.sets()
                .forEach(set -> root.withArray("sets")
                        .addObject()
                        .put("name", set.name())
                        .put("title", set.title())
                        .put("note", set.note())
                        .set("values", JSON.valueToTree(set.values())));
        workbook.declaredTables()
                .forEach(table -> root.withArray("tables")
                        .addObject()
                        .put("start", table.start().toString())
                        .put("rowsPerStep", table.rowsPerStep())
                        .put("least", table.least()));
        return root;
    }

    private static Workbook fromJson(JsonNode root) {
        if (root.path("format").asInt() != VERSION) {
            throw new Refusal("This workbook was saved by a newer Filldown. Open it with that release.");
        }
        return Workbook.blank()
                .withTitle(root.path("title").asText())
                .withLesson(root.path("lesson").asText())
                .withHandout(root.has("handout") ? handout(root.path("handout")) : null)
                .withSeed(root.path("seed").asLong())
                .withDatesFrom1904(root.path("datesFrom1904").asBoolean())
                .withDismissedHints(each(root, "dismissedHints", JsonNode::asText))
                .withSheets(each(root, "sheets", SheetDocument::read))
                .withCharts(each(root, "charts", ChartDocument::read))
                .withNames(each(
                        root,
                        "names",
                        name -> new DefinedName(
                                name.path("name").asText(),
                                Formula.parse(name.path("formula").asText(), CellAddress.A1))))
                .withParameters(each(root, "parameters", WorkbookDocument::parameter))
                .withSets(each(root, "sets", WorkbookDocument::set))
                .withTables(each(
                        root,
                        "tables",
                        table -> new StepTable(
                                cells(table.path("start")),
                                table.path("rowsPerStep").asInt(),
                                table.path("least").asInt())));
    }

    private static void write(Handout handout, ObjectNode node) {
        node.put("code", handout.code())
                .put("version", handout.version())
                .put("instructions", handout.instructions())
                .put("lock", handout.lock().name());
        handout.ranges().forEach(range -> node.withArray("ranges").add(range.toString()));
        handout.emptied().forEach(range -> node.withArray("emptied").add(range.toString()));
    }

    private static Handout handout(JsonNode node) {
        return new Handout(
                node.path("code").asText(),
                node.path("version").asInt(),
                node.path("instructions").asText(),
                Handout.Lock.valueOf(node.path("lock").asText()),
                each(node, "ranges", WorkbookDocument::cells),
                each(node, "emptied", WorkbookDocument::cells));
    }

    private static Parameter parameter(JsonNode node) {
        return new Parameter(
                node.path("name").asText(),
                node.path("symbol").asText(),
                node.path("meaning").asText(),
                cells(node.path("cell")).cell(0),
                new Parameter.Slider(
                        node.path("min").asDouble(),
                        node.path("max").asDouble(),
                        node.path("step").asDouble()));
    }

    private static ParameterSet set(JsonNode node) {
        Map<String, Double> values = new LinkedHashMap<>();
        node.path("values").forEachEntry((name, value) -> values.put(name, value.asDouble()));
        return new ParameterSet(
                node.path("name").asText(),
                node.path("title").asText(),
                node.path("note").asText(),
                values);
    }

    static <T> List<T> each(JsonNode parent, String field, Function<JsonNode, T> reader) {
        return parent.path(field).valueStream().map(reader).toList();
    }

    static SheetRange cells(JsonNode text) {
        return SheetRange.parse(text.asText(), "").orElseThrow();
    }
}
