package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.Decimals;
import filldown.formula.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A few cells, carried on in both directions.
 *
 * @param itemAt the item so many places after the first of those cells
 * @param uniform whether all items are the same, so that a whole column is one run
 */
record Sequence<T>(IntFunction<Optional<T>> itemAt, boolean uniform) {
    private static final MathContext EXACT = MathContext.DECIMAL128;
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15);

    static <T> Sequence<T> repeating(List<Optional<T>> items) {
        boolean uniform = items.stream().allMatch(items.get(0)::equals);
        return new Sequence<>(index -> items.get(Math.floorMod(index, items.size())), uniform);
    }

    /** Two or more numbers go on along their least-squares line, as in Excel. Anything else repeats. */
    static Sequence<Content> continuing(List<Optional<Content>> items) {
        List<BigDecimal> numbers = new ArrayList<>();
        for (Optional<Content> item : items) {
            if (item.orElse(null) instanceof Content.Constant constant
                    && constant.value() instanceof Value.Num number) {
                numbers.add(new BigDecimal(Decimals.exactText(number.value())));
            }
        }
        Sequence<Content> repeating = repeating(items);
        if (repeating.uniform() || numbers.size() < items.size()) {
            return repeating;
        }
        IntToDoubleFunction line = lineThrough(numbers);
        return new Sequence<>(
                index -> index >= 0 && index < items.size()
                        ? items.get(index)
                        : Optional.of(constant(line.applyAsDouble(index))),
                false);
    }

    /** In decimal, so that 0.1, 0.2 goes on to 0.3 and not to 0.30000000000000004. */
    private static IntToDoubleFunction lineThrough(List<BigDecimal> numbers) {
        BigDecimal count = BigDecimal.valueOf(numbers.size());
        BigDecimal middle = BigDecimal.valueOf((numbers.size() - 1) / 2.0);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal moment = BigDecimal.ZERO;
        BigDecimal spread = BigDecimal.ZERO;
        for (int index = 0; index < numbers.size(); index++) {
            BigDecimal offset = BigDecimal.valueOf(index).subtract(middle);
            sum = sum.add(numbers.get(index));
            moment = moment.add(offset.multiply(numbers.get(index)));
            spread = spread.add(offset.pow(2));
        }
        BigDecimal slope = moment.divide(spread, EXACT);
        BigDecimal first = sum.divide(count, EXACT).subtract(slope.multiply(middle));
        return index -> first.add(slope.multiply(BigDecimal.valueOf(index)), FIFTEEN_DIGITS)
                .doubleValue();
    }

    private static Content constant(double number) {
        if (!Double.isFinite(number)) {
            throw new Refusal("This series would pass the largest number, about 1.8E+308. Fill fewer cells.");
        }
        return new Content.Constant(Value.of(number));
    }

    List<Run<T>> down(int column, int sourceTop, int top, int bottom) {
        if (uniform) {
            return itemAt.apply(0).map(item -> new Run<>(column, top, bottom, item)).stream()
                    .toList();
        }
        return cells(top, bottom, sourceTop, row -> new CellAddress(row, column));
    }

    List<Run<T>> across(int row, int sourceLeft, int left, int right) {
        return cells(left, right, sourceLeft, column -> new CellAddress(row, column));
    }

    private List<Run<T>> cells(int from, int to, int sourceStart, IntFunction<CellAddress> address) {
        List<Run<T>> runs = new ArrayList<>();
        for (int place = from; place <= to; place++) {
            CellAddress cell = address.apply(place);
            itemAt.apply(place - sourceStart).ifPresent(item -> runs.add(Run.at(cell, item)));
        }
        return runs;
    }
}
