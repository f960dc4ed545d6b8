package filldown.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import filldown.Book;
import filldown.workbook.ChartDefinition;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PlotTest {
    private static final int FIRST_COLOUR = 0x0072B2;

    private static Plot plot(Book book, boolean logarithmic) {
        ChartDefinition chart =
                book.chart("A:B", ChartDefinition.Style.BOTH).workbook().chart(0);
        ChartDefinition.Axis y = new ChartDefinition.Axis("y", logarithmic, null, null);
        return Plot.of(new ChartDefinition("Title", chart.sheet(), chart.x(), y, true, chart.series()), book.values());
    }

    private static BufferedImage picture(Plot plot) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(plot.draw(400, 300, 2).png()));
    }

    /** The rows of pixels in which the first series shows. */
    private static int[] inkedRows(Plot plot) throws IOException {
        BufferedImage picture = picture(plot);
        return IntStream.range(0, picture.getHeight())
                .filter(y -> IntStream.range(0, picture.getWidth())
                        .anyMatch(x -> (picture.getRGB(x, y) & 0xFFFFFF) == FIRST_COLOUR))
                .toArray();
    }

    @Test
    void aPictureHasTwoPixelsToEachOneOnTheScreen() throws IOException {
        BufferedImage picture = picture(plot(Book.ricker(1.535), false));
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(800, 600);
    }

    @Test
    void theAlternativeTextTellsWhatTheSeriesDoes() {
        assertThat(plot(Book.ricker(1.535), false).description()).contains("x goes from 50 to 547.3 in 41 points");
    }

    @Test
    void aRunThatOverflowsDrawsAndSaysWhatIsLeftOut() throws IOException {
        Plot plot = plot(Book.of("A1:A40 =ROW()", "B1 1E278", "B2:B40 =B1*10"), false);
        assertThat(plot.omissions()).containsExactly("9 points are left out, the first at B32: the cell holds #NUM!.");
        assertThat(inkedRows(plot).length).isGreaterThan(300);
    }

    @Test
    void zeroOnALogAxisIsLeftOut() throws IOException {
        Plot plot = plot(Book.of("A1:A5 =ROW()-1", "B1:B5 =A1^3"), true);
        assertThat(plot.omissions()).containsExactly("B1 is left out: a log axis cannot show 0 or less.");
        assertThat(inkedRows(plot)).isNotEmpty();
    }

    @Test
    void valuesThatDifferInTheirLastDigitsDrawAsAFlatLine() throws IOException {
        assertThat(inkedRows(plot(Book.of("A1:A40 =ROW()", "B1:B40 =547.292951519+MOD(A1,3)*1E-13"), false)))
                .hasSizeBetween(1, 16);
    }

    @Test
    void emptySeriesAndRepeatedNamesDraw() throws IOException {
        Book book = Book.of("A1:A3 =ROW()");
        ChartDefinition.Axis axis = ChartDefinition.Axis.titled("");
        List<ChartDefinition.Series> series = Stream.of("A1:A3", "C1:C3")
                .map(cells ->
                        new ChartDefinition.Series("same", null, null, book.range(cells), ChartDefinition.Style.STEPS))
                .toList();
        Plot plot = Plot.of(new ChartDefinition("", "Sheet1", axis, axis, false, series), book.values());
        assertThat(plot.description()).contains("same has no points");
        assertThat(inkedRows(plot)).isNotEmpty();
    }

    @Test
    void aHundredThousandPointsLieWhereAFewWould() throws IOException {
        int[] few = inkedRows(plot(Book.of("A1:A11 =(ROW()-1)/10", "B1:B11 =A1"), false));
        int[] many = inkedRows(plot(Book.of("A1:A100001 =(ROW()-1)/100000", "B1:B100001 =A1"), false));
        assertThat(many[0]).isCloseTo(few[0], within(8));
        assertThat(many[many.length - 1]).isCloseTo(few[few.length - 1], within(8));
    }

    @Test
    void manyThreadsCanPaintOnePlot() {
        Plot plot = plot(Book.ricker(15.535), false);
        byte[] alone = plot.draw(400, 300, 1).png();
        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(each -> plot.draw(400, 300, 1).png()))
                .allMatch(png -> Arrays.equals(png, alone));
    }

    @Test
    void theFontHasGreekAndSubscripts() {
        assertThat(Look.TEXT.canDisplayUpTo("αβλτΔ x₀₁ 10⁻⁵ −×")).isEqualTo(-1);
    }

    @Property(seed = "5", tries = 60)
    void numbersOfAnySizeDraw(@ForAll("numbers") List<Double> numbers, @ForAll boolean logarithmic) throws IOException {
        Book book = Book.of();
        for (int row = 1; row <= 2; row++) {
            book = book.with("A" + row + " " + numbers.get(row - 1), "B" + row + " " + numbers.get(row + 1));
        }
        Plot plot = plot(book, logarithmic);
        assertThat(inkedRows(plot).length == 0).isEqualTo(logarithmic && numbers.get(2) <= 0 && numbers.get(3) <= 0);
    }

    @Provide
    Arbitrary<List<Double>> numbers() {
        return Arbitraries.of(0.0, 1.0, 1.00000001, 1 + 1e-15, -1.0, 3e-308, 1e-20, 1790.0, 1.7e308, -1.7e308)
                .list()
                .ofSize(4);
    }
}
