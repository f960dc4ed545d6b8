package filldown.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.RealMatrix;

/** Judges an equilibrium from the slopes there, and gives the reason. */
final class Verdict {
    private final Law law;
    private final double[] state;
    private final RealMatrix jacobian;
    private final Spectrum spectrum;

    private Verdict(Law law, double[] state) {
        this.law = law;
        this.state = state;
        this.jacobian = law.jacobian(state);
        this.spectrum = Spectrum.of(jacobian, law.scale, law.isFlow);
    }

    /** @param isDouble whether the change only touches 0 here, so that what slope there is comes from rounding */
    static Equilibrium on(Law law, double[] state, boolean isDouble) {
        Verdict verdict = new Verdict(law, state);
        if (!verdict.spectrum.isKnown()) {
            return verdict.of(Stability.BORDERLINE, "The rule has no slope here, so stability is undecided.");
        } else if (!isDouble && verdict.isAtACorner()) {
            return verdict.of(
                    Stability.BORDERLINE,
                    "The rule has a corner or a jump here, and its two sides disagree, so the slopes do not decide.");
        }
        return law.size > 1 ? verdict.ofSeveral() : verdict.ofOne(isDouble);
    }

    private Equilibrium of(Stability stability, String reason) {
        return new Equilibrium(
                Vectors.list(state),
                spectrum.values().stream()
                        .map(value -> new Equilibrium.Eigenvalue(value.getReal() + 0.0, value.getImaginary() + 0.0))
                        .toList(),
                stability,
                spectrum.oscillates(),
                reason,
                spectrum.isKnown()
                        ? Arrays.stream(jacobian.getData()).map(Vectors::list).toList()
                        : List.of());
    }

    /** A variable at 0 is not moved, as a floor there is no corner that a population could pass. */
    private boolean isAtACorner() {
        return DoubleStream.of(1 - 1e-11, 1 + 1e-11).anyMatch(factor -> {
            double[] beside = Vectors.times(factor, state);
            RealMatrix other = law.jacobian(beside);
            boolean jumps = !law.isFlow && Vectors.apart(law.at(beside), state, law.scale) > 1e-5;
            return jumps
                    || other.subtract(jacobian).getNorm1() > 1e-4 * Math.max(jacobian.getNorm1(), law.isFlow ? 0 : 1)
                            && law.imbalance(beside) > 0
                            && Spectrum.of(other, law.scale, law.isFlow).stability() != spectrum.stability();
        });
    }

    private Equilibrium ofOne(boolean isDouble) {
        double slope = spectrum.leading().getReal();
        String name = "f′(" + Words.state(state) + ")";
        Stability stability = isDouble ? Stability.BORDERLINE : spectrum.stability();
        if (stability == Stability.BORDERLINE) {
            return slope < -0.5 && !law.isFlow
                    ? of(stability, name + " = −1, on the border between swings that shrink and swings that grow.")
                    : bySides(name + " = " + (law.isFlow ? 0 : 1));
        }
        boolean stable = stability == Stability.STABLE;
        if (law.isFlow) {
            return of(
                    stability,
                    name + " = " + Words.number(slope, 3)
                            + (stable
                                    ? " < 0, so nearby populations return."
                                    : " > 0, so nearby populations move away."));
        }
        String manner = slope < 0
                ? "negative, so nearby populations "
                        + (stable ? "return in a damped oscillation." : "swing away in a growing oscillation.")
                : "not negative, so nearby populations " + (stable ? "return" : "move away")
                        + " without changing sides.";
        return of(
                stability,
                "|" + name + "| = " + Words.besideOne(Math.abs(slope)) + (stable ? " < 1" : " > 1")
                        + ", and the slope is " + manner);
    }

    private Equilibrium bySides(String slope) {
        double reach = 1e-4 * (state[0] == 0 ? law.scale[0] : Math.abs(state[0]));
        double below = sign(state[0] - reach);
        double above = sign(state[0] + reach);
        if (below * above > 0) {
            return of(
                    Stability.SEMI_STABLE,
                    slope + ", and on both sides the population "
                            + (above < 0
                                    ? "falls: it returns from above, and leaves from below."
                                    : "rises: it returns from below, and leaves from above."));
        }
        String more = below * above < 0
                ? " The curve's bend " + (above < 0 ? "draws populations in" : "pushes populations away")
                        + ", very slowly."
                : "";
        return of(Stability.BORDERLINE, slope + ", so the slope does not decide." + more);
    }

    private double sign(double at) {
        return law.imbalance(at) > RootScan.NOISE ? Math.signum(law.change(at)[0]) : 0;
    }

    private Equilibrium ofSeveral() {
        String inside = law.isFlow ? "a negative real part" : "a modulus below 1";
        String outside = law.isFlow ? "a positive real part" : "a modulus above 1";
        String manner = spectrum.oscillates() ? ", in an oscillation." : ".";
        String reason = switch (spectrum.stability()) {
            case STABLE -> "Each has " + inside + ", so nearby populations return" + manner;
            case SADDLE ->
                "At least one has " + outside + " and another " + inside
                        + ", so populations come near in some directions and leave in others" + manner;
            case UNSTABLE ->
                "The leading one has " + outside + ", and none has " + inside + ", so nearby populations move away"
                        + manner;
            default ->
                "The leading one has " + (law.isFlow ? "a real part of 0" : "a modulus of exactly 1")
                        + ", so to first order a displacement neither grows nor shrinks.";
        };
        return of(spectrum.stability(), "The eigenvalues are " + Words.eigenvalues(spectrum.values()) + ". " + reason);
    }
}
