package filldown.dynamics;

import java.util.List;

/**
 * A state that stays as it is.
 *
 * @param eigenvalues of the Jacobian there, the one that decides first
 * @param reason for the verdict, in a sentence
 */
public record Equilibrium(
        List<Double> state,
        List<Eigenvalue> eigenvalues,
        Stability stability,
        boolean oscillates,
        String reason,
        List<List<Double>> jacobian) {
    public record Eigenvalue(double re, double im) {}
}
