package filldown.web;

import filldown.exchange.Reading;
import filldown.exchange.TextTable;
import filldown.formula.SheetCell;
import filldown.workbook.Edit;
import filldown.workbook.Workbook;
import java.util.List;

/** The edit that pastes text as a table. */
record PastedTable(SheetCell corner, TextTable table) implements Edit {
    static PastedTable of(Fields edit, String sheet) {
        return new PastedTable(edit.range("cell", sheet).cell(0), table(edit));
    }

    static TextTable table(Fields edit) {
        return TextTable.of(edit.text("text"), new Reading(edit.text("separator", ""), edit.text("decimal", ""), ""));
    }

    @Override
    public Workbook applyTo(Workbook workbook) {
        return table.at(corner).applyTo(workbook);
    }

    @Override
    public List<String> remarks() {
        return table.doubts().stream().map(Reading.Doubt::taken).toList();
    }
}
