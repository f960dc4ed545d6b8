package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The fonts, colours and strokes that all charts share. */
final class Look {
    static final Color INK = new Color(0x1F2933);
    static final Color MUTED = new Color(0x52606D);
    static final Color FRAME = new Color(0xB8C2CC);
    static final Color GRID = new Color(0xE8ECF0);
    static final Color CLEAR = new Color(0, true);
    static final Font TEXT = load("Inter-Regular.otf").deriveFont(12f);
    static final Font TITLE = load("Inter-SemiBold.otf").deriveFont(14f);

    private Look() {}

    /** Smooth, and measuring in CSS pixels. */
    static Graphics2D graphics(BufferedImage image, int density) {
        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    static BasicStroke stroke(ChartDefinition.Style style, int density) {
        return style == ChartDefinition.Style.DASHED
                ? new BasicStroke(
                        1.5f * density,
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        new float[] {6 * density, 4 * density},
                        0)
                : new BasicStroke(1.6f * density, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** Series differ in shape too, so that colour is never the only signal. */
    static Marker marker(int index) {
        List<Marker> markers = List.of(
                SeriesMarkers.CIRCLE,
                SeriesMarkers.SQUARE,
                SeriesMarkers.DIAMOND,
                SeriesMarkers.TRIANGLE_UP,
                SeriesMarkers.TRIANGLE_DOWN);
        return markers.get(index % markers.size());
    }

    private static Font load(String file) {
        try (InputStream font = Look.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/" + file)) {
            return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(font, file));
        } catch (IOException | FontFormatException unreadable) {
            throw new IllegalStateException("Cannot load " + file, unreadable);
        }
    }
}
