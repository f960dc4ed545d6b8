package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Paints a series of very many points straight into the picture, in time that grows only with their number. */
final class DenseTrace {
    /** A line with more ink than this, in pixels of length, is a filled band, and smoothing it only costs time. */
    private static final double LONGEST_SMOOTH_LINE = 60_000;

    private final Trace trace;
    private final Scale x;
    private final Scale y;
    private final Rectangle2D area;
    private final Path2D line = new Path2D.Double();
    private double length;

    /** @param area where the axes' ranges lie in the picture, in real pixels */
    DenseTrace(Trace trace, Scale x, Scale y, Rectangle2D area) {
        this.trace = trace;
        this.x = x;
        this.y = y;
        this.area = area;
    }

    void paint(BufferedImage image, int density) {
        if (trace.style() != ChartDefinition.Style.POINTS) {
            paintLine(image, density);
        }
        if (trace.style().hasMarkers()) {
            paintDots(image, trace.size() > 20_000 ? density : 2 * density);
        }
    }

    private double left(int index) {
        return area.getX() + x.share(trace.x(index)) * area.getWidth();
    }

    private double top(int index) {
        return area.getMaxY() - y.share(trace.y(index)) * area.getHeight();
    }

    private void paintDots(BufferedImage image, int size) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Rectangle2D inside = grown(1);
        trace.points().filter(index -> inside.contains(left(index), top(index))).forEach(index -> {
            int corner = (int) (top(index) - size / 2.0) * image.getWidth() + (int) (left(index) - size / 2.0);
            for (int row = 0; row < size; row++) {
                int start = corner + row * image.getWidth();
                Arrays.fill(pixels, start, start + size, trace.colour());
            }
        });
    }

    private void paintLine(BufferedImage image, int density) {
        int start = 0;
        while (start < trace.size()) {
            start = Double.isNaN(trace.y(start)) ? start + 1 : addPixelColumn(start);
        }
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(trace.colour()));
        graphics.setClip(grown(2 * density));
        if (length < LONGEST_SMOOTH_LINE) {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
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
