/**
 * Reads the recurrence out of a sheet, and says what it does: equilibria, stability, the long run, and how these change
 * along a parameter. {@link filldown.dynamics.Analysis} is the way in. {@code docs/analysis.md} gives the methods.
 */
package filldown.dynamics;
