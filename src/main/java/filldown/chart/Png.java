package filldown.chart;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/**
 * Writes a picture in the colours of {@link Palette} as a PNG file. A chart is nearly all repeats of the pixel to the
 * left or above, so only those two are looked for. zlib searches everywhere, which took a quarter of a hall's time.
 * The stream is one block with the fixed codes of RFC 1951, section 3.2.6.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] EIGHT_BITS_FROM_A_PALETTE = {8, 3, 0, 0, 0};
    private static final int ZLIB_HEADER = 0x0178;
    private static final int LAST_BLOCK_WITH_FIXED_CODES = 0b011;
    private static final int END_OF_BLOCK = 256;
    private static final int SHORTEST_REPEAT = 3;
    private static final int LONGEST_REPEAT = 258;

    private byte[] stream = new byte[1 << 15];
    private int length;
    private long waitingBits;
    private int waiting;

    private Png() {}

    /** @param rows each starts with a 0, which says that it is not filtered */
    static byte[] of(int width, int height, byte[] rows) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(EIGHT_BITS_FROM_A_PALETTE)
                        .array());
        chunk(file, "PLTE", Palette.asBytes());
        chunk(file, "IDAT", new Png().deflate(rows, width + 1));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }

    private byte[] deflate(byte[] rows, int stride) {
        bits(ZLIB_HEADER, 16);
        bits(LAST_BLOCK_WITH_FIXED_CODES, 3);
        int at = 0;
        while (at < rows.length) {
            int left = repeated(rows, at, 1);
            int above = left == LONGEST_REPEAT ? 0 : repeated(rows, at, stride);
            int count = Math.max(left, above);
            if (count < SHORTEST_REPEAT) {
                symbol(rows[at++] & 0xFF);
            } else {
                repeat(count, left >= above ? 1 : stride);
                at += count;
            }
        }
        symbol(END_OF_BLOCK);
        bits(0, -waiting & 7);
        Adler32 check = new Adler32();
        check.update(rows);
        bits(Integer.toUnsignedLong(Integer.reverseBytes((int) check.getValue())), 32);
        return Arrays.copyOf(stream, length);
    }

    /** How many bytes from {@code at} on are the same as those {@code distance} before them. */
    private static int repeated(byte[] rows, int at, int distance) {
        if (at < distance || rows[at] != rows[at - distance]) {
            return 0;
        }
        int end = Math.min(rows.length, at + LONGEST_REPEAT);
        int same = Arrays.mismatch(rows, at, end, rows, at - distance, end - distance);
        return same < 0 ? end - at : same;
    }

    /** A length has four symbols to each power of two, and a distance has two. Extra bits give the rest. */
    private void repeat(int count, int distance) {
        if (count == LONGEST_REPEAT) {
            symbol(285);
        } else {
            int over = count - SHORTEST_REPEAT;
            int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(over));
            symbol(257 + 4 * extra + (over >> extra));
            bits(over & (1 << extra) - 1, extra);
        }
        int over = distance - 1;
        int extra = Math.max(0, 30 - Integer.numberOfLeadingZeros(over));
        code(2 * extra + (over >> extra), 5);
        bits(over & (1 << extra) - 1, extra);
    }

    private void symbol(int symbol) {
        if (symbol < 144) {
            code(0x30 + symbol, 8);
        } else if (symbol < 256) {
            code(0x190 + symbol - 144, 9);
        } else if (symbol < 280) {
            code(symbol - 256, 7);
        } else {
            code(0xC0 + symbol - 280, 8);
        }
    }

    /** Codes go out with their highest bit first, and all else with its lowest. */
    private void code(int code, int size) {
        bits(Integer.reverse(code) >>> 32 - size, size);
    }

    private void bits(long value, int size) {
        waitingBits |= value << waiting;
        for (waiting += size; waiting >= 8; waiting -= 8) {
            if (length == stream.length) {
                stream = Arrays.copyOf(stream, 2 * length);
            }
            stream[length++] = (byte) waitingBits;
            waitingBits >>>= 8;
        }
    }
}
