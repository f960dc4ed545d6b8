package filldown.exchange;

import filldown.workbook.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Bytes as text. */
record Decoding(String text, List<Reading.Doubt> doubts) {
    private static final int SNIFFED = 4000;
    private static final int MOST_QUOTED = 30;

    static Decoding of(byte[] bytes, String encoding) {
        Optional<Charset> known = encoding.isEmpty() ? marked(bytes) : Optional.of(named(encoding));
        if (known.isPresent()) {
            return new Decoding(clean(new String(bytes, known.get())), List.of());
        }
        try {
            return new Decoding(
                    clean(StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString()),
                    List.of());
        } catch (CharacterCodingException notUtf8) {
            String text = clean(new String(bytes, named("windows-1252")));
            Matcher word = Pattern.compile("\\w{0,12}[^\\x00-\\x7F\\u00A0][\\p{L}]{0,12}")
                    .matcher(text);
            return new Decoding(
                    text,
                    word.find()
                            ? List.of(doubt(
                                    word.group(),
                                    new String(
                                            word.group().getBytes(named("windows-1252")), StandardCharsets.ISO_8859_1)))
                            : List.of());
        }
    }

    /** @param raw the sample's bytes, one to a character */
    private static Reading.Doubt doubt(String sample, String raw) {
        Map<String, String> others = new LinkedHashMap<>();
        for (String page : List.of(
                "windows-1250",
                "windows-1251",
                "windows-1253",
                "windows-1254",
                "windows-1257",
                "x-MacRoman",
                "IBM850")) {
            String reading = Charset.isSupported(page)
                    ? new String(raw.getBytes(StandardCharsets.ISO_8859_1), named(page))
                    : sample;
            if (!reading.equals(sample)
                    && !others.containsValue(Refusal.quote(reading))
                    && reading.length() <= MOST_QUOTED) {
                others.put(page, Refusal.quote(reading));
            }
        }
        return new Reading.Doubt(
                "The file does not say its encoding. It was read as Western European, which gives "
                        + Refusal.quote(sample) + ".",
                "encoding",
                others);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(Refusal.quote(name) + " is no known encoding. Try UTF-8 or windows-1252.");
        }
    }

    /** By its byte-order mark, or by the zeros that every other byte of UTF-16 has. */
    private static Optional<Charset> marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        int pairs = Math.min(bytes.length, SNIFFED) / 2;
        IntPredicate mostlyZero = side -> IntStream.range(0, pairs)
                        .filter(pair -> bytes[2 * pair + side] == 0)
                        .count()
                > pairs / 2;
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(named("UTF-32"));
        } else if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return mostlyZero.test(1)
                ? Optional.of(StandardCharsets.UTF_16LE)
                : mostlyZero.test(0) ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** Without byte-order marks, and without the end-of-file sign or the padding that old programs add. */
    private static String clean(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        String plain = text.substring(0, end).replace("\uFEFF", "");
        long controls = plain.chars()
                .limit(SNIFFED)
                .filter(character -> character < '\t' || character > '\r' && character < 0x1A)
                .count();
        if (controls > 1 + Math.min(end, SNIFFED) / 200) {
            throw new Refusal(
                    "This file is neither a workbook nor a text table. Save it as .xlsx or CSV, and open that.");
        }
        return plain.replace("\0", "");
    }
}
