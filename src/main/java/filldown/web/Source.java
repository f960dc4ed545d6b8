package filldown.web;

import filldown.calc.Values;
import filldown.formula.SheetCell;
import filldown.store.Revision;
import filldown.store.Secret;
import filldown.workbook.Workbook;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A workbook as an address gives it.
 *
 * @param path such as {@code /lessons/ricker}. The page, its parts and its downloads all hang from it.
 * @param edition a stored workbook's revision, or a share's version
 * @param stored null for a lesson, a share or the blank sheet, which are stored only once they are edited
 * @param settings the values in the address, which {@code values} already has applied
 */
record Source(String path, long edition, @Nullable Revision stored, Query settings, Values values) {
    /** Equal for two sources only if they hold the same workbook. */
    record Version(String path, long edition, Query settings) {}

    static String pathOf(String id) {
        return "/w/" + id;
    }

    Workbook workbook() {
        return values.workbook();
    }

    long revision() {
        return stored == null ? 0 : stored.number();
    }

    Version version() {
        return new Version(path, edition, settings);
    }

    boolean belongsTo(Optional<Secret> key) {
        Revision revision = stored;
        return revision != null && key.filter(revision::opensWith).isPresent();
    }

    /** The address of one of this workbook's parts, such as {@code .xlsx}. */
    String address(String suffix) {
        return path + suffix + settings;
    }

    String address(String suffix, Query more) {
        Map<String, String> entries = new LinkedHashMap<>(settings.entries());
        entries.putAll(more.entries());
        return path + suffix + new Query(entries);
    }

    /** A cell by its address, on the sheet that it or the query names. */
    SheetCell cell(String address, Query query) {
        return workbook()
                .locate(Fields.parseRange(address, query.sheet(workbook()).name()))
                .cell(0);
    }

    String id() {
        return Objects.requireNonNull(stored, "Only a stored workbook has an id")
                .id();
    }
}
