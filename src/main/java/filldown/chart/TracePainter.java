package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.Marker;

/** Paints the line and the markers of one series, in time that grows only with the number of its points. */
final class TracePainter {
    /** A marker takes about 0.02 ms, so longer series get square dots. */
    private static final int MOST_MARKERS = 1200;

    /** A line with more ink than this, in pixels of length, is a filled band, and smoothing it only costs time. */
    private static final double LONGEST_SMOOTH_LINE = 60_000;

    private final Trace trace;
    private final Scale x;
    private final Scale y;
    private final Rectangle2D area;
    private final int density;
    private final Path2D line = new Path2D.Double();
    private double length;

    TracePainter(Trace trace, Scale x, Scale y, Picture.Frame frame, int density) {
        this.trace = trace;
        this.x = x;
        this.y = y;
        this.density = density;
        this.area = new Rectangle2D.Double(
                frame.left() * density, frame.top() * density, frame.width() * density, frame.height() * density);
    }

    /** @param size of a marker, in CSS pixels */
    void paint(BufferedImage image, Marker marker, int size) {
        if (trace.style() != ChartDefinition.Style.POINTS) {
            paintLine(image);
        }
        if (trace.style().hasMarkers() && trace.size() > MOST_MARKERS) {
            paintDots(image, trace.size() > 20_000 ? density : 2 * density);
        } else if (trace.style().hasMarkers() || trace.points().count() == 1) {
            Graphics2D graphics = Look.graphics(image, density);
            graphics.setColor(new Color(trace.colour()));
            inSight().forEach(index -> marker.paint(graphics, left(index) / density, top(index) / density, size));
            graphics.dispose();
        }
    }

    private IntStream inSight() {
        Rectangle2D inside = grown(1);
        return trace.points().filter(index -> inside.contains(left(index), top(index)));
    }

    private double left(int index) {
        return area.getX() + x.share(trace.x(index)) * area.getWidth();
    }

    private double top(int index) {
        return area.getMaxY() - y.share(trace.y(index)) * area.getHeight();
    }

    private void paintDots(BufferedImage image, int size) {
        int[] dot = new int[size * size];
        Arrays.fill(dot, new Color(trace.colour()).getRGB());
        inSight()
                .forEach(index -> image.getRaster()
                        .setDataElements(
                                (int) (left(index) - size / 2.0), (int) (top(index) - size / 2.0), size, size, dot));
    }

    private void paintLine(BufferedImage image) {
        int start = 0;
        while (start < trace.size()) {
            start = Double.isNaN(trace.y(start)) ? start + 1 : addPixelColumn(start);
        }
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(trace.colour()));
        graphics.setClip(grown(2 * density));
        if (length < LONGEST_SMOOTH_LINE) {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setStroke(Look.stroke(trace.style(), density));
        }
        graphics.draw(line);
        graphics.dispose();
    }

    /** Adds the points from {@code start} that share a column of pixels as one stroke, and gives the next index. */
    private int addPixelColumn(int start) {
        double left = left(start);
        double highest = top(start);
        double lowest = highest;
        int end = start + 1;
        for (; end < trace.size() && !Double.isNaN(trace.y(end)) && (int) left(end) == (int) left; end++) {
            highest = Math.min(highest, top(end));
            lowest = Math.max(lowest, top(end));
        }
        if (start == 0 || Double.isNaN(trace.y(start - 1))) {
            line.moveTo(left, top(start));
        } else if (trace.style() == ChartDefinition.Style.STEPS) {
            lineTo(left, top(start - 1));
        }
        lineTo(left, top(start));
        if (lowest - highest > Math.abs(top(end - 1) - top(start))) {
            lineTo(left, highest);
            lineTo(left, lowest);
        }
        lineTo(left(end - 1), top(end - 1));
        return end;
    }

    private void lineTo(double left, double top) {
        length += line.getCurrentPoint().distance(left, top);
        line.lineTo(left, top);
    }

    private Rectangle2D grown(int margin) {
        return new Rectangle2D.Double(
                area.getX() - margin,
                area.getY() - margin,
                area.getWidth() + 2 * margin,
                area.getHeight() + 2 * margin);
    }
}
