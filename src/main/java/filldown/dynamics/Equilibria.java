package filldown.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * The equilibria that a search found.
 *
 * @param scope what was searched, and what was left out, in sentences
 */
record Equilibria(List<Equilibrium> all, List<String> scope) {
    private static final int MOST_LISTED = 24;
    private static final int SCAN_DENSITY = 40;
    private static final int MOST_STARTS = 240;
    private static final long BUDGET = 12_000_000;
    private static final String NOT_ISOLATED =
            "The equilibria are not isolated: a whole stretch of states is at rest, and the start decides which is reached.";

    static Equilibria of(Law law, double[] start) {
        if (law.isAffine) {
            return ofAffine(law, start);
        }
        return law.size == 1 ? ofOne(law, start) : ofSeveral(law, start);
    }

    /** Only the states, from a quicker search. */
    static List<double[]> sketch(Law law, double[] start) {
        return law.size == 1
                ? new RootScan(law, 6)
                        .roots().stream()
                                .limit(MOST_LISTED)
                                .map(root -> new double[] {root.at()})
                                .toList()
                : search(law, start, MOST_STARTS / 8);
    }

    /** With the state that the run ends at, if the search did not list it. */
    Equilibria including(Law law, double[] limit) {
        boolean listed =
                all.stream().anyMatch(found -> Vectors.apart(Vectors.array(found.state()), limit, law.scale) < 1e-6);
        boolean atRest = law.imbalance(limit) < 1e-9;
        return listed || !atRest
                ? this
                : new Equilibria(
                        Stream.concat(all.stream(), Stream.of(Verdict.on(law, limit, false)))
                                .toList(),
                        scope);
    }

    private static Equilibria ofAffine(Law law, double[] start) {
        double[] origin = new double[law.size];
        Spectrum spectrum = Spectrum.of(law.jacobian(start), law.scale, law.isFlow);
        double size = law.isFlow && spectrum.isKnown()
                ? spectrum.values().stream().mapToDouble(Complex::norm).max().orElseThrow()
                : 1;
        boolean singular = spectrum.values().stream()
                .anyMatch(value -> value.subtract(law.isFlow ? 0 : 1).norm() <= 1e-13 * size);
        Optional<Orbit> found = Orbit.near(law, origin, 1)
                .or(() -> Orbit.near(law, start, 1))
                .filter(orbit -> !singular || Vectors.distance(orbit.state(), origin, law.scale) < 1e9);
        String scope = found.isEmpty()
                ? "The rule is linear, and no state is at rest."
                : singular ? NOT_ISOLATED : "The rule is linear, so there is no other equilibrium.";
        return new Equilibria(
                found.map(orbit -> Verdict.on(law, orbit.state(), false)).stream()
                        .toList(),
                List.of(scope));
    }

    private static Equilibria ofOne(Law law, double[] start) {
        RootScan scan = new RootScan(law, SCAN_DENSITY);
        List<String> scope = new ArrayList<>(
                List.of("Searched from " + Words.number(-scan.reach()) + " to " + Words.number(scan.reach()) + "."));
        if (scan.hasPlateau()) {
            scope.add(NOT_ISOLATED);
        }
        if (scan.roots().size() > MOST_LISTED) {
            scope.add("There are more equilibria than the " + MOST_LISTED + " nearest to the start, which are listed.");
        }
        return new Equilibria(
                scan.roots().stream()
                        .sorted(Comparator.comparingDouble(root -> Math.abs(root.at() - start[0])))
                        .limit(MOST_LISTED)
                        .sorted(Comparator.comparingDouble(RootScan.Root::at))
                        .map(root -> Verdict.on(law, new double[] {root.at()}, root.isDouble()))
                        .toList(),
                scope);
    }

    private static Equilibria ofSeveral(Law law, double[] start) {
        int starts = Math.max(12, Math.min(MOST_STARTS, law.affordable(BUDGET / law.size) / 20));
        List<double[]> found = search(law, start, starts);
        List<double[]> isolated =
                found.stream().filter(state -> isIsolated(law, state)).toList();
        List<String> scope = new ArrayList<>(
                List.of(
                        "Searched by Newton's method from " + starts
                                + " states, from a thousandth to a thousand times the size of the run. An equilibrium far from all of them can be missed."));
        if (isolated.size() < found.size()) {
            scope.add(NOT_ISOLATED);
        }
        if (isolated.size() > MOST_LISTED) {
            scope.add("Only the first " + MOST_LISTED + " equilibria that were found are listed.");
        }
        return new Equilibria(
                isolated.stream()
                        .limit(MOST_LISTED)
                        .sorted(Arrays::compare)
                        .map(state -> Verdict.on(law, state, false))
                        .toList(),
                scope);
    }

    /** Many starts have some variables at 0, as the absence of a species is usually an equilibrium of its own. */
    private static List<double[]> search(Law law, double[] start, int starts) {
        Random random = new Random(1);
        List<double[]> found = new ArrayList<>();
        for (int trial = 0; trial < starts && found.size() <= 2 * MOST_LISTED; trial++) {
            double spread = trial % 3 == 0 ? 3 : 0.7;
            boolean onAFace = trial % 4 == 1;
            boolean signed = trial % 5 == 4;
            double[] guess = trial == 0
                    ? new double[law.size]
                    : trial == 1
                            ? start
                            : Vectors.of(
                                    law.size,
                                    index -> (onAFace && random.nextBoolean()
                                                    ? 0
                                                    : signed && random.nextBoolean() ? -1 : 1)
                                            * law.scale[index]
                                            * Math.pow(10, spread * (2 * random.nextDouble() - 1)));
            Orbit.near(law, guess, 1)
                    .filter(orbit -> found.stream().noneMatch(other -> orbit.passes(law, other))
                            && !hasFaded(law, orbit.state()))
                    .ifPresent(orbit -> found.add(orbit.state()));
        }
        return found;
    }

    /** Far out, an exponential can be 0 to the last bit with all its slopes. That is no equilibrium. */
    private static boolean hasFaded(Law law, double[] state) {
        return Vectors.distance(state, new double[law.size], law.scale) > 100 && !isIsolated(law, state);
    }

    /** On a line of equilibria, the method started a little way off ends a little way off. */
    static boolean isIsolated(Law law, double[] state) {
        double[] beside = Vectors.of(
                law.size,
                index -> state[index]
                        + 1e-4 * Math.max(Math.abs(state[index]), 1e-3 * law.scale[index]) / Math.sqrt(2.0 + index));
        return Orbit.near(law, beside, 1)
                .map(orbit -> orbit.passes(law, state) || Vectors.apart(state, orbit.state(), law.scale) > 1e-3)
                .orElse(true);
    }
}
