package filldown.chart;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** A picture in the colours of {@link Palette}, at a byte a pixel. It never changes. */
final class Bitmap {
    /** A layer takes megabytes, and to paint more at once than there are cores would be no quicker. */
    private static final Semaphore TURNS =
            new Semaphore(Math.min(8, Runtime.getRuntime().availableProcessors() + 1), true);

    /** With a new layer for each picture, a full hall spent a seventh of its time collecting garbage. */
    private static final Queue<int[]> SPARE_LAYERS = new ConcurrentLinkedQueue<>();

    private static final int LARGEST_SPARE = 1_500_000;

    private final int width;
    private final int height;

    /** As a PNG file has them, each after a 0. */
    private final byte[] rows;

    private Bitmap(int width, int height, byte[] rows) {
        this.width = width;
        this.height = height;
        this.rows = rows;
    }

    static Bitmap white(int width, int height) {
        return new Bitmap(width, height, new byte[(width + 1) * height]);
    }

    int size() {
        return rows.length;
    }

    /** This picture with what {@code painter} paints on a clear layer over it. */
    Bitmap beneath(Consumer<BufferedImage> painter) {
        TURNS.acquireUninterruptibly();
        try {
            int[] spare = SPARE_LAYERS.poll();
            int[] layer = spare != null && spare.length >= rows.length ? spare : new int[rows.length];
            painter.accept(image(layer));
            Bitmap merged = new Bitmap(width, height, absorb(layer));
            if (layer.length <= LARGEST_SPARE) {
                SPARE_LAYERS.add(layer);
            }
            return merged;
        } finally {
            TURNS.release();
        }
    }

    /** Its pixels lie in {@code layer} where ours lie in {@link #rows}. */
    private BufferedImage image(int[] layer) {
        DirectColorModel argb = (DirectColorModel) ColorModel.getRGBdefault();
        WritableRaster whole = Raster.createPackedRaster(
                new DataBufferInt(layer, rows.length), width + 1, height, width + 1, argb.getMasks(), null);
        return new BufferedImage(argb, whole, false, null).getSubimage(1, 0, width, height);
    }

    /** Leaves the layer clear. */
    private byte[] absorb(int[] layer) {
        byte[] merged = rows.clone();
        for (int index = 0; index < merged.length; index++) {
            int pixel = layer[index];
            if (pixel != 0) {
                merged[index] = Palette.cover(merged[index], pixel);
                layer[index] = 0;
            }
        }
        return merged;
    }

    byte[] png() {
        return Png.of(width, height, rows);
    }
}
