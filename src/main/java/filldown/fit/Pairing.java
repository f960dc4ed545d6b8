package filldown.fit;

import filldown.calc.Values;
import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.formula.Value;
import filldown.workbook.Labels;
import filldown.workbook.Refusal;
import filldown.workbook.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Each observation with the model's cell for it.
 *
 * @param missing how many observations are empty or no number
 * @param unmatched how many have a time that the model has no row for
 */
public record Pairing(
        SheetRange observed, SheetRange model, List<Pair> pairs, boolean byTime, int missing, int unmatched) {
    private static final int MOST_OBSERVATIONS = 20_000;
    private static final Pattern TIME =
            Pattern.compile("(?i)(t|n|x|time|years?|days?|months?|weeks?|hours?|dates?|steps?|generations?|age)\\b.*");

    /** @param time its place in the column, where there is no column of times */
    public record Pair(double time, SheetCell observed, SheetCell model) {}

    /** Matches by time where each has a column of times of its own to its left, and otherwise by place. */
    public static Pairing of(Values values, SheetRange observed, SheetRange model) {
        SheetRange data = filled(values, observed);
        SheetRange curve = filled(values, model);
        Optional<SheetRange> dataTimes = timesOf(values, data);
        Optional<SheetRange> curveTimes = timesOf(values, curve);
        if (dataTimes.isPresent()
                && curveTimes.isPresent()
                && !dataTimes.get().cell(0).equals(curveTimes.get().cell(0))) {
            Pairing timed = byTime(values, data, curve, dataTimes.get(), curveTimes.get());
            if (timed.pairs().size() > timed.unmatched()
                    || observed.range().size() != model.range().size()) {
                return timed;
            }
        }
        if (observed.range().size() != model.range().size() && !(dataTimes.isPresent() && curveTimes.isPresent())) {
            throw new Refusal(observed.range() + " and " + model.range()
                    + " differ in length. Make them equal, or put a column of times to the left of each.");
        }
        return paired(
                values,
                data,
                curve,
                dataTimes,
                false,
                place -> Optional.of(place)
                        .filter(any -> any < model.range().size())
                        .map(model::cell));
    }

    public static Pairing byTime(
            Values values, SheetRange observed, SheetRange model, SheetRange observedTimes, SheetRange modelTimes) {
        if (observedTimes.range().size() < values.filledLength(observed)
                || modelTimes.range().size() < values.filledLength(model)) {
            throw new Refusal("Each column of times must be as long as the column that it belongs to.");
        }
        SheetRange curve = filled(values, model);
        NavigableMap<Double, SheetCell> rows = new TreeMap<>();
        for (int place = 0; place < curve.range().size(); place++) {
            rows.putIfAbsent(values.number(modelTimes.cell(place)), curve.cell(place));
        }
        rows.remove(Double.NaN);
        double slack = rows.isEmpty() ? 0 : 1e-6 * (rows.lastKey() - rows.firstKey()) / rows.size();
        return paired(values, filled(values, observed), curve, Optional.of(observedTimes), true, place -> {
            double time = values.number(observedTimes.cell(place));
            return Optional.ofNullable(rows.ceilingEntry(time - slack))
                    .filter(nearest -> nearest.getKey() <= time + slack)
                    .map(Map.Entry::getValue);
        });
    }

    private static Pairing paired(
            Values values,
            SheetRange data,
            SheetRange curve,
            Optional<SheetRange> times,
            boolean byTime,
            IntFunction<Optional<SheetCell>> partner) {
        if (data.range().size() > MOST_OBSERVATIONS) {
            throw new Refusal("A fit takes at most 20,000 observations. Choose a part of the column.");
        }
        List<Pair> pairs = new ArrayList<>();
        int missing = 0;
        for (int index = 0; index < data.range().size(); index++) {
            int place = index;
            SheetCell other = partner.apply(place).orElse(null);
            if (Double.isNaN(values.number(data.cell(place)))) {
                missing++;
            } else if (other != null && !(values.get(other) instanceof Value.Blank)) {
                pairs.add(new Pair(
                        times.map(cells -> values.number(cells.cell(place))).orElse(place + 1.0),
                        data.cell(place),
                        other));
            }
        }
        return new Pairing(
                data,
                curve,
                List.copyOf(pairs),
                byTime,
                missing,
                (int) data.range().size() - missing - pairs.size());
    }

    private static SheetRange filled(Values values, SheetRange line) {
        SheetRange own = values.workbook().locate(line);
        if (own.range().rows() > 1 && own.range().columns() > 1 || values.filledLength(own) == 0) {
            throw new Refusal(line.range() + " must be one column or one row, with numbers in it.");
        }
        return new SheetRange(
                own.sheet(),
                CellRange.of(own.range().first()).span(CellRange.of(own.range().cell(values.filledLength(own) - 1))));
    }

    /** The nearest column to the left, within the same table, that is headed as a time or leads the table and rises. */
    static Optional<SheetRange> timesOf(Values values, SheetRange line) {
        CellRange range = line.range();
        Sheet sheet = values.workbook().sheet(line.sheet());
        boolean down = range.columns() == 1;
        Optional<SheetRange> leading = Optional.empty();
        for (int lane = (down ? range.left() : range.top()) - 1; lane >= 0; lane--) {
            CellRange beside = down
                    ? new CellRange(range.top(), lane, range.bottom(), lane)
                    : new CellRange(lane, range.left(), lane, range.right());
            SheetRange cells = new SheetRange(line.sheet(), beside);
            double[] numbers = IntStream.range(0, (int) beside.size())
                    .mapToDouble(place -> values.number(cells.cell(place)))
                    .filter(Double::isFinite)
                    .toArray();
            boolean rises = IntStream.range(1, numbers.length).allMatch(place -> numbers[place] >= numbers[place - 1]);
            Optional<String> heading = Labels.at(sheet, beside.top() - (down ? 1 : 0), beside.left() - (down ? 0 : 1));
            if (numbers.length < 2) {
                break;
            } else if (rises
                    && heading.filter(words ->
                                    !words.equals("N") && TIME.matcher(words).matches())
                            .isPresent()) {
                return Optional.of(cells);
            }
            leading = rises ? Optional.of(cells) : Optional.empty();
        }
        return leading;
    }
}
