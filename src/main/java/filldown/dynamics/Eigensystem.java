package filldown.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Works out a {@link LinearSystem}. Eigenvectors are the null vectors of a singular value decomposition. */
final class Eigensystem {
    private static final int LARGEST_WRITTEN_OUT = 6;

    private final Law law;
    private final RealMatrix matrix;
    private final Spectrum spectrum;
    private final List<String> sentences = new ArrayList<>();

    private Eigensystem(Law law) {
        this.law = law;
        this.matrix = law.jacobian(new double[law.size]);
        this.spectrum = Spectrum.of(matrix, law.scale, law.isFlow);
    }

    static Optional<LinearSystem> of(Law law, double[] start, List<Equilibrium> equilibria) {
        return Optional.of(law)
                .filter(any -> law.isAffine)
                .map(Eigensystem::new)
                .filter(system -> system.spectrum.isKnown())
                .map(system -> system.describe(start, equilibria));
    }

    private LinearSystem describe(double[] start, List<Equilibrium> equilibria) {
        double rate =
                law.isFlow ? spectrum.leading().getReal() : spectrum.leading().norm();
        describeGrowth(rate, Vectors.largest(law.at(new double[law.size])) > 0);
        if (law.size <= LARGEST_WRITTEN_OUT && !equilibria.isEmpty()) {
            describeSolution(start, Vectors.array(equilibria.get(0).state()));
        }
        double[] shares = leadingShares(matrix);
        double[] worth = leadingShares(matrix.transpose());
        List<List<Double>> elasticities = List.of();
        if (law.size > 1 && shares.length > 0) {
            boolean alone = spectrum.margin(spectrum.values().get(1)) < spectrum.margin() - 1e-9;
            sentences.add("The stable distribution is " + Words.state(shares)
                    + (alone ? "." : ", but another eigenvalue is as large, so the shares need not approach it."));
        }
        if (law.size > 1 && shares.length > 0 && worth.length > 0 && Vectors.dot(shares, worth) > 1e-9) {
            double first =
                    Arrays.stream(worth).filter(value -> value > 0).findFirst().orElseThrow();
            sentences.add("The reproductive values are " + Words.state(Vectors.times(1 / first, worth)) + ".");
            elasticities = elasticities(shares, worth, rate);
        }
        return new LinearSystem(
                Arrays.stream(matrix.getData()).map(Vectors::list).toList(),
                rate,
                Vectors.list(shares),
                elasticities,
                sentences);
    }

    private void describeGrowth(double rate, boolean hasConstant) {
        String subject = hasConstant ? "the distance from the equilibrium" : "the population";
        String unit = law.isFlow ? " units of time" : " steps";
        double exponent = spectrum.exponent();
        String pace = spectrum.stability() == Stability.BORDERLINE || !Double.isFinite(exponent)
                ? "."
                : ", so in the long run " + subject + (exponent > 0 ? " doubles" : " halves") + " every "
                        + Words.number(Math.log(2) / Math.abs(exponent), 4) + unit + ".";
        sentences.add("The growth rate is " + (law.isFlow ? "" : "λ = ") + Words.number(rate, 9) + pace);
    }

    private List<List<Double>> elasticities(double[] shares, double[] worth, double rate) {
        if (law.isFlow
                || Arrays.stream(matrix.getData())
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(entry -> entry < 0)) {
            return List.of();
        }
        double whole = rate * Vectors.dot(shares, worth);
        return IntStream.range(0, law.size)
                .mapToObj(row -> Vectors.list(Vectors.of(
                        law.size, column -> matrix.getEntry(row, column) * worth[row] * shares[column] / whole)))
                .toList();
    }

    /** Empty unless the leading eigenvalue is real and single, and its vector has one sign. */
    private double[] leadingShares(RealMatrix of) {
        Complex leading = spectrum.leading();
        if (leading.getImaginary() != 0 || !law.isFlow && leading.getReal() <= 0 || isRepeated(leading)) {
            return new double[0];
        }
        double[] vector = realVector(of, leading.getReal());
        return Arrays.stream(vector).anyMatch(entry -> entry < 0)
                ? new double[0]
                : Vectors.times(1 / Arrays.stream(vector).sum(), vector);
    }

    private boolean isRepeated(Complex value) {
        return spectrum.values().stream()
                        .filter(other -> other.subtract(value).norm()
                                <= 1e-6 * spectrum.leading().norm())
                        .count()
                > 1;
    }

