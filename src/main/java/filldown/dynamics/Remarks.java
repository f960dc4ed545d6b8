package filldown.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a reader should know beside the verdicts: where the numbers stop making sense, and where the scheme misleads. */
record Remarks(Recurrence recurrence) {
    private static final int STEPS_WATCHED = 5000;

    /** Whether a population dies out or goes negative. */
    List<String> onFate(LongRun run) {
        List<String> remarks = new ArrayList<>();
        int populations = recurrence.lines().size();
        if (run.kind() == LongRun.Kind.EQUILIBRIUM) {
            List<String> gone = IntStream.range(0, populations)
                    .filter(index -> recurrence.start[index] > 0 && run.state().get(index) == 0)
                    .mapToObj(recurrence::symbol)
                    .toList();
            if (!gone.isEmpty()) {
                remarks.add(
                        populations == 1
                                ? "The population dies out."
                                : Words.list(gone) + (gone.size() == 1 ? " dies out." : " die out."));
            }
        }
        Tape step = recurrence.tape(recurrence.step);
        double[] state = recurrence.start.clone();
        boolean positive = Arrays.stream(state).allMatch(value -> value >= 0);
        for (int count = 1; positive && count <= STEPS_WATCHED; count++) {
            step.at(state, state);
            for (int index = 0; positive && index < populations; index++) {
                if (state[index] < 0) {
                    remarks.add(recurrence.symbol(index) + " goes negative at step " + count
                            + ". For a population, the model has no meaning from there on.");
                    positive = false;
                }
            }
        }
        return remarks;
    }

    List<String> onMethod(List<Equilibrium> equilibria) {
        List<String> remarks = new ArrayList<>();
        if (recurrence.rounds()) {
            remarks.add("The sheet rounds in each step. Equilibria and slopes are those of the rule without rounding.");
        }
        Flow flow = recurrence.flow;
        if (flow != null) {
            Law scheme = new Law(
                    recurrence,
                    recurrence.smoothStep.stream().map(Calculus::unfloored).toList(),
                    false);
            String size = recurrence.symbols.of(flow.stepSize());
            equilibria.stream()
                    .filter(equilibrium -> equilibrium.state().stream().allMatch(value -> value >= 0)
                            || Arrays.stream(recurrence.start).anyMatch(value -> value < 0))
                    .flatMap(equilibrium -> mismatch(equilibrium, scheme).stream())
                    .findFirst()
                    .ifPresent(mismatch -> remarks.add("With this " + size + " the sheet behaves unlike the flow: "
                            + mismatch + ". Make " + size + " smaller."));
        }
        return remarks;
    }

    private Optional<String> mismatch(Equilibrium equilibrium, Law scheme) {
        double[] state = Vectors.array(equilibrium.state());
        Spectrum stepped = new Orbit(state, 1).spectrum(scheme);
        String place = Words.state(state);
        boolean stable = equilibrium.stability() == Stability.STABLE;
        boolean circles = equilibrium.stability() == Stability.BORDERLINE && equilibrium.oscillates();
        if (stable && stepped.margin() > 0) {
            return Optional.of("its steps move away from " + place + ", which is stable");
        } else if (stable
                && !equilibrium.oscillates()
                && stepped.values().stream().anyMatch(value -> value.getReal() < 0)) {
            return Optional.of("its steps overshoot " + place + " and swing, which the flow never does");
        } else if (circles && Math.abs(stepped.margin()) * recurrence.length() > 0.05) {
            return Optional.of("its steps spiral " + (stepped.margin() > 0 ? "away from " : "in to ") + place
                    + ", which the flow circles");
        }
        boolean repels = equilibrium.stability() == Stability.UNSTABLE || equilibrium.stability() == Stability.SADDLE;
        return repels && stepped.margin() < 0
                ? Optional.of("its steps settle at " + place + ", which is not stable")
                : Optional.empty();
    }

    /** What can still be said of a run whose rule changes from step to step. */
    List<String> onSheetValues() {
        int length = recurrence.length();
        List<String> remarks = new ArrayList<>();
        for (int index = 0; index < recurrence.lines().size(); index++) {
            int variable = index;
            DoubleSummaryStatistics seen = IntStream.rangeClosed(0, length)
                    .mapToDouble(step -> recurrence.valueAt(variable, step))
                    .summaryStatistics();
            double factor = Math.pow(recurrence.valueAt(variable, length) / recurrence.start[variable], 1.0 / length);
            if (Double.isFinite(seen.getSum())) {
                remarks.add("In the " + length + " steps of the sheet, " + recurrence.symbol(variable)
                        + " stays between " + Words.number(seen.getMin()) + " and " + Words.number(seen.getMax())
                        + (seen.getMin() > 0
                                ? ", and its mean growth factor is " + Words.number(factor, 4) + "."
                                : "."));
            }
        }
        return remarks;
    }
}
