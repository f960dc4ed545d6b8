package filldown.web;

import filldown.calc.Values;
import filldown.coach.Coach;
import filldown.workbook.Edit;
import filldown.workbook.Sheet;
import java.util.List;
import java.util.Map;

/** A hint, for the JSON route and for the page. Its fix is in the form that the edits route takes. */
record HintView(String cell, String kind, String message, List<Map<String, String>> fix, String key) {
    static List<HintView> on(Values values, Sheet sheet) {
        return Coach.hints(values, sheet).stream()
                .map(hint -> new HintView(
                        hint.cell().toString(),
                        hint.kind().toString(),
                        hint.message(),
                        hint.fix().stream().map(HintView::requested).toList(),
                        hint.key()))
                .toList();
    }

    private static Map<String, String> requested(Edit edit) {
        if (edit instanceof Edit.Fill fill) {
            return Map.of(
                    "op",
                    "fill",
                    "sheet",
                    fill.sheet(),
                    "from",
                    fill.from().toString(),
                    "to",
                    fill.to().toString());
        }
        Edit.Enter enter = (Edit.Enter) edit;
        return Map.of(
                "op",
                "set",
                "sheet",
                enter.cell().sheet(),
                "cell",
                enter.cell().address().toString(),
                "input",
                enter.input());
    }
}
