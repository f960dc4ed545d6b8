package filldown.web;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.TypedNumber;
import filldown.workbook.Refusal;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A JSON object from a request. Each field is asked for by type, and a wrong one is refused by name. */
record Fields(JsonNode node) {
    private static final int MOST_RANGES = 50;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    Fields {
        if (!node.isObject()) {
            throw new Refusal("A JSON object in braces is needed in place of " + Refusal.quote(node.toString()) + ".");
        }
    }

    static Fields parse(byte[] json) {
        try {
            return new Fields(JSON.readTree(json));
        } catch (IOException malformed) {
            throw new Refusal("The request's body is not valid JSON. Check its quotes, commas and brackets.");
        }
    }

    /** Refuses any other field, so that a misspelt one is not passed over. */
    Fields allowing(String... names) {
        node.fieldNames().forEachRemaining(name -> {
            if (!List.of(names).contains(name)) {
                throw new Refusal("The field " + Refusal.quote(name) + " is not known here. Use "
                        + String.join(", ", names) + ".");
            }
        });
        return this;
    }

    boolean has(String name) {
        return node.hasNonNull(name);
    }

    /** Numbers and Booleans count as the text that spells them. */
    String text(String name) {
        JsonNode value = field(name, JsonNode::isValueNode, "text");
        if (value.isNumber() && !Double.isFinite(value.asDouble())) {
            throw new Refusal("“" + name + "” is past the largest number, about 1.8E+308.");
        }
        return value.asText();
    }

    String text(String name, String otherwise) {
        return has(name) ? text(name) : otherwise;
    }

    int integer(String name) {
        return field(name, JsonNode::isInt, "a whole number").asInt();
    }

    boolean truth(String name, boolean otherwise) {
        return has(name) ? field(name, JsonNode::isBoolean, "true or false").asBoolean() : otherwise;
    }

    /** A number, or text as a person would type one. */
    double number(String name) {
        return TypedNumber.parse(text(name))
                .orElseThrow(() -> new Refusal(
                        "“" + name + "” must be a number such as 1.5, not " + Refusal.quote(text(name)) + "."))
                .value();
    }

    Fields object(String name) {
        return new Fields(field(name, JsonNode::isObject, "an object in braces"));
    }

    List<Fields> list(String name) {
        return field(name, JsonNode::isArray, "a list in square brackets")
                .valueStream()
                .map(Fields::new)
                .toList();
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> texts.put(name, text(name)));
        return texts;
    }

    SheetRange range(String name, String sheet) {
        return parseRange(text(name), sheet);
    }

    SheetCell cell(String name, String sheet) {
        return parseCell(text(name), sheet);
    }

    List<String> strings(String name) {
        return field(
                        name,
                        list -> list.isArray() && list.valueStream().allMatch(JsonNode::isTextual),
                        "a list of texts in square brackets")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    static SheetCell parseCell(String text, String sheet) {
        SheetRange cells = parseRange(text, sheet);
        if (cells.range().size() > 1) {
            throw new Refusal("Give one cell such as B6 here, not the range " + cells.range() + ".");
        }
        return cells.cell(0);
    }

    static SheetRange parseRange(String text, String sheet) {
        return SheetRange.parse(text, sheet)
                .orElseThrow(() ->
                        new Refusal(Refusal.quote(text) + " is not a cell or a range. Write it as in B6 or B6:B45."));
    }

    /** Ranges that lie apart, with commas between them. */
    static List<SheetRange> parseRanges(String text, String sheet) {
        return SheetRange.parse(text, sheet)
                .map(List::of)
                .orElseGet(() -> Stream.of(text.split(",", MOST_RANGES))
                        .map(part -> parseRange(part, sheet))
                        .toList());
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String kind) {
        if (!has(name)) {
            throw new Refusal("The field " + Refusal.quote(name) + " is missing. It must be " + kind + ".");
        } else if (!fits.test(node.get(name))) {
            throw new Refusal("The field " + Refusal.quote(name) + " must be " + kind + ".");
        }
        return node.get(name);
    }
}
