package filldown.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/**
 * The eigenvalues of a Jacobian, the one that decides first.
 *
 * @param values empty where the Jacobian has no finite value
 */
record Spectrum(List<Complex> values, boolean isFlow) {
    /** @param scale of each variable. Entries of very unequal size would cost the small eigenvalues their digits. */
    static Spectrum of(RealMatrix matrix, double[] scale, boolean isFlow) {
        double[][] balanced = new double[scale.length][];
        Arrays.setAll(
                balanced,
                row -> Vectors.of(
                        scale.length,
                        column -> matrix.getEntry(row, column) * (row == column ? 1 : scale[column] / scale[row])));
        double norm = Arrays.stream(balanced).mapToDouble(Vectors::largest).reduce(0, Math::max);
        List<Complex> values;
        if (!Double.isFinite(norm)) {
            values = List.of();
        } else if (scale.length == 1 || norm == 0) {
            values = Collections.nCopies(scale.length, new Complex(balanced[0][0]));
        } else {
            values = eigenvalues(MatrixUtils.createRealMatrix(balanced), Math.scalb(1.0, Math.getExponent(norm)));
        }
        Comparator<Complex> order = Comparator.<Complex>comparingDouble(
                        value -> (float) (isFlow ? value.getReal() : value.norm()))
                .thenComparingDouble(Complex::getReal)
                .thenComparingDouble(Complex::getImaginary);
        return new Spectrum(values.stream().sorted(order.reversed()).toList(), isFlow);
    }

    /** They are read off the real Schur form, whose diagonal has a 1 × 1 or 2 × 2 block for each value or pair. */
    private static List<Complex> eigenvalues(RealMatrix matrix, double unit) {
        RealMatrix form;
        try {
            form = new SchurTransformer(matrix.scalarMultiply(1 / unit), 1e-16).getT();
        } catch (MathRuntimeException noConvergence) {
            return List.of();
        }
        List<Complex> values = new ArrayList<>();
        while (values.size() < form.getRowDimension()) {
            int at = values.size();
            double first = form.getEntry(at, at);
            double below = at + 1 < form.getRowDimension() ? form.getEntry(at + 1, at) : 0;
            double half = below == 0 ? 0 : (form.getEntry(at + 1, at + 1) - first) / 2;
            double square = below == 0 ? 0 : half * half + below * form.getEntry(at, at + 1);
            // Rounding splits a repeated value into a pair about 1e-8 apart.
            if (square < -1e-15) {
                values.add(new Complex(unit * (first + half), unit * Math.sqrt(-square)));
                values.add(values.get(at).conjugate());
            } else {
                values.add(new Complex(unit * first));
            }
        }
        return values;
    }

    boolean isKnown() {
        return !values.isEmpty();
    }

    Complex leading() {
        return values.get(0);
    }

    /** Above 0 where a displacement grows, and below 0 where it shrinks. NaN where that is not known. */
    double margin() {
        return isKnown() ? values.stream().mapToDouble(this::margin).max().orElseThrow() : Double.NaN;
    }

    /** For a flow it is a share of the largest rate, as time has no natural unit. */
    double margin(Complex value) {
        if (!isFlow) {
            return value.norm() - 1;
        }
        double largest = values.stream().mapToDouble(Complex::norm).max().orElseThrow();
        return largest == 0 ? 0 : value.getReal() / largest;
    }

    /** The rate at which the logarithm of a displacement grows. */
    double exponent() {
        return !isKnown()
                ? Double.NaN
                : isFlow ? leading().getReal() : Math.log(leading().norm());
    }

    boolean oscillates() {
        return values.stream()
                .filter(value -> margin(value) > margin() - 1e-9)
                .anyMatch(value -> value.getImaginary() != 0 || !isFlow && value.getReal() < -1e-12);
    }

    Stability stability() {
        double tolerance = values.size() == 1 ? 1e-9 : 1e-7;
        boolean shrinks = values.stream().anyMatch(value -> margin(value) < -tolerance);
        if (margin() > tolerance) {
            return shrinks ? Stability.SADDLE : Stability.UNSTABLE;
        }
        return margin() < -tolerance ? Stability.STABLE : Stability.BORDERLINE;
    }
}
