package filldown.exchange;

import filldown.workbook.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What parts the fields of a line, in the order in which they are believed. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' '),
    NONE('\u001F');

    private static final int SAMPLE_LINES = 300;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^ \\t]++");
    private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|nan|null|[-–—.?]");

    private final char sign;

    Separator(char sign) {
        this.sign = sign;
    }

    static Optional<Separator> withSign(char sign) {
        return Stream.of(values()).filter(separator -> separator.sign == sign).findFirst();
    }

    /** The likeliest first, and after it any that make as much sense of the text in another way. */
    static List<Separator> of(String text) {
        String sample = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), 20_000)))
                .collect(Collectors.joining("\n"));
        Map<Separator, Double> scores = new EnumMap<>(Separator.class);
        Stream.of(values()).forEach(separator -> scores.put(separator, separator.score(sample)));
        double best = Collections.max(scores.values());
        return Stream.of(values())
                .filter(separator -> scores.getOrDefault(separator, 0.0) > best - 1e-9)
                .toList();
    }

    /** Gives each line's fields in turn. */
    void split(String text, Consumer<List<String>> lines) {
        if (this == SPACE) {
            text.lines()
                    .forEach(line -> lines.accept(WORD.matcher(line)
                            .results()
                            .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                            .toList()));
            return;
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(sign)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = format.parse(new StringReader(text))) {
            parser.forEach(record -> lines.accept(record.toList()));
        } catch (IOException | UncheckedIOException unclosed) {
            throw new Refusal(
                    "A quotation mark in this table is never closed. The file may be cut off: check its end, or remove the mark.");
        }
    }

    /** Mostly the share of fields that are numbers, then how even the lines are, and whether the headings fit them. */
    private double score(String sample) {
        List<List<String>> lines = new ArrayList<>();
        try {
            split(sample, lines::add);
        } catch (Refusal cutInAQuote) {
            lines.add(List.of(""));
        }
        List<List<String>> data = lines.stream()
                .filter(line -> line.stream().anyMatch(Spelling::isNumber))
                .toList();
        List<List<String>> counted = data.isEmpty() ? lines : data;
        Map.Entry<Integer, Long> usual =
                counted.stream().collect(Collectors.groupingBy(List::size, Collectors.counting())).entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .orElse(Map.entry(0, 0L));
        if (this != NONE && usual.getKey() < 2 || this == SPACE && data.isEmpty()) {
            return -1;
        }
        List<String> fields = lines.stream()
                .filter(line -> line.stream().anyMatch(field -> field.chars().anyMatch(Character::isDigit)))
                .flatMap(List::stream)
                .filter(field -> !field.isBlank())
                .toList();
        double numbers = fields.stream()
                        .filter(field -> Spelling.isNumber(field)
                                || MISSING.matcher(field).matches())
                        .count()
                / Math.max(1.0, fields.size());
        int first = data.isEmpty() ? 0 : lines.indexOf(data.get(0));
        boolean headed = first > 0 && lines.get(first - 1).size() == usual.getKey();
        double even = (double) usual.getValue() / Math.max(1, counted.size());
        // Tabs, semicolons and bars stand in no number and in little text, so where they part the lines they are meant.
        double rarity = compareTo(BAR) <= 0 && (even > 0.5 || !data.isEmpty())
                ? 2.5 - 0.1 * ordinal()
                : this == COMMA && data.isEmpty() ? 0.5 : 0;
        return (data.size() * 2 < lines.size() && !fields.isEmpty() ? numbers : 2 * numbers)
                + even / 2
                + (headed ? 0.4 : 0)
                + rarity;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
