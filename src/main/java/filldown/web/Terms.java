package filldown.web;

import filldown.coach.Marking;
import filldown.formula.SheetRange;
import filldown.workbook.Handout;
import filldown.workbook.Limit;
import filldown.workbook.Parameters;
import filldown.workbook.Refusal;
import filldown.workbook.Workbook;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an instructor chose for a share, from JSON. */
final class Terms {
    private Terms() {}

    /** @return the handout for a code and a version */
    static BiFunction<String, Integer, Handout> read(Fields body, Workbook workbook) {
        String sheet = workbook.sheet(
                        body.text("sheet", workbook.sheets().get(0).name()))
                .name();
        Function<String, List<SheetRange>> ranges = name -> body.text(name, "").isBlank()
                ? List.of()
                : Fields.parseRanges(body.text(name), sheet).stream()
                        .map(workbook::locate)
                        .toList();
        List<SheetRange> emptied = ranges.apply("exercise");
        List<SheetRange> chosen = ranges.apply("ranges");
        if (!emptied.isEmpty()) {
            Marking.cells(workbook, emptied);
        }
        Handout.Lock lock = switch (body.text("lock", "nothing")) {
            case "nothing" -> Handout.Lock.NOTHING;
            case "all" -> Handout.Lock.ALL_BUT_RANGES;
            case "ranges" -> Handout.Lock.RANGES;
            default -> throw new Refusal("“lock” must be nothing, all or ranges.");
        };
        if (lock == Handout.Lock.RANGES
                && (chosen.isEmpty()
                        || chosen.stream()
                                .anyMatch(locked -> emptied.stream()
                                        .anyMatch(open -> open.sheet().equals(locked.sheet())
                                                && open.range().overlaps(locked.range()))))) {
            throw new Refusal(
                    "Name the ranges to lock, as in A1:B3. They cannot include cells that students are to fill in.");
        }
        List<SheetRange> meant = lock == Handout.Lock.ALL_BUT_RANGES
                ? Stream.of(
                                chosen.stream(),
                                emptied.stream(),
                                Parameters.of(workbook).stream()
                                        .map(parameter -> parameter.cell().asRange()))
                        .flatMap(some -> some)
                        .distinct()
                        .toList()
                : chosen;
        String instructions = body.text("instructions", "");
        Limit.TEXT.check(instructions.length());
        return (code, version) -> new Handout(code, version, instructions, lock, meant, emptied);
    }
}
