package filldown.dynamics;

/** What becomes of a population near an equilibrium. */
public enum Stability {
    STABLE,
    UNSTABLE,
    /** It is approached in some directions and left in others. */
    SADDLE,
    /** It is approached from one side and left on the other. */
    SEMI_STABLE,
    /** The slopes do not decide. */
    BORDERLINE;

    @Override
    public String toString() {
        return Words.of(this);
    }
}
