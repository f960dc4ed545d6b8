package filldown.dynamics;

/**
 * A value of a parameter at which an equilibrium or a cycle gains or loses its stability.
 *
 * @param period that of the orbit whose stability changes
 */
public record Bifurcation(Kind kind, double value, int period) {
    public enum Kind {
        PERIOD_DOUBLING,
        TRANSCRITICAL,
        PITCHFORK,
        NEIMARK_SACKER,
        HOPF,
        FOLD;

        @Override
        public String toString() {
            return Words.of(this);
        }
    }
}
