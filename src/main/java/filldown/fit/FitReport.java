package filldown.fit;

import filldown.formula.SheetCell;
import java.util.List;

/**
 * A fit, and how far to trust it. A figure that has no meaning for it is NaN.
 *
 * @param warnings sentences on whatever stands in the way of trusting it
 */
public record FitReport(
        boolean converged,
        double sse,
        double rmse,
        double rSquared,
        double aicc,
        List<Estimate> estimates,
        List<String> warnings) {
    /** @param low with {@code high}, the 95% interval */
    public record Estimate(SheetCell cell, double value, double standardError, double low, double high) {}
}
