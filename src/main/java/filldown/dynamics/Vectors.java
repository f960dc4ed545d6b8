package filldown.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Small operations on states. */
final class Vectors {
    private Vectors() {}

    /** The largest difference, each as a share of its own {@code scale}. NaN where either has no value. */
    static double distance(double[] a, double[] b, double[] scale) {
        double largest = 0;
        for (int index = 0; index < scale.length; index++) {
            double gap = Math.abs(a[index] - b[index]);
            largest = Math.max(largest, gap == 0 ? 0 : gap / Math.abs(scale[index]));
        }
        return largest;
    }

    /** As {@link #distance}, where a value larger than its scale is its own scale. */
    static double apart(double[] a, double[] b, double[] scale) {
        return distance(a, b, of(scale.length, index -> Math.max(scale[index], Math.abs(a[index]))));
    }

    static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static boolean isFinite(double[] vector) {
        return Double.isFinite(largest(vector));
    }

    static double[] of(int size, IntToDoubleFunction entry) {
        double[] vector = new double[size];
        Arrays.setAll(vector, entry);
        return vector;
    }

    /** {@code a + factor·b} */
    static double[] plus(double[] a, double factor, double[] b) {
        return of(a.length, index -> a[index] + factor * b[index]);
    }

    static double[] times(double factor, double[] vector) {
        return of(vector.length, index -> factor * vector[index]);
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(index -> a[index] * b[index])
                .sum();
    }

    static List<Double> list(double[] vector) {
        return Arrays.stream(vector).map(value -> value + 0.0).boxed().toList();
    }

    static double[] array(List<Double> vector) {
        return vector.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
