package filldown.dynamics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One equilibrium or cycle, followed both ways along a parameter. Each step is predicted from the last two points and
 * corrected by Newton's method. A step that fails or jumps is halved, so a branch ends on its fold.
 */
final class Branch {
    private static final int STEPS = 100;
    private static final int MOST_TRIALS = 1200;

    /** A neutral orbit has a margin of 0, give or take rounding, and is not stable. */
    private static final double NEUTRAL = 1e-12;

    record Point(double parameter, Orbit orbit, Spectrum spectrum) {
        boolean isStable() {
            return spectrum.margin() < -NEUTRAL;
        }
    }

    /** The last stable point before stability is lost, and whether the branch goes on past it. */
    record Edge(Point point, double way, boolean goesOn) {}

    private final SweptLaw swept;
    private final Law law;
    private final int period;
    private final NavigableMap<Double, Point> points = new TreeMap<>();
    private final List<Edge> edges = new ArrayList<>();

    Branch(SweptLaw swept, Point seed, double firstStep) {
        this.swept = swept;
        this.law = swept.law();
        this.period = seed.orbit().period();
        points.put(seed.parameter(), seed);
        follow(seed, -firstStep);
        follow(seed, firstStep);
    }

    static double longestStep(SweptLaw swept) {
        return swept.width() / STEPS;
    }

    int period() {
        return period;
    }

    Collection<Point> points() {
        return points.values();
    }

    List<Edge> edges() {
        return edges;
    }

    boolean holds(Point point) {
        Map.Entry<Double, Point> below = points.floorEntry(point.parameter());
        Map.Entry<Double, Point> above = points.ceilingEntry(point.parameter());
        return point.orbit().period() == period
                && below != null
                && above != null
                && swept.solve(point.parameter(), guess(below.getValue(), above.getValue(), point.parameter()), period)
                        .filter(own -> own.orbit().passes(law, point.orbit().state()))
                        .isPresent();
    }

    /** A cycle is only followed while it is stable, as there are far too many unstable ones. */
    private void follow(Point seed, double firstStep) {
        Point before = seed;
        Point last = seed;
        double step = firstStep;
        for (int trial = 0; trial < MOST_TRIALS && swept.spend(period); trial++) {
            double parameter = Math.max(swept.from(), Math.min(swept.to(), last.parameter() + step));
            if (parameter == last.parameter() && (parameter == swept.from() || parameter == swept.to())) {
                return;
            } else if (Math.abs(step) < swept.resolution(parameter)) {
                if (last.isStable()) {
                    edges.add(new Edge(last, Math.signum(step), false));
                }
                return;
            }
            Point next = stepTo(parameter, before, last).orElse(null);
            boolean changes = next != null && next.isStable() != last.isStable();
            if (next == null || changes && !addEdge(last.isStable() ? last : next, last.isStable() ? next : last)) {
                step /= 2;
                continue;
            }
            points.put(parameter, next);
            if (changes && period > 1) {
                return;
            }
            before = last;
            last = next;
            step = Math.copySign(Math.min(1.6 * Math.abs(step), longestStep(swept)), step);
        }
        swept.giveUp();
    }

    private Optional<Point> stepTo(double parameter, Point before, Point last) {
        double[] guess = guess(before, last, parameter);
        double moved = Vectors.apart(guess, last.orbit().state(), law.scale);
        boolean tiny = Math.abs(parameter - last.parameter()) < 1e-7 * swept.width();
        return swept.solve(parameter, guess, period)
                .filter(next -> Vectors.apart(guess, next.orbit().state(), law.scale)
                        < (before == last ? 0.01 : Math.min(0.05, moved + 1e-6)))
                .filter(next -> tiny
                        || law.isFlow
                        || last.spectrum().margin() > 10
                        || next.spectrum()
                                        .leading()
                                        .subtract(last.spectrum().leading())
                                        .norm()
                                < 0.4 * Math.max(1, last.spectrum().margin()));
    }

    private static double[] guess(Point one, Point other, double parameter) {
        double span = other.parameter() - one.parameter();
        double[] from = one.orbit().state();
        return span == 0
                ? from
                : Vectors.plus(
                        from,
                        (parameter - one.parameter()) / span,
                        Vectors.plus(other.orbit().state(), -1, from));
    }

    /** Bisects to the change of stability. It fails where the two points turn out to lie on different branches. */
    private boolean addEdge(Point stable, Point unstable) {
        Point inside = stable;
        Point outside = unstable;
        while (Math.abs(outside.parameter() - inside.parameter()) > swept.resolution(inside.parameter())) {
            double middle = (inside.parameter() + outside.parameter()) / 2;
            Point found =
                    swept.solve(middle, guess(inside, outside, middle), period).orElse(null);
            if (found == null) {
                break;
            }
            inside = found.isStable() ? found : inside;
            outside = found.isStable() ? outside : found;
        }
        if (Vectors.apart(inside.orbit().state(), outside.orbit().state(), law.scale) > 1e-6) {
            return false;
        }
        points.put(inside.parameter(), inside);
        points.put(outside.parameter(), outside);
        edges.add(new Edge(inside, Math.signum(unstable.parameter() - stable.parameter()), true));
        return true;
    }
}
