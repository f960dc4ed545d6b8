package filldown.dynamics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.RealMatrix;

/** Finds the branches along one parameter, and the bifurcations on them. */
final class Continuation {
    private static final int LONGEST_PERIOD = 16;
    private static final int EQUILIBRIUM_SEEDS = 12;
    private static final int CYCLE_SEEDS = 48;
    private static final int SETTLING = 600;

    /** At a bifurcation the deciding eigenvalue is this near the border. Farther off, the rule has a corner. */
    private static final double CRITICAL = 5e-3;

    private final SweptLaw swept;
    private final Law law;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Bifurcation> found = new ArrayList<>();

    Continuation(SweptLaw swept, double[] start) {
        this.swept = swept;
        this.law = swept.law();
        for (int seed = 0; seed <= EQUILIBRIUM_SEEDS; seed++) {
            // Bifurcations tend to lie on round numbers, where a branch is hard to start.
            double parameter = swept.at(Math.max(1e-4, Math.min(0.99993, (seed + 0.137) / EQUILIBRIUM_SEEDS - 0.012)));
            swept.moveTo(parameter);
            List<double[]> states = law.isAffine
                    ? List.of(start)
                    : Equilibria.sketch(law, start).stream()
                            .filter(state -> law.size == 1 || Equilibria.isIsolated(law, state))
                            .toList();
            states.forEach(state ->
                    swept.solve(parameter, state, 1).ifPresent(point -> follow(point, Branch.longestStep(swept) / 8)));
        }
        for (int seed = 0; !law.isFlow && !law.isAffine && seed <= CYCLE_SEEDS; seed++) {
            attractor(swept.at((double) seed / CYCLE_SEEDS), start)
                    .ifPresent(point -> follow(point, Branch.longestStep(swept) / 64));
        }
    }

    List<Branch> branches() {
        return branches;
    }

    /** A branch that ends on another one's bifurcation looks like a fold, so where two coincide the other kind counts. */
    List<Bifurcation> bifurcations() {
        List<Bifurcation> distinct = new ArrayList<>();
        for (Bifurcation one :
                found.stream().sorted(Comparator.comparing(Bifurcation::kind)).toList()) {
            boolean known = distinct.stream()
                    .anyMatch(other -> Math.abs(other.value() - one.value()) < 1e6 * swept.resolution(one.value())
                            && (other.period() == one.period() && other.kind() == one.kind()
                                    || one.kind() == Bifurcation.Kind.FOLD
                                    || one.kind() == Bifurcation.Kind.PITCHFORK && other.period() == one.period()));
            if (!known) {
                distinct.add(one);
            }
        }
        return distinct.stream()
                .sorted(Comparator.comparingDouble(Bifurcation::value))
                .toList();
    }

    private Optional<Branch.Point> attractor(double parameter, double[] start) {
        swept.moveTo(parameter);
        return MapRun.attractor(law, new Orbit(start, 1).after(law, SETTLING), LONGEST_PERIOD, false, true)
                .flatMap(orbit -> swept.solve(parameter, orbit.state(), orbit.period()))
                .filter(Branch.Point::isStable);
    }

    private void follow(Branch.Point seed, double firstStep) {
        if (branches.stream().anyMatch(branch -> branch.holds(seed))) {
            return;
        }
        Branch branch = new Branch(swept, seed, firstStep);
        branches.add(branch);
        for (Branch.Edge edge : branch.edges()) {
            swept.moveTo(edge.point().parameter());
            if (branch.period() % 2 == 0
                    && !edge.goesOn()
                    && edge.point().orbit().repeatsSooner(law, 1e-3)) {
                beyond(edge, branch.period() / 2);
                continue;
            }
            Optional<Bifurcation.Kind> kind = kind(edge, branch);
            kind.ifPresent(known ->
                    found.add(new Bifurcation(known, rounded(edge.point().parameter()), branch.period())));
            if (kind.equals(Optional.of(Bifurcation.Kind.PERIOD_DOUBLING))
                    && 2 * branch.period() <= LONGEST_PERIOD
                    && !law.isAffine) {
                beyond(edge, 2 * branch.period());
            }
        }
    }

