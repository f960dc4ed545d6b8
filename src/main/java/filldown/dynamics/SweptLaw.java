package filldown.dynamics;

import java.util.Optional;

/** A law with one input free to move over a range, and the budget for searching along it. */
final class SweptLaw {
    private static final long BUDGET = 3_000_000;

    private final Law law;
    private final Term input;
    private final double from;
    private final double to;
    private long stepsLeft;
    private boolean complete = true;

    SweptLaw(Law law, Term input, double from, double to) {
        this.law = law;
        this.input = input;
        this.from = from;
        this.to = to;
        this.stepsLeft = Math.max(1500, law.affordable(BUDGET) / law.size);
    }

    Law law() {
        return law;
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    double width() {
        return to - from;
    }

    /** The value so far through the range. */
    double at(double share) {
        return share == 1 ? to : from + share * width();
    }

    void moveTo(double parameter) {
        law.set(input, parameter);
    }

    /** Two values nearer than this are not told apart. */
    double resolution(double parameter) {
        return 1e-12 * Math.max(Math.abs(parameter), 1e-3 * width());
    }

    /** The slopes of a linear rule are the same everywhere, so there its stability is followed without its state. */
    Optional<Branch.Point> solve(double parameter, double[] guess, int period) {
        moveTo(parameter);
        return (law.isAffine ? Optional.of(new Orbit(guess, 1)) : Orbit.near(law, guess, period))
                .filter(orbit -> !orbit.repeatsSooner(law, 1e-6))
                .map(orbit -> new Branch.Point(parameter, orbit, orbit.spectrum(law)))
                .filter(point -> point.spectrum().isKnown());
    }

    boolean spend(int steps) {
        stepsLeft -= steps;
        return stepsLeft > 0;
    }

    void giveUp() {
        complete = false;
    }

    boolean isComplete() {
        return complete;
    }
}
