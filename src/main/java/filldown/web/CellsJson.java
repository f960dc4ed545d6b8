package filldown.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import filldown.calc.Values;
import filldown.formula.CellAddress;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Content;
import filldown.workbook.Run;
import filldown.workbook.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes the filled cells of a range, column by column, without building a tree of what may be a million of them. */
final class CellsJson {
    private static final JsonFactory JSON = new JsonFactory();

    private CellsJson() {}

    static byte[] of(Values values, SheetRange range) {
        Sheet sheet = values.workbook().sheet(range.sheet());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeObjectFieldStart("cells");
            for (Run<Content> run : sheet.cells().runsIn(range.range())) {
                for (int row = run.top(); row <= run.bottom(); row++) {
                    writeCell(
                            json, new SheetCell(sheet.name(), new CellAddress(row, run.column())), run.item(), values);
                }
            }
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void writeCell(JsonGenerator json, SheetCell cell, Content content, Values values)
            throws IOException {
        json.writeObjectFieldStart(cell.address().toString());
        if (!values.isLive(cell)) {
            json.writeBooleanField("live", false);
        }
        if (!(content instanceof Content.Constant)) {
            String input = content.asInput(cell.address());
            json.writeStringField("formula", input.startsWith("{") ? input.substring(1, input.length() - 1) : input);
            if (input.startsWith("{")) {
                json.writeBooleanField("array", true);
            }
        }
        Value value = values.get(cell);
        if (value instanceof Value.Err error) {
            json.writeStringField("error", error.code().toString());
            json.writeStringField("origin", String.valueOf(error.origin()));
            json.writeStringField("reason", error.reason());
        } else if (value instanceof Value.Num) {
            json.writeFieldName("value");
            json.writeNumber(value.plainText());
        } else if (value instanceof Value.Bool truth) {
            json.writeBooleanField("value", truth.value());
        } else {
            json.writeStringField("value", value.plainText());
        }
        json.writeStringField("text", values.text(cell));
        json.writeEndObject();
    }
}