    /** To the ten digits that the search can vouch for, so that a bifurcation at 3 is at 3. */
    private double rounded(double parameter) {
        return Math.abs(parameter) < 1e-9 * swept.width()
                ? 0
                : new BigDecimal(parameter, new MathContext(10)).doubleValue();
    }

    /** Looks just past an edge for the stable orbit that takes over. How far it reaches is not known, so it tries nearer. */
    private void beyond(Branch.Edge edge, int period) {
        double[] nudged = Vectors.plus(edge.point().orbit().state(), 1e-4, law.someDisplacement());
        for (double reach = Branch.longestStep(swept); reach > 1e-8 * swept.width(); reach /= 3) {
            double parameter =
                    Math.max(swept.from(), Math.min(swept.to(), edge.point().parameter() + edge.way() * reach));
            swept.moveTo(parameter);
            Optional<Branch.Point> next = swept.solve(
                            parameter, new Orbit(nudged, 1).after(law, SETTLING * period), period)
                    .filter(Branch.Point::isStable);
            if (next.isPresent()) {
                follow(next.get(), reach / 16);
                return;
            }
        }
    }

    private Optional<Bifurcation.Kind> kind(Branch.Edge edge, Branch branch) {
        Spectrum spectrum = edge.point().spectrum();
        Complex leading = spectrum.leading();
        double usual = !law.isFlow
                ? 1
                : branch.points().stream()
                        .mapToDouble(point -> point.spectrum().leading().norm())
                        .sorted()
                        .skip(branch.points().size() * 9L / 10)
                        .findFirst()
                        .orElseThrow();
        if (Math.abs(spectrum.exponent()) > CRITICAL * usual
                || Vectors.distance(edge.point().orbit().state(), new double[law.size], law.scale) > 1e6) {
            return Optional.empty();
        } else if (leading.getImaginary() != 0) {
            return Optional.of(law.isFlow ? Bifurcation.Kind.HOPF : Bifurcation.Kind.NEIMARK_SACKER)
                    .filter(any -> edge.goesOn());
        } else if (!law.isFlow && leading.getReal() < 0) {
            return Optional.of(Bifurcation.Kind.PERIOD_DOUBLING).filter(any -> edge.goesOn());
        }
        return Optional.of(
                edge.goesOn() && !turnsBack(edge) ? crossing(edge.point().orbit()) : Bifurcation.Kind.FOLD);
    }

    /** A step can land on the far side of a fold. There, unlike at a crossing, nothing lies a little farther on. */
    private boolean turnsBack(Branch.Edge edge) {
        Branch.Point point = edge.point();
        boolean ends = swept.solve(
                        point.parameter() + edge.way() * 1e-6 * swept.width(),
                        point.orbit().state(),
                        point.orbit().period())
                .filter(next ->
                        Vectors.apart(next.orbit().state(), point.orbit().state(), law.scale) < 0.01)
                .isEmpty();
        swept.moveTo(point.parameter());
        return ends;
    }

    /** Along the critical direction the change is quadratic at a transcritical point, and cubic at a pitchfork. */
    private Bifurcation.Kind crossing(Orbit orbit) {
        if (law.isAffine) {
            return Bifurcation.Kind.TRANSCRITICAL;
        }
        RealMatrix slopes = orbit.changeJacobian(law);
        double[] along = Eigensystem.nullVector(slopes);
        double[] across = Eigensystem.nullVector(slopes.transpose());
        double reach = 1e-3 / Vectors.distance(along, new double[law.size], law.scale);
        DoubleUnaryOperator change = distance -> {
            double[] state = Vectors.plus(orbit.state(), distance, along);
            return Vectors.dot(
                    across,
                    orbit.period() == 1
                            ? law.change(state)
                            : Vectors.plus(new Orbit(state, 1).after(law, orbit.period()), -1, state));
        };
        return change.applyAsDouble(reach) * change.applyAsDouble(-reach) < 0
                        && Math.abs(change.applyAsDouble(-reach) / change.applyAsDouble(reach)) < 3
                ? Bifurcation.Kind.PITCHFORK
                : Bifurcation.Kind.TRANSCRITICAL;
    }
}