    private void describeSolution(double[] start, double[] rest) {
        if (spectrum.values().stream().anyMatch(this::isRepeated)) {
            sentences.add("An eigenvalue is repeated, so the solution may have terms such as "
                    + (law.isFlow ? "t·e^(λt)." : "n·λⁿ."));
            return;
        }
        List<double[]> basis = new ArrayList<>();
        for (Complex value : spectrum.values()) {
            if (value.getImaginary() == 0) {
                basis.add(realVector(matrix, value.getReal()));
            } else if (value.getImaginary() > 0) {
                basis.addAll(complexVector(value));
            }
        }
        double[] weights = new SingularValueDecomposition(MatrixUtils.createRealMatrix(basis.toArray(double[][]::new))
                        .transpose())
                .getSolver()
                .solve(new ArrayRealVector(Vectors.plus(start, -1, rest)))
                .toArray();
        StringJoiner solution = new StringJoiner(
                " + ", "From this start, the state at " + (law.isFlow ? "time t" : "step n") + " is ", ".");
        if (Vectors.largest(rest) > 0) {
            solution.add(Words.state(rest));
        }
        int at = 0;
        for (Complex value : spectrum.values().stream()
                .filter(any -> any.getImaginary() >= 0)
                .toList()) {
            solution.add(
                    value.getImaginary() == 0
                            ? realMode(value.getReal(), weights[at], basis.get(at))
                            : turningMode(value, weights, basis, at));
            at += value.getImaginary() == 0 ? 1 : 2;
        }
        sentences.add(solution.toString().replace("+ −", "− "));
    }

    private String realMode(double value, double weight, double[] vector) {
        if (law.size > 1) {
            sentences.add("The eigenvector of " + Words.number(value) + " is " + Words.state(vector) + ".");
        }
        return Words.number(weight) + " · " + growth(value) + (law.size > 1 ? " · " + Words.state(vector) : "");
    }

    private String turningMode(Complex value, double[] weights, List<double[]> basis, int at) {
        double[] cosine = Vectors.plus(Vectors.times(weights[at], basis.get(at)), weights[at + 1], basis.get(at + 1));
        double[] sine = Vectors.plus(Vectors.times(weights[at + 1], basis.get(at)), -weights[at], basis.get(at + 1));
        String angle =
                law.isFlow ? Words.number(value.getImaginary()) + " t" : Words.number(value.getArgument()) + " n";
        return growth(law.isFlow ? value.getReal() : value.norm()) + " · [cos(" + angle + ") · " + Words.state(cosine)
                + " + sin(" + angle + ") · " + Words.state(sine) + "]";
    }

    private String growth(double value) {
        return law.isFlow
                ? "e^(" + Words.number(value) + " t)"
                : value < 0 ? "(" + Words.number(value) + ")ⁿ" : Words.number(value) + "ⁿ";
    }

    /** With 1 as its largest entry. */
    private double[] realVector(RealMatrix of, double value) {
        double[] vector = nullVector(
                of.subtract(MatrixUtils.createRealIdentityMatrix(law.size).scalarMultiply(value)));
        double largest = Arrays.stream(vector)
                .boxed()
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        return Arrays.stream(vector)
                .map(entry -> Math.abs(entry) < 1e-13 ? 0 : entry / largest)
                .toArray();
    }

    /** Its real and its imaginary part. */
    private List<double[]> complexVector(Complex value) {
        int size = law.size;
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
        double[][] shifted =
                matrix.subtract(identity.scalarMultiply(value.getReal())).getData();
        RealMatrix doubled = MatrixUtils.createRealMatrix(2 * size, 2 * size);
        doubled.setSubMatrix(shifted, 0, 0);
        doubled.setSubMatrix(shifted, size, size);
        doubled.setSubMatrix(identity.scalarMultiply(value.getImaginary()).getData(), 0, size);
        doubled.setSubMatrix(identity.scalarMultiply(-value.getImaginary()).getData(), size, 0);
        double[] both = nullVector(doubled);
        return List.of(Arrays.copyOf(both, size), Arrays.copyOfRange(both, size, 2 * size));
    }

    static double[] nullVector(RealMatrix singular) {
        return new SingularValueDecomposition(singular).getV().getColumn(singular.getColumnDimension() - 1);
    }
}
