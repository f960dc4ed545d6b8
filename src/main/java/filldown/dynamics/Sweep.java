package filldown.dynamics;

import filldown.workbook.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model along one of its parameters. Not thread-safe. */
public final class Sweep {
    private static final int ITERATIONS = 1000;
    private static final int SHOWN = 200;
    private static final long BUDGET = 60_000_000;

    /**
     * What the first variable does at each value of the parameter.
     *
     * @param attractors the late values of the run, or else the stable equilibria
     * @param repellers the other equilibria, where it {@link #showsBranches}
     */
    public record Diagram(Curve attractors, Curve repellers, Curve lyapunov) {}

    private final Recurrence recurrence;
    private final SweptLaw swept;
    private final Term input;
    private @Nullable Continuation continuation;

    Sweep(Recurrence recurrence, Term input, double from, double to) {
        if (!(from < to) || !Double.isFinite(to - from) || to - from < 1e-9 * Math.abs(to)) {
            throw new Refusal(
                    "The range must run from a smaller number to a clearly larger one. Widen or swap its ends.");
        }
        this.recurrence = recurrence;
        this.input = input;
        this.swept = new SweptLaw(Law.of(recurrence), input, from, to);
    }

    public String symbol() {
        return recurrence.symbols.of(input);
    }

    public double from() {
        return swept.from();
    }

    public double to() {
        return swept.to();
    }

    /** The value that the sheet has. */
    public double present() {
        return recurrence.constants.values().number(recurrence.constants.cell(input));
    }

    /** In rising order. */
    public List<Bifurcation> bifurcations() {
        return continuation().bifurcations();
    }

    /** Whether every branch that was found was followed to its end within the budget. */
    public boolean isComplete() {
        continuation();
        return swept.isComplete();
    }

    /** Where an equilibrium is stable, and what happens at each bifurcation. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        continuation().branches().stream()
                .filter(branch -> branch.period() == 1)
                .flatMap(this::stableRanges)
                .distinct()
                .forEach(sentences::add);
        bifurcations()
                .forEach(point -> sentences.add(
                        "At " + symbol() + " = " + Words.number(point.value(), 7) + ", " + meaning(point)));
        if (bifurcations().isEmpty()) {
            sentences.add("No bifurcation was found from " + Words.number(from()) + " to " + Words.number(to()) + ".");
        }
        if (!isComplete()) {
            sentences.add(
                    "The search ran out of its budget, so the rest of this range is undecided. Try a narrower one.");
        }
        return sentences;
    }

    /** Whether the diagram is one of equilibria. Flows and linear maps have nothing else that it could show. */
    public boolean showsBranches() {
        return swept.law().isFlow || swept.law().isAffine;
    }

    /** @param columns the number of values of the parameter; a large model gets fewer */
    public Diagram diagram(int columns) {
        return showsBranches()
                ? ofBranches()
                : ofRuns(Math.max(40, Math.min(columns, swept.law().affordable(BUDGET) / ITERATIONS)));
    }

    private Continuation continuation() {
        if (continuation == null) {
            continuation = new Continuation(swept, recurrence.start);
        }
        return continuation;
    }

    private Stream<String> stableRanges(Branch branch) {
        List<String> ranges = new ArrayList<>();
        List<Branch.Point> points = List.copyOf(branch.points());
        int first = 0;
        for (int index = 0; index < points.size(); index++) {
            if (!points.get(index).isStable()) {
                first = index + 1;
            } else if ((index == points.size() - 1 || !points.get(index + 1).isStable())
                    && points.get(index).parameter() - points.get(first).parameter() > 1e-6 * swept.width()) {
                boolean zero = !swept.law().isAffine
                        && Vectors.largest(
                                        points.get((first + index) / 2).orbit().state())
                                == 0;
                ranges.add(
                        (zero ? "Zero" : "An equilibrium") + " is stable for " + bound(points.get(first), from(), true)
                                + symbol() + bound(points.get(index), to(), false) + ".");
            }
        }
        return ranges.stream();
    }

