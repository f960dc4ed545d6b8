package filldown.chart;

/**
 * A drawn chart.
 *
 * @param frame where the axes' ranges lie in it
 */
public record Picture(byte[] png, Frame frame) {
    /** In CSS pixels from the top left corner. */
    public record Frame(double left, double top, double width, double height) {}
}
