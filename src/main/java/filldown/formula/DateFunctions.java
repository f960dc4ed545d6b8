package filldown.formula;

import static filldown.formula.Argument.scalar;
import static filldown.formula.FunctionDefinition.define;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;

/** Dates, which are counts of days. As in Excel, the count from 1900 has a 29 February 1900 that never was. */
final class DateFunctions {
    private static final Argument DATE = scalar("date");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LEAP_DAY = 60;
    private static final int DAYS_TO_1904 = 1462;
    private static final int LAST_DAY = 2_958_465;

    private DateFunctions() {}

    static List<FunctionDefinition> all() {
        return List.of(
                define(
                        "DATE",
                        "The date with this year, month and day.",
                        DateFunctions::compose,
                        scalar("year"),
                        scalar("month"),
                        scalar("day")),
                define("YEAR", "The year of a date.", arguments -> Value.of(parts(arguments, 0)[0]), DATE),
                define(
                        "MONTH",
                        "The month of a date, from 1 to 12.",
                        arguments -> Value.of(parts(arguments, 0)[1]),
                        DATE),
                define("DAY", "The day of the month.", arguments -> Value.of(parts(arguments, 0)[2]), DATE),
                define(
                                "EDATE",
                                "The same day so many months later.",
                                DateFunctions::monthsLater,
                                DATE,
                                scalar("months"))
                        .refusingBooleans(),
                define(
                                "DAYS",
                                "The days from the start to the end.",
                                arguments -> Value.of(day(arguments, 0) - day(arguments, 1)),
                                scalar("end"),
                                scalar("start"))
                        .prefixedInFiles(),
                define(
                        "TODAY",
                        "Today's date on the server.",
                        arguments -> counted(serial(LocalDate.now(Clock.systemDefaultZone())), arguments)));
    }

    private static long serial(LocalDate date) {
        long days = date.toEpochDay() - DAY_ZERO.toEpochDay();
        return days > LEAP_DAY ? days : days - 1;
    }

    private static int offset(Arguments arguments) {
        return arguments.scope().datesFrom1904() ? DAYS_TO_1904 : 0;
    }

    private static Value counted(double serial, Arguments arguments) {
        if (serial < offset(arguments) || serial > LAST_DAY) {
            throw arguments.failure(
                    ErrorCode.NUM, "needs a date from the start of the workbook's calendar to the year 9999");
        }
        return Value.of(serial - offset(arguments));
    }

    private static int day(Arguments arguments, int index) {
        double serial = Math.floor(arguments.number(index)) + offset(arguments);
        counted(serial, arguments);
        return (int) serial;
    }

    private static int[] parts(Arguments arguments, int index) {
        int serial = day(arguments, index);
        if (serial == 0 || serial == LEAP_DAY) {
            return serial == 0 ? new int[] {1900, 1, 0} : new int[] {1900, 2, 29};
        }
        LocalDate date = DAY_ZERO.plusDays(serial < LEAP_DAY ? serial + 1 : serial);
        return new int[] {date.getYear(), date.getMonthValue(), date.getDayOfMonth()};
    }

    private static Value compose(Arguments arguments) {
        int year = arguments.integer(0, 0);
        int month = arguments.integer(1, 0);
        if (arguments.number(0) < 0 || year > 9999) {
            throw arguments.failure(ErrorCode.NUM, "needs a year from 0 to 9999");
        }
        return counted(
                serial(LocalDate.of(year < 1900 ? year + 1900 : year, 1, 1).plusMonths(month - 1L))
                        + Math.floor(arguments.number(2))
                        - 1,
                arguments);
    }

    private static Value monthsLater(Arguments arguments) {
        int[] parts = parts(arguments, 0);
        LocalDate month = LocalDate.of(parts[0], parts[1], 1).plusMonths(arguments.integer(1, 0));
        return counted(serial(month) + Math.min(parts[2], month.lengthOfMonth()) - 1, arguments);
    }
}
