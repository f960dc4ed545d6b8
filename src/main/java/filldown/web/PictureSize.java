package filldown.web;

import filldown.chart.Picture;
import filldown.chart.Plot;

/** The size of a chart in CSS pixels. It is drawn with twice as many, to be sharp on a dense screen. */
record PictureSize(int width, int height) {
    static final PictureSize DEFAULT = new PictureSize(720, 440);

    private static final int DENSITY = 2;

    static PictureSize of(Query query) {
        return new PictureSize(
                query.integer("_w", DEFAULT.width, 240, 1600), query.integer("_h", DEFAULT.height, 150, 1200));
    }

    Query asQuery() {
        return Query.NONE.with("_w", width).with("_h", height);
    }

    Picture draw(Plot plot) {
        return plot.draw(width, height, DENSITY);
    }
}
