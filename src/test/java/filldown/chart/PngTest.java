package filldown.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngTest {
    /** Runs of every length, copies of the row above and noise, read back by the JDK's own decoder. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 257, 680, 3200})
    void everyPixelComesBack(int width) throws IOException {
        Random random = new Random(width);
        int height = 1 + 200_000 / width;
        int stride = width + 1;
        byte[] rows = new byte[stride * height];
        for (int at = 0; at < rows.length; ) {
            int kind = random.nextInt(3);
            int colour = random.nextInt(200);
            for (int end = Math.min(rows.length, at + 1 + random.nextInt(300)); at < end; at++) {
                int pixel = kind == 0 ? colour : kind == 1 && at >= stride ? rows[at - stride] : random.nextInt(200);
                rows[at] = (byte) (at % stride == 0 ? 0 : pixel);
            }
        }
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.of(width, height, rows)));
        assertThat(read.getRaster().getPixels(0, 0, width, height, (int[]) null))
                .isEqualTo(IntStream.range(0, rows.length)
                        .filter(at -> at % stride != 0)
                        .map(at -> rows[at] & 0xFF)
                        .toArray());
    }
}
