package filldown.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What a model does with the values that its sheet has now. Not thread-safe. */
public final class Analysis {
    private final Recurrence recurrence;
    private final Law law;
    private final Equilibria equilibria;
    private final LongRun longRun;

    Analysis(Recurrence recurrence) {
        this.recurrence = recurrence;
        this.law = Law.of(recurrence);
        Equilibria found = Equilibria.of(law, recurrence.start);
        Flow flow = recurrence.flow;
        this.longRun = flow == null
                ? new MapRun(
                                law,
                                recurrence.rounds() ? new Law(recurrence, recurrence.step, false) : law,
                                recurrence.start,
                                found.all())
                        .outcome()
                : new FlowRun(law, flow.floored(), recurrence.start, found.all()).outcome();
        this.equilibria = longRun.kind() == LongRun.Kind.EQUILIBRIUM
                ? found.including(law, Vectors.array(longRun.state()))
                : found;
    }

    public List<Equilibrium> equilibria() {
        return equilibria.all();
    }

    /** Where equilibria were looked for, in sentences. */
    public List<String> scope() {
        return equilibria.scope();
    }

    public LongRun longRun() {
        return longRun;
    }

    /** The long run, its exponent, and whether a population dies out or goes negative. */
    public List<String> outlook() {
        List<String> sentences = new ArrayList<>(List.of(longRun.reason()));
        sentences.addAll(new Remarks(recurrence).onFate(longRun));
        if (Double.isFinite(longRun.lyapunov())) {
            double exponent = Math.abs(longRun.lyapunov()) < 1e-12 ? 0 : longRun.lyapunov();
            sentences.add("The largest Lyapunov exponent is "
                    + (longRun.state().isEmpty() && !law.isAffine
                            ? "about " + Words.number(exponent, 2)
                            : Words.number(exponent, 4))
                    + ".");
        }
        return sentences;
    }

    /** Where rounding or the size of the step makes the sheet differ from what is analysed. */
    public List<String> warnings() {
        return new Remarks(recurrence).onMethod(equilibria());
    }

    public Optional<LinearSystem> linear() {
        return Eigensystem.of(law, recurrence.start, equilibria());
    }

    /** f′(x) as MathML, for a rule of one variable. */
    public Optional<String> slope() {
        return new Typesetting(recurrence).slope();
    }

    /** As in "x = 2397.41". */
    public String name(Equilibrium equilibrium) {
        List<String> symbols = IntStream.range(0, recurrence.lines().size())
                .mapToObj(recurrence::symbol)
                .toList();
        return (symbols.size() == 1 ? symbols.get(0) : "(" + String.join(", ", symbols) + ")") + " = "
                + Words.state(Vectors.array(equilibrium.state().subList(0, symbols.size())));
    }

    public boolean hasCobweb() {
        return law.size == 1 && !law.isFlow;
    }

    /** Those that suit the model. {@code steps} is the length of a cobweb's path. */
    public List<Supplier<Portrait>> portraits(int steps) {
        Portraits portraits = new Portraits(recurrence, law, equilibria());
        List<Supplier<Portrait>> suited = new ArrayList<>();
        if (law.size <= 2) {
            suited.add(
                    law.size == 2
                            ? portraits::phasePlane
                            : law.isFlow ? portraits::rate : () -> portraits.cobweb(steps));
        }
        equilibria().stream()
                .filter(equilibrium ->
                        law.size > 1 && !equilibrium.eigenvalues().isEmpty())
                .max(Comparator.comparingLong(equilibrium -> 2
                                * equilibrium.state().stream()
                                        .filter(value -> value > 0)
                                        .count()
                        + (equilibrium.stability() == Stability.STABLE ? 1 : 0)))
                .ifPresent(equilibrium -> suited.add(() -> portraits.eigenvalues(equilibrium)));
        return suited;
    }
}
