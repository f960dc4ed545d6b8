package filldown.dynamics;

import java.util.stream.DoubleStream;

/** Points to draw. One that is NaN is a gap. The arrays are not copied. */
public record Curve(double[] xs, double[] ys) {
    static final class Pen {
        private final DoubleStream.Builder xs = DoubleStream.builder();
        private final DoubleStream.Builder ys = DoubleStream.builder();

        Pen to(double x, double y) {
            xs.add(x);
            ys.add(y);
            return this;
        }

        Pen lift() {
            return to(Double.NaN, Double.NaN);
        }

        Curve curve() {
            return new Curve(xs.build().toArray(), ys.build().toArray());
        }
    }
}
