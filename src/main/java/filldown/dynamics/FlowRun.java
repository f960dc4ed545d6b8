package filldown.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/**
 * Follows a flow itself, not the sheet's scheme for it. One variable can only move on to the next equilibrium. Several
 * are integrated by Dormand and Prince's method of order 8, together with a small displacement.
 */
final class FlowRun implements OrdinaryDifferentialEquation {
    private static final long BUDGET = 16_000_000;
    private static final int MOST_WINDOWS = 26;
    private static final int STRETCHES = 8;
    private static final double HUGE = 1e12;

    private final Law law;
    private final List<Boolean> floored;
    private final List<Equilibrium> equilibria;
    private final Trend trend;
    private final int size;

    /** The state, the displacement in units of the scale, and the logarithm of its growth. */
    private double[] all;

    private double time;
    private int evaluationsLeft;
    private double[] anchor;
    private double[] normal;
    private double anchorTime;
    private int crossings;
    private double period = Double.NaN;

    FlowRun(Law law, List<Boolean> floored, double[] start, List<Equilibrium> equilibria) {
        this.law = law;
        this.floored = floored;
        this.equilibria = equilibria;
        this.trend = new Trend(law, equilibria);
        this.size = law.size;
        this.all = Vectors.of(2 * size + 1, index -> index < size ? start[index] : 1 / Math.sqrt(2.0 + index));
        this.evaluationsLeft = Math.min(400_000, law.affordable(BUDGET));
        this.anchor = start;
        this.normal = start;
    }

    LongRun outcome() {
        if (law.imbalance(state()) <= RootScan.NOISE) {
            return rest(state());
        }
        return size == 1 ? alongTheLine(all[0]) : integrated();
    }

    private LongRun alongTheLine(double start) {
        double way = Math.signum(law.at(start)[0]);
        boolean stops = floored.get(0) && way < 0;
        OptionalDouble gap = equilibria.stream()
                .mapToDouble(found -> way * (found.state().get(0) - start))
                .filter(ahead -> ahead > 0 && !(stops && ahead > start))
                .min();
        double reach = gap.orElse(stops ? start : HUGE * law.scale[0]);
        if (IntStream.range(1, 2000)
                .anyMatch(step -> !(way
                                * law.at(start
                                        + way * reach * Math.pow(step / 2000.0, gap.isPresent() || stops ? 1 : 8))[0]
                        >= 0))) {
            return LongRun.undecided(Double.NaN, "on its way the rate jumps, or has no value");
        } else if (gap.isPresent()) {
            return rest(equilibria.stream()
                    .map(found -> Vectors.array(found.state()))
                    .filter(at -> way * (at[0] - start) == reach)
                    .findFirst()
                    .orElseThrow());
        }
        return stops
                ? LongRun.rest(
                        new double[1], Double.NaN, " The sheet holds it there, although the rate is still negative.")
                : LongRun.unbounded(law.isAffine ? exponentAt(state()) : Double.NaN);
    }

    private LongRun integrated() {
        double speed = Spectrum.of(law.jacobian(state()), law.scale, true).values().stream()
                .mapToDouble(Complex::norm)
                .max()
                .orElse(0);
        double window = 8 / Math.max(speed, Vectors.distance(law.at(state()), new double[size], law.scale));
        double[] exponents = {Double.NaN, Double.NaN};
        double turnsPerTime = 0;
        int cost = 0;
        for (int count = 0; count < MOST_WINDOWS && evaluationsLeft > 2 * cost; count++, window *= 2) {
            int before = evaluationsLeft;
            try {
                exponents = follow(window);
            } catch (MathRuntimeException stalled) {
                return hasExploded()
                        ? unbounded()
                        : LongRun.undecided(
                                Double.NaN,
                                "near t = " + Words.number(time, 3) + " the flow can no longer be followed");
            }
            Optional<LongRun> known =
                    hasExploded() ? Optional.of(unbounded()) : arrived().or(this::cycle);
            if (known.isPresent()) {
                return known.get();
            }
            cost = before - evaluationsLeft;
            turnsPerTime = crossings / window;
        }
        double[] last = exponents;
        double negligible = 0.02 * turnsPerTime;
        return trend.outcome(state(), Double.NaN)
                .orElseGet(() -> LongRun.irregular(
                        last,
                        crossings < 20 ? Double.NaN : negligible,
                        size > 2 && trend.isSteady(),
                        Words.number(time, 3) + " units of time"));
    }

    /** Gives the exponent over each stretch of the window. */
    private double[] follow(double window) {
        trend.openWindow();
        anchor = state();
        anchorTime = time;
        crossings = 0;
        double[] velocity = law.at(anchor);
        normal = Vectors.of(size, index -> velocity[index] / (law.scale[index] * law.scale[index]));
        return Vectors.of(STRETCHES, stretch -> {
            double grown = all[2 * size];
            DormandPrince853Integrator integrator = new DormandPrince853Integrator(
                    1e-13 * window,
                    window,
                    Vectors.of(all.length, index -> index < size ? 1e-13 * law.scale[index] : 1e-5),
                    Vectors.of(all.length, index -> index < size ? 1e-9 : 1e-5));
            integrator.setMaxEvaluations(Math.max(1, evaluationsLeft));
            integrator.addStepHandler(this::watch);
            if (!hasExploded()) {
                integrator.integrate(this, new ODEState(time, all), time + window / STRETCHES);
                evaluationsLeft -= integrator.getEvaluations();
            }
            return (all[2 * size] - grown) * STRETCHES / window;
        });
    }

