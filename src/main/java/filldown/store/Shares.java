package filldown.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import filldown.workbook.Handout;
import filldown.workbook.Workbook;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Published snapshots. Every version is kept, as students' copies are reset to and marked against their own. */
public final class Shares {
    /** Without the signs that look alike on a projector, such as O and 0, S and 5, or U and V. */
    private static final String ALPHABET = "ACDEFHJKMNPRTWXY3479";

    private static final int CODE_LENGTH = 10;
    private static final long CACHE_WEIGHT = 500_000;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A line in an instructor's list. */
    public record Summary(
            String code, String title, String workbookId, int version, boolean withdrawn, boolean exercise) {}

    private record Documents(Workbook workbook, Optional<Workbook> solution) {}

    private final Database database;
    private final Cache<String, Documents> read = Caffeine.newBuilder()
            .maximumWeight(CACHE_WEIGHT)
            .<String, Documents>weigher((key, documents) -> Store.weight(documents.workbook())
                    + documents.solution().map(Store::weight).orElse(0))
            .build();

    Shares(Database database) {
        this.database = database;
    }

    /** A code as it is stored, however it was typed. */
    public static String normal(String typed) {
        return typed.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }

    /** @param terms gives the handout for a code and a version */
    public Share publish(
            Revision source, Workbook whole, Optional<String> again, BiFunction<String, Integer, Handout> terms) {
        String code = again.orElseGet(() -> RANDOM.ints(CODE_LENGTH, 0, ALPHABET.length())
                .mapToObj(place -> ALPHABET.substring(place, place + 1))
                .collect(Collectors.joining()));
        return database.change(handle -> {
            if (again.isEmpty()) {
                handle.execute(
                        "INSERT INTO share (code, workbook_id, key_hash, owner_hash, title, version, withdrawn, exercise, changed) VALUES (?, ?, ?, ?, '', 0, 0, 0, 0)",
                        code,
                        source.id(),
                        source.head().keyHash(),
                        source.head().ownerHash());
            }
            int version = handle.select("UPDATE share SET version = version + 1 WHERE code = ? RETURNING version", code)
                    .mapTo(int.class)
                    .one();
            Handout handout = terms.apply(code, version);
            // The lesson's own text would tell an exercise's formulas.
            Workbook given = handout.of(handout.isExercise() ? whole.withLesson("") : whole);
            Optional<Workbook> solution = Optional.of(whole).filter(any -> handout.isExercise());
            handle.execute(
                    "UPDATE share SET title = ?, withdrawn = 0, exercise = ?, changed = ? WHERE code = ?",
                    whole.title(),
                    handout.isExercise() ? 1 : 0,
                    System.currentTimeMillis(),
                    code);
            handle.execute(
                    "INSERT INTO share_version (code, version, document, solution) VALUES (?, ?, ?, ?)",
                    code,
                    version,
                    WorkbookDocument.write(given),
                    solution.map(WorkbookDocument::write).orElse(new byte[0]));
            return new Share(code, version, false, given, solution);
        });
    }

    /** @param version 0 for the newest */
    public Optional<Share> find(String code, int version) {
        if (!code.matches("[A-Z0-9]{1,10}")) {
            return Optional.empty();
        }
        return database.query(handle -> handle.select(
                                "SELECT version, withdrawn FROM share WHERE code = ? AND version >= ?", code, version)
                        .map((row, context) ->
                                Map.entry(version == 0 ? row.getInt("version") : version, row.getInt("withdrawn") != 0))
                        .findOne())
                .map(head -> {
                    Documents documents = read.get(code + " " + head.getKey(), key -> documents(code, head.getKey()));
                    return new Share(code, head.getKey(), head.getValue(), documents.workbook(), documents.solution());
                });
    }

    public boolean belongsTo(String code, Secret key) {
        return database.query(handle -> handle.select(
                                "SELECT 1 FROM share WHERE code = ? AND ? IN (key_hash, owner_hash)", code, key.hash())
                        .mapTo(int.class)
                        .findOne())
                .isPresent();
    }

    public void withdraw(String code) {
        database.change(handle -> handle.execute("UPDATE share SET withdrawn = 1 WHERE code = ?", code));
    }

    /** The newest first. */
    public List<Summary> list(Secret owner) {
        return database.query(handle -> handle.select(
                        "SELECT * FROM share WHERE owner_hash = ? ORDER BY changed DESC, code", owner.hash())
                .map((row, context) -> new Summary(
                        row.getString("code"),
                        row.getString("title"),
                        row.getString("workbook_id"),
                        row.getInt("version"),
                        row.getInt("withdrawn") != 0,
                        row.getInt("exercise") != 0))
                .list());
    }

    private Documents documents(String code, int version) {
        return database.query(handle -> handle.select(
                        "SELECT document, solution FROM share_version WHERE code = ? AND version = ?", code, version)
                .map((row, context) -> new Documents(
                        WorkbookDocument.read(row.getBytes("document")),
                        Optional.of(row.getBytes("solution"))
                                .filter(bytes -> bytes.length > 0)
                                .map(WorkbookDocument::read)))
                .one());
    }
}
