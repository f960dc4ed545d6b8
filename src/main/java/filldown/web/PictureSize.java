package filldown.web;

import filldown.chart.Picture;
import filldown.chart.Plot;

/** The size of a chart in CSS pixels, with {@code density} real pixels to each. */
record PictureSize(int width, int height, int density) {
    static final PictureSize DEFAULT = new PictureSize(720, 440);

    /** Sharp on a dense screen. */
    PictureSize(int width, int height) {
        this(width, height, 2);
    }

    static PictureSize of(Query query) {
        return new PictureSize(
                query.integer("_w", DEFAULT.width, 240, 1600),
                query.integer("_h", DEFAULT.height, 150, 1200),
                query.text("_w").isPresent() ? 2 : 1);
    }

    Query asQuery() {
        return Query.NONE.with("_w", width).with("_h", height);
    }

    Picture draw(Plot plot) {
        return plot.draw(width, height, density);
    }
}
