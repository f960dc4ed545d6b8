package filldown.exchange;

import filldown.workbook.Limit;
import filldown.workbook.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;

/** Tells what a file is from its content, and refuses what is too large before any of it is unpacked into memory. */
enum FileKind {
    XLSX,
    XLS,
    TEXT;

    private static final long LARGEST_UNPACKED = Limit.UNPACKED.most();

    /** These parts are read whole, while sheets are read as a stream. */
    private static final long LARGEST_STRINGS = 60_000_000;

    private static final long LARGEST_PART = 12_000_000;
    private static final int MOST_PARTS = 5000;

    static FileKind of(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        if (bytes.length == 0) {
            throw new Refusal("This file is empty. Check that it was saved, and that its download had finished.");
        } else if (start.startsWith("%PDF")) {
            throw new Refusal(
                    "This is a PDF, which holds no cells. Open the spreadsheet that it was made from, or copy its table and paste it.");
        } else if (start.startsWith("PK\u0003") || start.startsWith("PK\u0005")) {
            return ofZip(bytes);
        } else if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return XLS;
        } else if (start.startsWith("\u001F\u008B") || start.startsWith("7z\u00BC") || start.startsWith("Rar!")) {
            throw new Refusal("This is a compressed archive. Unpack it, and open the workbook or table inside.");
        }
        return TEXT;
    }

    static Refusal damaged() {
        return new Refusal("This workbook is damaged or cut off. Download or save it again, and open the new file.");
    }

    static ZipFile zip(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private static FileKind ofZip(byte[] bytes) {
        try (ZipFile zip = zip(bytes)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Predicate<String> has = pattern ->
                    entries.stream().anyMatch(entry -> entry.getName().matches(pattern));
            if (has.test("content\\.xml")) {
                throw new Refusal(
                        "This is an OpenDocument file, such as an .ods. In LibreOffice, save it as Excel 2007-365 (.xlsx), and open that.");
            } else if (has.test("xl/workbook\\.bin")) {
                throw new Refusal("This is a binary workbook (.xlsb). In Excel, save it as .xlsx, and open that.");
            } else if (!has.test("(?i)xl[/\\\\].*\\.xml") || entries.size() > MOST_PARTS) {
                throw new Refusal(
                        "This is a zip archive or another kind of document, not an Excel workbook. Unpack it, or save its table as .xlsx or CSV.");
            }
            long left = LARGEST_UNPACKED;
            for (ZipArchiveEntry entry : entries) {
                left -= measure(zip, entry, left);
            }
            return XLSX;
        } catch (IOException | IllegalArgumentException unreadable) {
            throw damaged();
        }
    }

    /** The sizes that a zip states need not be true, so the bytes are counted. */
    private static long measure(ZipFile zip, ZipArchiveEntry entry, long left) throws IOException {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        boolean unread =
                !name.endsWith(".xml") && !name.endsWith(".rels") || name.matches(".*(calcchain|pivot|externallink).*");
        long most = Math.min(
                left,
                unread || name.matches(".*worksheets/[^/]*")
                        ? left
                        : name.contains("sharedstrings") ? LARGEST_STRINGS : LARGEST_PART);
        try (InputStream part = zip.getInputStream(entry)) {
            long size = entry.getSize() > most
                    ? entry.getSize()
                    : IOUtils.copyLarge(part, OutputStream.nullOutputStream(), 0, most + 1);
            if (size > most) {
                throw new Refusal(
                        size > left
                                ? "Unpacked, this workbook is over the limit of 200 MB. Save a copy with only the sheets that you need."
                                : "The text, styles or charts of this workbook are too large to read. Save a copy with only the sheets that you need.");
            }
            return size;
        }
    }
}
