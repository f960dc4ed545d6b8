package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.Argument.table;
import static filldown.formula.FunctionDefinition.define;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Savings and loans. As in Excel, money that is paid out is negative. */
final class MoneyFunctions {
    private static final Argument RATE = scalar("rate");
    private static final Argument PERIOD = scalar("period");
    private static final Argument PERIODS = scalar("periods");
    private static final Argument PAYMENT = scalar("payment");
    private static final Argument PRESENT = scalar("present");
    private static final Argument FUTURE = scalar("future").optional();
    private static final Argument IN_ADVANCE = scalar("in advance").optional();

    /** Equal payments at a fixed rate, for which present·growth + payment·annuity + future = 0. */
    private record Plan(double rate, double periods, boolean inAdvance) {
        static Plan of(Arguments arguments, int periods, int inAdvance) {
            return new Plan(arguments.number(0), arguments.number(periods), arguments.number(inAdvance, 0) != 0);
        }

        double growth() {
            return Math.pow(1 + rate, periods);
        }

        double annuity() {
            return rate == 0 ? periods : (inAdvance ? 1 + rate : 1) * (growth() - 1) / rate;
        }

        double future(double payment, double present) {
            return -(present * growth() + payment * annuity());
        }

        double payment(double present, double future) {
            return rate <= -1 ? Double.NaN : -(present * growth() + future) / annuity();
        }
    }

    private MoneyFunctions() {}

    static List<FunctionDefinition> all() {
        return Stream.concat(amounts().stream(), details().stream()).toList();
    }

    private static List<FunctionDefinition> amounts() {
        return List.of(
                define(
                        "FV",
                        "What an account is worth after equal payments.",
                        MoneyFunctions::future,
                        RATE,
                        PERIODS,
                        PAYMENT,
                        PRESENT.optional(),
                        IN_ADVANCE),
                define(
                        "PV",
                        "What equal payments to come are worth now.",
                        MoneyFunctions::present,
                        RATE,
                        PERIODS,
                        PAYMENT,
                        FUTURE,
                        IN_ADVANCE),
                define(
                        "PMT",
                        "The equal payment that clears a loan.",
                        MoneyFunctions::payment,
                        RATE,
                        PERIODS,
                        PRESENT,
                        FUTURE,
                        IN_ADVANCE));
    }

    private static List<FunctionDefinition> details() {
        return List.of(
                define(
                        "IPMT",
                        "The interest in one payment on a loan.",
                        arguments -> result(interest(arguments), arguments),
                        RATE,
                        PERIOD,
                        PERIODS,
                        PRESENT,
                        FUTURE,
                        IN_ADVANCE),
                define(
                        "PPMT",
                        "The part of one payment that pays off the loan.",
                        arguments -> result(instalment(arguments) - interest(arguments), arguments),
                        RATE,
                        PERIOD,
                        PERIODS,
                        PRESENT,
                        FUTURE,
                        IN_ADVANCE),
                define(
                        "NPER",
                        "How many equal payments clear a loan.",
                        MoneyFunctions::periods,
                        RATE,
                        PAYMENT,
                        PRESENT,
                        FUTURE,
                        IN_ADVANCE),
                define(
                        "RATE",
                        "The interest per period at which equal payments clear a loan.",
                        MoneyFunctions::rate,
                        PERIODS,
                        PAYMENT,
                        PRESENT,
                        FUTURE,
                        IN_ADVANCE,
                        scalar("guess").optional()),
                define(
                        "NPV",
                        "What amounts that come one period apart are worth now.",
                        MoneyFunctions::netPresentValue,
                        RATE,
                        table("amounts").repeated()));
    }

    private static Value future(Arguments arguments) {
        Plan plan = Plan.of(arguments, 1, 4);
        double future = plan.future(arguments.number(2), arguments.number(3, 0));
        if (plan.rate() == -1 && plan.periods() < 0) {
            throw arguments.failure(ErrorCode.DIV0, "cannot go back in time at a rate of -100%");
        }
        return result(future, arguments);
    }