    /** At the end of the range that was searched, stability need not end. */
    private String bound(Branch.Point point, double end, boolean lower) {
        String sign = point.parameter() == end ? " ≤ " : " < ";
        String number = Words.number(Math.abs(point.parameter()) < 1e-9 * swept.width() ? 0 : point.parameter(), 7);
        return lower ? number + sign : sign + number;
    }

    private String meaning(Bifurcation point) {
        String orbit = point.period() == 1 ? "an equilibrium" : "a cycle of " + point.period();
        if (swept.law().isAffine) {
            return "the leading eigenvalue crosses the border of stability. As the rule is linear, nothing stable takes over.";
        }
        return switch (point.kind()) {
            case PERIOD_DOUBLING -> "the period doubles: " + orbit + " meets a cycle of " + 2 * point.period() + ".";
            case FOLD -> "a fold: " + orbit + " that is stable meets an unstable one, and past it neither exists.";
            case TRANSCRITICAL -> "a transcritical point: " + orbit + " crosses another, and they exchange stability.";
            case PITCHFORK -> "a pitchfork: " + orbit + " splits into three.";
            case HOPF -> "a Hopf point: the swings around an equilibrium change between shrinking and growing.";
            case NEIMARK_SACKER ->
                "a Neimark-Sacker point: the spiral around " + orbit + " changes between inward and outward.";
        };
    }

    private Diagram ofRuns(int columns) {
        Law law = swept.law();
        Curve.Pen late = new Curve.Pen();
        Curve.Pen exponents = new Curve.Pen();
        for (int column = 0; column < columns; column++) {
            double parameter = swept.at(column / (columns - 1.0));
            swept.moveTo(parameter);
            double[] state = new Orbit(recurrence.start, 1).after(law, ITERATIONS / 2);
            double[] displacement = law.someDisplacement();
            double sum = 0;
            double firstShown = Double.NaN;
            boolean repeated = false;
            for (int left = ITERATIONS / 2; left > 0; left--) {
                sum += Math.log(Math.max(1e-6, law.stretch(state, displacement)));
                repeated |= Math.abs(state[0] - firstShown) < 1e-9 * Math.abs(firstShown) || state[0] == firstShown;
                firstShown = left == SHOWN ? state[0] : firstShown;
                if (left <= SHOWN && !repeated && Math.abs(state[0]) < 1e4 * law.scale[0]) {
                    late.to(parameter, state[0]);
                }
            }
            exponents.to(parameter, Vectors.isFinite(state) ? sum / (ITERATIONS / 2) : Double.NaN);
        }
        return new Diagram(late.curve(), new Curve.Pen().curve(), exponents.curve());
    }

    private Diagram ofBranches() {
        Law law = swept.law();
        Curve.Pen stable = new Curve.Pen();
        Curve.Pen unstable = new Curve.Pen();
        Curve.Pen exponents = new Curve.Pen();
        for (Branch branch : continuation().branches()) {
            for (Branch.Point point : branch.points()) {
                swept.moveTo(point.parameter());
                double value = Orbit.near(law, point.orbit().state(), 1)
                        .orElse(point.orbit())
                        .state()[0];
                double shown = Math.abs(value) < 20 * law.scale[0] ? value : Double.NaN;
                stable.to(point.parameter(), point.isStable() ? shown : Double.NaN);
                unstable.to(point.parameter(), point.isStable() ? Double.NaN : shown);
                exponents.to(
                        point.parameter(),
                        point.isStable() || law.isAffine ? point.spectrum().exponent() : Double.NaN);
            }
            Stream.of(stable, unstable, exponents).forEach(Curve.Pen::lift);
        }
        return new Diagram(stable.curve(), unstable.curve(), exponents.curve());
    }
}
