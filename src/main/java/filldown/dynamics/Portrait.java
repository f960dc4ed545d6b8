package filldown.dynamics;

import filldown.workbook.ChartDefinition;
import java.util.List;

/**
 * The picture that a lecturer would draw of a model: a cobweb, the rate against the population, or a phase plane.
 *
 * @param low the corner of the part to show, as x and y
 */
public record Portrait(String title, String xTitle, String yTitle, double[] low, double[] high, List<Stroke> strokes) {
    /** @param name empty to stay out of the legend */
    public record Stroke(String name, Curve curve, ChartDefinition.Style style, int colour) {}
}