    private static Value present(Arguments arguments) {
        Plan plan = Plan.of(arguments, 1, 4);
        double owed = arguments.number(2) * plan.annuity() + arguments.number(3, 0);
        if (plan.growth() == 0) {
            throw arguments.failure(ErrorCode.DIV0, "needs a rate other than -100%");
        }
        return result(-owed / plan.growth(), arguments);
    }

    private static Value payment(Arguments arguments) {
        return result(Plan.of(arguments, 1, 4).payment(arguments.number(2), arguments.number(3, 0)), arguments);
    }

    private static double instalment(Arguments arguments) {
        return Plan.of(arguments, 2, 5).payment(arguments.number(3), arguments.number(4, 0));
    }

    private static double interest(Arguments arguments) {
        Plan plan = Plan.of(arguments, 2, 5);
        double period = arguments.number(1);
        double payment = instalment(arguments);
        if (period < 1 || period >= plan.periods() + 1) {
            throw arguments.failure(ErrorCode.NUM, "needs a period from 1 to the number of periods");
        } else if (plan.inAdvance() && period == 1) {
            return 0;
        }
        double balance = new Plan(plan.rate(), period - 1, plan.inAdvance()).future(payment, arguments.number(3));
        return balance * plan.rate() / (plan.inAdvance() ? 1 + plan.rate() : 1);
    }

    private static Value periods(Arguments arguments) {
        double rate = arguments.number(0);
        double payment = arguments.number(1);
        double present = arguments.number(2);
        double future = arguments.number(3, 0);
        double perpetuity = payment * (arguments.number(4, 0) != 0 ? 1 + rate : 1) / rate;
        if (rate == 0 && payment == 0) {
            throw arguments.failure(ErrorCode.DIV0, "needs a rate or a payment other than 0");
        }
        return result(
                rate == 0
                        ? -(present + future) / payment
                        : Math.log((perpetuity - future) / (perpetuity + present))
                                / Math.log(rate > -1 ? 1 + rate : Double.NaN),
                arguments);
    }

    /** Widens an interval around the guess, in ln(1 + rate), until the balance changes sign in it. */
    private static Value rate(Arguments arguments) {
        double periods = arguments.number(0);
        double payment = arguments.number(1);
        double present = arguments.number(2);
        double future = arguments.number(3, 0);
        boolean inAdvance = arguments.number(4, 0) != 0;
        double guess = Math.log1p(arguments.number(5, 0.1));
        DoubleUnaryOperator balance =
                force -> new Plan(Math.expm1(force), periods, inAdvance).future(payment, present) - future;
        for (double reach = 0.001; periods > 0 && reach < 30; reach *= 1.3) {
            for (double end : new double[] {guess + reach, guess - reach}) {
                double product = Math.signum(balance.applyAsDouble(guess)) * balance.applyAsDouble(end);
                if (product <= 0 && Double.isFinite(product)) {
                    return Value.of(Math.expm1(new BrentSolver(1e-15, 1e-16, 0)
                            .solve(5000, balance::applyAsDouble, Math.min(guess, end), Math.max(guess, end))));
                }
            }
        }
        return result(Double.NaN, arguments);
    }

    private static Value netPresentValue(Arguments arguments) {
        double factor = 1 + arguments.number(0);
        double[] amounts = arguments.numbersFrom(1);
        if (factor == 0) {
            throw arguments.failure(ErrorCode.DIV0, "needs a rate other than -100%");
        }
        double sum = 0;
        for (int period = 1; period <= amounts.length; period++) {
            sum += amounts[period - 1] / Math.pow(factor, period);
        }
        return arguments.finite(sum);
    }

    private static Value result(double number, Arguments arguments) {
        if (!Double.isFinite(number)) {
            throw arguments.failure(ErrorCode.NUM, "has no answer for these amounts. Money paid out must be negative");
        }
        return Value.of(number);
    }
}
