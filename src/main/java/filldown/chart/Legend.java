package filldown.chart;

import filldown.workbook.ChartDefinition;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;

/** The key under a chart. XChart's own is one row that runs off a phone's screen; this one wraps. */
final class Legend {
    private static final int ROW_HEIGHT = 18;
    private static final int SAMPLE = 22;
    private static final int GAP = 16;
    private static final int LONGEST_NAME = 36;

    /** @param index of the series, which picks its marker */
    record Key(String name, ChartDefinition.Style style, int colour, int index) {}

    private record Entry(Key key, int width) {}

    private final List<List<Entry>> rows = new ArrayList<>();
    private final int width;

    Legend(List<Key> keys, FontMetrics metrics, int width) {
        this.width = width;
        keys.forEach(key -> add(new Entry(key, SAMPLE + 6 + metrics.stringWidth(key.name()) + GAP)));
    }

    /** Those with names. One alone needs no legend. */
    static List<Key> keys(List<Trace> traces) {
        List<Key> keys = new ArrayList<>();
        for (int index = 0; index < traces.size(); index++) {
            Trace trace = traces.get(index);
            String name =
                    trace.name().length() > LONGEST_NAME ? trace.name().substring(0, LONGEST_NAME) + "…" : trace.name();
            if (!name.isEmpty()) {
                keys.add(new Key(name, trace.style(), trace.colour(), index));
            }
        }
        return keys.size() < 2 ? List.of() : keys;
    }

    private void add(Entry entry) {
        if (rows.isEmpty() || widthOf(rows.get(rows.size() - 1)) + entry.width() > width) {
            rows.add(new ArrayList<>());
        }
        rows.get(rows.size() - 1).add(entry);
    }

    private static int widthOf(List<Entry> row) {
        return row.stream().mapToInt(Entry::width).sum();
    }

    int height() {
        return rows.isEmpty() ? 0 : rows.size() * ROW_HEIGHT + 4;
    }

    void paint(Graphics2D graphics, int top) {
        graphics.setFont(Look.TEXT);
        int middle = top + ROW_HEIGHT / 2;
        for (List<Entry> row : rows) {
            int left = (width - widthOf(row) + GAP) / 2;
            for (Entry entry : row) {
                paintSample(graphics, entry.key(), left, middle);
                graphics.setColor(Look.INK);
                graphics.drawString(entry.key().name(), left + SAMPLE + 6, middle + 4);
                left += entry.width();
            }
            middle += ROW_HEIGHT;
        }
    }

    private static void paintSample(Graphics2D graphics, Key key, int left, int middle) {
        ChartDefinition.Style style = key.style();
        graphics.setColor(new Color(key.colour()));
        if (style == ChartDefinition.Style.COLUMNS) {
            graphics.fillRect(left + SAMPLE / 4, middle - 5, SAMPLE / 2, 10);
        } else if (style != ChartDefinition.Style.POINTS) {
            graphics.setStroke(Look.stroke(style, 1));
            graphics.drawLine(left, middle, left + SAMPLE, middle);
        }
        if (style.hasMarkers()) {
            Look.marker(key.index()).paint(graphics, left + SAMPLE / 2.0, middle, 7);
        }
    }
}