    /** Notes each pass through the plane that the window began on, and whether it comes back to the same point. */
    private void watch(ODEStateInterpolator step) {
        double before = side(step.getPreviousState().getPrimaryState());
        all = step.getCurrentState().getPrimaryState();
        time = step.getCurrentState().getTime();
        trend.see(all);
        if (before < 0 && side(all) > 0 && Double.isNaN(period)) {
            crossings++;
            double when = new BrentSolver(1e-14, 0, 0)
                    .solve(
                            200,
                            moment -> side(step.getInterpolatedState(moment).getPrimaryState()),
                            step.getPreviousState().getTime(),
                            time);
            double[] width = Vectors.of(size, index -> Math.max(trend.width()[index], 1e-6 * law.scale[index]));
            if (Vectors.distance(step.getInterpolatedState(when).getPrimaryState(), anchor, width) < 1e-6
                    && Vectors.distance(trend.width(), new double[size], law.scale) > 1e-4) {
                period = when - anchorTime;
            }
        }
    }

    private double side(double[] point) {
        return -Vectors.dot(normal, Vectors.plus(anchor, -1, point));
    }

    private Optional<LongRun> cycle() {
        return Double.isNaN(period)
                ? Optional.empty()
                : Optional.of(new LongRun(
                        LongRun.Kind.CYCLE,
                        period,
                        0,
                        Vectors.list(anchor),
                        "The run ends in a cycle that comes round every " + Words.number(period, 5)
                                + " units of time."));
    }

    private Optional<LongRun> arrived() {
        double[] state = state();
        Optional<LongRun> stable = Orbit.near(law, state, 1)
                .filter(orbit -> {
                    double gap = Vectors.apart(orbit.state(), state, law.scale);
                    Spectrum spectrum = orbit.spectrum(law);
                    return gap < 1e-4 && spectrum.stability() == Stability.STABLE
                            || gap < 1e-9 && spectrum.stability() == Stability.BORDERLINE;
                })
                .map(orbit -> rest(orbit.state()));
        double[] rates = computeDerivatives(time, all);
        boolean held = IntStream.range(0, size)
                .allMatch(index -> rates[index] == 0 || trend.width()[index] < 1e-9 * Math.abs(state[index]));
        return stable.or(() -> held
                ? Optional.of(rest(
                        Vectors.of(size, index -> floored.get(index) ? Math.max(0, state[index]) : state[index])))
                : Optional.empty());
    }

    private boolean hasExploded() {
        return Vectors.distance(state(), new double[size], law.scale) > HUGE
                && equilibria.stream()
                        .allMatch(found -> Vectors.largest(Vectors.array(found.state())) < Vectors.largest(state()));
    }

    private LongRun unbounded() {
        return LongRun.unbounded(law.isAffine ? exponentAt(new double[size]) : Double.NaN);
    }

    private LongRun rest(double[] state) {
        double exponent = law.imbalance(state) < 1e-9 ? exponentAt(state) : Double.NaN;
        boolean repels = exponent > 0 && Verdict.on(law, state, false).stability() != Stability.BORDERLINE && size > 1
                || size == 1
                        && equilibria.stream()
                                .anyMatch(found -> found.stability() == Stability.UNSTABLE
                                        && Vectors.apart(state, Vectors.array(found.state()), law.scale) < 1e-9);
        return LongRun.rest(
                state, exponent, repels ? " It is there exactly, but the least disturbance would grow." : "");
    }

    private double exponentAt(double[] state) {
        return new Orbit(state, 1).spectrum(law).exponent();
    }

    private double[] state() {
        return Arrays.copyOf(all, size);
    }

    @Override
    public int getDimension() {
        return all.length;
    }

    /** The displacement's growth is taken out of it as it goes, so that it keeps its length. */
    @Override
    public double[] computeDerivatives(double moment, double[] point) {
        double[] clamped = Vectors.of(size, index -> floored.get(index) ? Math.max(0, point[index]) : point[index]);
        double[] slopes = law.withSlopes(clamped);
        double[] rates = new double[point.length];
        double along = 0;
        double length = 0;
        for (int row = 0; row < size; row++) {
            rates[row] = floored.get(row) && point[row] <= 0 ? Math.max(0, slopes[row]) : slopes[row];
            for (int column = 0; column < size; column++) {
                double slope = slopes[size * (column + 1) + row];
                rates[size + row] +=
                        Double.isFinite(slope) ? slope * law.scale[column] / law.scale[row] * point[size + column] : 0;
            }
            along += rates[size + row] * point[size + row];
            length += point[size + row] * point[size + row];
        }
        rates[2 * size] = along / length;
        for (int row = size; row < 2 * size; row++) {
            rates[row] -= rates[2 * size] * point[row];
        }
        return rates;
    }
}
