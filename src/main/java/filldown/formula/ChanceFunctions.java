package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.FunctionDefinition.define;

import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.special.Erf;

/** Random draws, and the distributions that turn them into noise. */
final class ChanceFunctions {
    private static final Argument CHANCE = scalar("probability");
    private static final Argument MEAN = scalar("mean");
    private static final Argument SPREAD = scalar("standard deviation");
    private static final NormalDistribution STANDARD = new NormalDistribution();

    private ChanceFunctions() {}

    static List<FunctionDefinition> all() {
        FunctionDefinition inverse = define(
                "NORMINV",
                "The value below which a normal draw falls with this probability.",
                arguments -> arguments.finite(arguments.number(1) + spread(arguments) * standardInverse(arguments)),
                CHANCE,
                MEAN,
                SPREAD);
        FunctionDefinition standard = define(
                "NORMSINV",
                "The same for mean 0 and standard deviation 1.",
                arguments -> arguments.finite(standardInverse(arguments)),
                CHANCE);
        FunctionDefinition density = define(
                "NORMDIST",
                "The normal density at x, or with TRUE the probability below x.",
                ChanceFunctions::normal,
                scalar("x"),
                MEAN,
                SPREAD,
                scalar("cumulative"));
        FunctionDefinition binomial = define(
                "CRITBINOM",
                "The fewest successes whose cumulative probability reaches the level.",
                ChanceFunctions::binomialInverse,
                scalar("trials"),
                CHANCE,
                scalar("level"));
        return List.of(
                define(
                        "RAND",
                        "A random number between 0 and 1. F9 draws again.",
                        arguments -> Value.of(arguments.draw())),
                define(
                                "RANDBETWEEN",
                                "A random whole number from the least to the most.",
                                ChanceFunctions::between,
                                scalar("least"),
                                scalar("most"))
                        .refusingBooleans(),
                inverse,
                inverse.renamed("NORM.INV"),
                standard,
                standard.renamed("NORM.S.INV"),
                density,
                density.renamed("NORM.DIST"),
                binomial,
                binomial.renamed("BINOM.INV"));
    }

    private static Value between(Arguments arguments) {
        double least = Math.ceil(arguments.number(0));
        if (arguments.number(0) > arguments.number(1)) {
            throw arguments.failure(ErrorCode.NUM, "needs the smaller number first");
        }
        return arguments.finite(least
                + Math.floor(arguments.draw() * Math.max(1, Math.floor(arguments.number(1)) - least + 1)));
    }

    private static double spread(Arguments arguments) {
        if (arguments.number(2) <= 0) {
            throw arguments.failure(ErrorCode.NUM, "needs a standard deviation above 0");
        }
        return arguments.number(2);
    }

    private static double probability(Arguments arguments, int index) {
        double probability = arguments.number(index);
        if (probability <= 0 || probability >= 1) {
            throw arguments.failure(ErrorCode.NUM, "needs a probability between 0 and 1");
        }
        return probability;
    }

    /** The library's inverse loses digits in the far tail, which a step of Newton's method wins back. */
    private static double standardInverse(Arguments arguments) {
        double probability = probability(arguments, 0);
        double tail = Math.min(probability, 1 - probability);
        double place =
                tail > 1e-15 ? STANDARD.inverseCumulativeProbability(tail) : -Math.sqrt(-2 * Math.log(tail)) + 0.2;
        for (int step = 0; tail < 1e-4 && step < 8; step++) {
            double below = Erf.erfc(-place / Math.sqrt(2)) / 2;
            place -= Math.log(below / tail) * below / STANDARD.density(place);
        }
        return probability > 0.5 ? -place : place;
    }

    private static Value normal(Arguments arguments) {
        double place = (arguments.number(0) - arguments.number(1)) / spread(arguments);
        return arguments.finite(
                arguments.truth(3)
                        ? STANDARD.cumulativeProbability(place)
                        : STANDARD.density(place) / spread(arguments));
    }

    private static Value binomialInverse(Arguments arguments) {
        double trials = arguments.number(0);
        if (trials < 0 || trials >= Integer.MAX_VALUE) {
            throw arguments.failure(ErrorCode.NUM, "needs a number of trials from 0 to 2,147,483,646");
        }
        arguments.scope().spend(200 + (long) Math.sqrt(trials));
        return Value.of(new BinomialDistribution((int) trials, probability(arguments, 1))
                .inverseCumulativeProbability(probability(arguments, 2)));
    }
}
