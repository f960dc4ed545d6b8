package filldown.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.ErrorCode;
import filldown.formula.Expr;
import filldown.formula.Formula;
import filldown.formula.NumberFormat;
import filldown.formula.Value;
import filldown.workbook.CellStyle;
import filldown.workbook.Content;
import filldown.workbook.Layer;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import filldown.workbook.SheetLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The stored form of a sheet. A filled formula is one entry, and so is a stretch of typed values down a column. */
final class SheetDocument {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private SheetDocument() {}

    static void write(Sheet sheet, ObjectNode node) {
        node.put("name", sheet.name());
        for (int column : sheet.cells().filledColumns()) {
            writeColumn(sheet.cells().column(column), node.withArray("cells"));
        }
        sheet.styles()
                .runs()
                .forEach(run -> node.withArray("styles")
                        .addObject()
                        .put("at", run.range().toString())
                        .put("format", run.item().format().code())
                        .put("role", run.item().role().name())
                        .put("bold", run.item().face().bold())
                        .put("italic", run.item().face().italic())
                        .put("alignment", run.item().face().alignment().name())
                        .put("fill", run.item().face().fill()));
        SheetLayout layout = sheet.layout();
        layout.widths()
                .forEach((column, width) -> node.withObjectProperty("widths").put(column.toString(), width));
        layout.merges().forEach(merge -> node.withArray("merges").add(merge.toString()));
        layout.notes().forEach(note -> node.withArray("notes").add(note));
        node.put("frozenRows", layout.frozenRows());
    }

    private static void writeColumn(List<Run<Content>> runs, ArrayNode entries) {
        ArrayNode stretch = null;
        int nextRow = 0;
        for (Run<Content> run : runs) {
            if (run.item() instanceof Content.Constant constant && run.length() == 1) {
                if (stretch == null || run.top() != nextRow) {
                    stretch = entries.addObject()
                            .put("at", run.first().toString())
                            .putArray("values");
                }
                stretch.add(toJson(constant.value()));
                nextRow = run.top() + 1;
            } else if (run.item() instanceof Content.Constant constant) {
                entries.addObject().put("at", run.range().toString()).set("value", toJson(constant.value()));
            } else if (run.item() instanceof Content.Kept kept) {
                entries.addObject()
                        .put("at", run.range().toString())
                        .put("kept", kept.formula())
                        .set("value", toJson(kept.value()));
            } else {
                Formula formula = ((Content.Calculated) run.item()).formula();
                ObjectNode entry = entries.addObject()
                        .put("at", run.range().toString())
                        .put("formula", formula.print(run.first()));
                if (formula.root() instanceof Expr.Element element) {
                    entry.putArray("element")
                            .add(element.row())
                            .add(element.column())
                            .add(element.rows())
                            .add(element.columns());
                }
            }
        }
    }

    static Sheet read(JsonNode node) {
        List<Run<Content>> cells = new ArrayList<>();
        node.path("cells").forEach(entry -> readEntry(entry, cells));
        List<Run<CellStyle>> styles = WorkbookDocument.each(
                node,
                "styles",
                entry -> run(
                        range(entry),
                        new CellStyle(
                                new NumberFormat(entry.path("format").asText()),
                                CellStyle.Role.valueOf(entry.path("role").asText()),
                                new CellStyle.Face(
                                        entry.path("bold").asBoolean(),
                                        entry.path("italic").asBoolean(),
                                        CellStyle.Alignment.valueOf(
                                                entry.path("alignment").asText("GENERAL")),
                                        entry.path("fill").asInt(CellStyle.Face.NO_FILL)))));
        SortedMap<Integer, Integer> widths = new TreeMap<>();
        node.path("widths").forEachEntry((column, width) -> widths.put(Integer.valueOf(column), width.asInt()));
        return Sheet.named(node.path("name").asText())
                .withCells(Layer.of(cells))
                .withStyles(Layer.of(styles))
                .withLayout(new SheetLayout(
                        widths,
                        node.path("frozenRows").asInt(),
                        WorkbookDocument.each(
                                node,
                                "merges",
                                merge -> WorkbookDocument.cells(merge).range()),
                        WorkbookDocument.each(node, "notes", JsonNode::asText)));
    }

    private static void readEntry(JsonNode entry, List<Run<Content>> cells) {
        CellRange range = range(entry);
        if (entry.has("formula")) {
            Expr root =
                    Formula.parse(entry.path("formula").asText(), range.first()).root();
            JsonNode place = entry.path("element");
            cells.add(run(
                    range,
                    new Content.Calculated(new Formula(
                            place.isArray()
                                    ? new Expr.Element(
                                            root,
                                            place.get(0).asInt(),
                                            place.get(1).asInt(),
                                            place.get(2).asInt(),
                                            place.get(3).asInt())
                                    : root))));
        } else if (entry.has("kept")) {
            cells.add(run(
                    range,
                    new Content.Kept(
                            entry.path("kept").asText(),
                            constant(entry.path("value")).value())));
        } else if (entry.has("value")) {
            cells.add(run(range, constant(entry.path("value"))));
        }
        int row = range.top();
        for (JsonNode value : entry.path("values")) {
            cells.add(Run.at(new CellAddress(row++, range.left()), constant(value)));
        }
    }

    private static CellRange range(JsonNode entry) {
        return WorkbookDocument.cells(entry.path("at")).range();
    }

    private static <T> Run<T> run(CellRange range, T item) {
        return new Run<>(range.left(), range.top(), range.bottom(), item);
    }

    private static JsonNode toJson(Value value) {
        if (value instanceof Value.Num number) {
            return NODES.numberNode(number.value());
        } else if (value instanceof Value.Bool truth) {
            return NODES.booleanNode(truth.value());
        }
        return value instanceof Value.Err
                ? NODES.objectNode().put("error", value.plainText())
                : NODES.textNode(value.plainText());
    }

    private static Content.Constant constant(JsonNode node) {
        return new Content.Constant(
                switch (node.getNodeType()) {
                    case NUMBER -> Value.of(node.asDouble());
                    case BOOLEAN -> Value.of(node.asBoolean());
                    case STRING -> Value.of(node.asText());
                    default ->
                        Value.error(ErrorCode.parse(node.path("error").asText()).orElseThrow());
                });
    }
}
