package filldown.exchange;

import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The files that a class handed in: one workbook, or a zip of them. One that is bad does not stop the rest. */
public final class HandIns {
    private static final int MOST_FILES = 600;
    private static final int LARGEST_FILE = Limit.UPLOAD.most();
    private static final long LARGEST_UNPACKED = Limit.UNPACKED.most();

    private HandIns() {}

    /** Gives each file's name in turn, with a way to open it that may throw a {@link Refusal}. Only one is in memory at a time. */
    public static void each(String name, byte[] upload, BiConsumer<String, Supplier<Workbook>> visitor) {
        try (ZipFile zip = FileKind.zip(upload)) {
            List<ZipArchiveEntry> files = Collections.list(zip.getEntries()).stream()
                    .filter(entry ->
                            !entry.isDirectory() && !entry.getName().matches("(.*/)?(__MACOSX/.*|[.~].*|Thumbs\\.db)"))
                    .sorted(Comparator.comparing(ZipArchiveEntry::getName))
                    .toList();
            if (files.stream().anyMatch(entry -> entry.getName().matches("\\[Content_Types]\\.xml|mimetype"))) {
                visitor.accept(name, () -> open(upload));
                return;
            } else if (files.isEmpty() || files.size() > MOST_FILES) {
                throw new Refusal("A zip must hold from 1 to " + MOST_FILES + " files. Hand them in in parts.");
            }
            AtomicLong left = new AtomicLong(LARGEST_UNPACKED);
            files.forEach(entry -> visitor.accept(entry.getName(), () -> open(unpacked(zip, entry, left))));
        } catch (IOException | IllegalArgumentException noZip) {
            visitor.accept(name, () -> open(upload));
        }
    }

    private static byte[] unpacked(ZipFile zip, ZipArchiveEntry entry, AtomicLong left) {
        try (InputStream file = zip.getInputStream(entry)) {
            byte[] bytes = file.readNBytes(left.get() < 0 ? 0 : LARGEST_FILE + 1);
            if (left.addAndGet(-bytes.length) < 0 || bytes.length > LARGEST_FILE) {
                throw new Refusal("This file is over 20 MB, or the zip over 200 MB unpacked. Drop it by itself.");
            }
            return bytes;
        } catch (IOException unreadable) {
            throw new Refusal("This file cannot be unpacked. The zip may be damaged, or have a password.");
        }
    }

    private static Workbook open(byte[] file) {
        if (FileKind.of(file) == FileKind.TEXT) {
            throw new Refusal("This is no workbook, so it holds no formulas. Ask for the .xlsx.");
        }
        return Opened.of(file, Reading.ANY).workbook();
    }
}
