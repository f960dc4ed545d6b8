package filldown.dynamics;

import java.util.List;

/**
 * What the matrix of a linear rule says.
 *
 * @param growthRate for a map the largest modulus of an eigenvalue, and for a flow the largest real part
 * @param stableDistribution shares that sum to 1; empty where the leading eigenvector is not one of populations
 * @param elasticities the share of the growth rate that is owed to each entry; empty where an entry is negative
 * @param sentences the rest, in words
 */
public record LinearSystem(
        List<List<Double>> matrix,
        double growthRate,
        List<Double> stableDistribution,
        List<List<Double>> elasticities,
        List<String> sentences) {}
