package filldown.web;

import filldown.formula.TypedNumber;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import filldown.workbook.Steps;
import filldown.workbook.Workbook;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The part of an address after the question mark. Names that start with _ steer the view; others set parameters. */
record Query(Map<String, String> entries) {
    static final Query NONE = new Query(Map.of());

    static Query of(Context request) {
        Map<String, String> entries = new LinkedHashMap<>();
        request.queryParamMap().forEach((name, values) -> {
            if (values.stream().distinct().count() > 1) {
                throw new Refusal(Refusal.quote(name) + " is given twice in the address. Keep one of its values.");
            } else if (!name.isEmpty()) {
                entries.put(name, values.isEmpty() ? "" : values.get(0));
            }
        });
        return new Query(entries);
    }

    /** The entries that change the workbook: parameters, {@code set} and {@code steps}. */
    Query settings() {
        Map<String, String> settings = new LinkedHashMap<>(entries);
        settings.keySet()
                .removeIf(name -> Parameters.isReserved(name) && !name.equals("set") && !name.equals(Steps.NAME));
        return new Query(settings);
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(entries.get(name)).filter(text -> !text.isEmpty());
    }

    /** A whole number, pulled in to the given bounds. */
    int integer(String name, int otherwise, int least, int most) {
        String text = text(name).orElse(Integer.toString(otherwise));
        if (!text.matches("-?\\d{1,9}")) {
            throw new Refusal(name + " must be a whole number, not " + Refusal.quote(text) + ".");
        }
        return Math.max(least, Math.min(most, Integer.parseInt(text)));
    }

    double number(String name, double otherwise) {
        return text(name)
                .map(text -> TypedNumber.parse(text)
                        .orElseThrow(() -> new Refusal(Refusal.quote(text) + " is not a number. Write it as in 1.5."))
                        .value())
                .orElse(otherwise);
    }

    /** The sheet that {@code sheet=} names, or else the first. */
    Sheet sheet(Workbook workbook) {
        return text("sheet").map(workbook::sheet).orElse(workbook.sheets().get(0));
    }

    Query only(List<String> names) {
        Map<String, String> kept = new LinkedHashMap<>(entries);
        kept.entrySet()
                .removeIf(entry ->
                        !names.contains(entry.getKey()) || entry.getValue().isEmpty());
        return new Query(kept);
    }

    Query with(String name, Object value) {
        Map<String, String> more = new LinkedHashMap<>(entries);
        more.put(name, value.toString());
        return new Query(more);
    }

    /** With its question mark, or empty. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("&", "?", "").setEmptyValue("");
        entries.forEach((name, value) -> text.add(encoded(name) + "=" + encoded(value)));
        return text.toString();
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }
}
