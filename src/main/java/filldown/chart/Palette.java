package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The colours of a {@link Bitmap}, each known by its place. */
final class Palette {
    private static final int WHITE = 0xFFFFFF;
    private static final int SHADES = 22;
    private static final int[] COLOURS = choose();

    /** For five bits of each channel, the place of the nearest colour plus 1. It fills as colours are met. */
    private static final short[] NEAREST = new short[1 << 15];

    private Palette() {}

    static byte[] asBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(3 * COLOURS.length);
        for (int colour : COLOURS) {
            bytes.put((byte) (colour >> 16)).putShort((short) colour);
        }
        return bytes.array();
    }

    /** What a colour becomes under a pixel that may be partly clear. */
    static byte cover(byte below, int argb) {
        int share = argb >>> 24;
        return nearest(share == 255 ? argb : mix(COLOURS[below & 0xFF], argb, share));
    }

    /** White first. Then the charts' own colours, their smoothed edges on white, and those on each other. */
    private static int[] choose() {
        int[] series =
                IntStream.range(0, 16).map(ChartDefinition::colour).distinct().toArray();
        int[] inks = IntStream.concat(IntStream.of(Look.INK.getRGB(), Look.MUTED.getRGB()), IntStream.of(series))
                .toArray();
        return Stream.of(
                        IntStream.of(WHITE, Look.GRID.getRGB(), Look.FRAME.getRGB()),
                        IntStream.of(inks),
                        IntStream.of(inks)
                                .flatMap(ink ->
                                        IntStream.range(1, SHADES).map(shade -> mix(WHITE, ink, 255 * shade / SHADES))),
                        IntStream.of(series).flatMap(one -> IntStream.of(series).map(other -> mix(one, other, 128))))
                .flatMapToInt(colours -> colours)
                .map(colour -> colour & WHITE)
                .distinct()
                .limit(256)
                .toArray();
    }

    /** @param share of {@code above}, out of 255 */
    private static int mix(int below, int above, int share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= ((below >> shift & 0xFF) * (255 - share) + (above >> shift & 0xFF) * share) / 255 << shift;
        }
        return mixed;
    }

    /** Two threads that meet a colour at once work out the same answer, so no lock is needed. */
    private static byte nearest(int colour) {
        int bucket = bucket(colour);
        if (NEAREST[bucket] == 0) {
            int middle = colour & 0xF8F8F8 | 0x040404;
            int best = 0;
            for (int place = 0; place < COLOURS.length && bucket(COLOURS[best]) != bucket; place++) {
                if (bucket(COLOURS[place]) == bucket
                        || distance(COLOURS[place], middle) < distance(COLOURS[best], middle)) {
                    best = place;
                }
            }
            NEAREST[bucket] = (short) (best + 1);
        }
        return (byte) (NEAREST[bucket] - 1);
    }

    private static int bucket(int colour) {
        return colour >> 9 & 0x7C00 | colour >> 6 & 0x3E0 | colour >> 3 & 0x1F;
    }

    private static int distance(int one, int other) {
        int squares = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
            squares += difference * difference;
        }
        return squares;
    }
}
