package filldown.web;

import filldown.calc.Values;
import filldown.dynamics.Model;
import filldown.exchange.SetTable;
import filldown.formula.CellAddress;
import filldown.formula.CellRange;
import filldown.formula.SheetCell;
import filldown.formula.SheetRange;
import filldown.lesson.AnalysisSheets;
import filldown.lesson.GrowthModels;
import filldown.workbook.Edit;
import filldown.workbook.Refusal;
import filldown.workbook.SetEdit;
import filldown.workbook.SheetEdit;
import filldown.workbook.Shift;
import filldown.workbook.Transfer;
import filldown.workbook.Workbook;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/** An edit in JSON. It is read against the workbook that the edits before it have left. {@code docs/api.md} lists them. */
record RequestedEdit(Fields fields) implements Edit {
    private interface Reader {
        Edit read(Fields fields, String sheet);
    }

    private record Operation(List<String> fields, Reader reader) {}

    private static final Map<String, Operation> OPERATIONS = new TreeMap<>();

    static {
        define("set", "cell input", (edit, sheet) -> new Edit.Enter(edit.cell("cell", sheet), edit.text("input")));
        define("fill", "from to", RequestedEdit::fill);
        define("fillDown", "range", (edit, sheet) -> new Edit.FillDown(edit.range("range", sheet)));
        define("clear", "range", (edit, sheet) -> new Edit.Clear(edit.range("range", sheet)));
        define("format", "range code", (edit, sheet) -> new Edit.Format(edit.range("range", sheet), edit.text("code")));
        define(
                "parameters",
                "values",
                (edit, sheet) -> new Edit.Adjust(edit.object("values").texts()));
        define(
                "copy",
                "from to values",
                (edit, sheet) -> edit.truth("values", false)
                        ? CellEdits.copyValues(edit.range("from", sheet), edit.range("to", sheet))
                        : new Transfer.Copy(edit.range("from", sheet), edit.range("to", sheet)));
        define(
                "move",
                "from to",
                (edit, sheet) -> new Transfer.Move(
                        edit.range("from", sheet), edit.range("to", sheet).cell(0)));
        define("insertRows", "range", (edit, sheet) -> shift(edit.range("range", sheet), true, 1));
        define("deleteRows", "range", (edit, sheet) -> shift(edit.range("range", sheet), true, -1));
        define("insertColumns", "range", (edit, sheet) -> shift(edit.range("range", sheet), false, 1));
        define("deleteColumns", "range", (edit, sheet) -> shift(edit.range("range", sheet), false, -1));
        define(
                "width",
                "range width",
                (edit, sheet) -> new SheetEdit.Widen(edit.range("range", sheet), (int) edit.number("width")));
        define("bold", "range", (edit, sheet) -> new SheetEdit.ToggleBold(edit.range("range", sheet)));
        define(
                "decimals",
                "range change",
                (edit, sheet) -> CellEdits.decimals(edit.range("range", sheet), edit.integer("change")));
        define("freeze", "rows", (edit, sheet) -> new SheetEdit.Freeze(sheet, edit.integer("rows")));
        define("renameSheet", "name", (edit, sheet) -> new SheetEdit.Rename(sheet, edit.text("name")));
        define("deleteSheet", "", (edit, sheet) -> new SheetEdit.Delete(sheet));
        define(
                "slider",
                "cell min max step",
                (edit, sheet) -> new SheetEdit.MakeSlider(
                        edit.cell("cell", sheet),
                        edit.number("min"),
                        edit.number("max"),
                        edit.text("step", "").isBlank()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(edit.number("step"))));
        define("dismissHint", "key", (edit, sheet) -> new Edit.Dismiss(edit.text("key")));
        define("paste", "cell text separator decimal", PastedTable::of);
        define(
                "array",
                "range input",
                (edit, sheet) -> new Edit.EnterArray(edit.range("range", sheet), edit.text("input")));
        define("redraw", "", (edit, sheet) -> workbook -> workbook.withSeed(workbook.seed() + 1));
        define("applyFit", RequestedFit.FIELDS + " values", RequestedFit::applying);
        define(
                "growthSheet",
                "range model",
                (edit, sheet) ->
                        workbook -> new GrowthModels(Values.of(workbook), Fields.parseRanges(edit.text("range"), sheet))
                                .added(edit.text("model")));
        define("saveSet", "title note", (edit, sheet) -> new SetEdit.Save(edit.text("title"), edit.text("note", "")));
        define(
                "changeSet",
                "name title note place",
                (edit, sheet) -> new SetEdit.Change(
                        edit.text("name"),
                        Optional.of("title").filter(edit::has).map(edit::text),
                        Optional.of("note").filter(edit::has).map(edit::text),
                        edit.has("place") ? OptionalInt.of(edit.integer("place")) : OptionalInt.empty()));
        define("deleteSet", "name", (edit, sheet) -> new SetEdit.Delete(edit.text("name")));
        define(
                "addSets",
                "text separator decimal",
                (edit, sheet) -> workbook ->
                        new SetEdit.Add(SetTable.read(workbook, PastedTable.table(edit))).applyTo(workbook));
        define("title", "title", (edit, sheet) -> new Edit.Retitle(edit.text("title")));
        define("addSheet", "name", (edit, sheet) -> new Edit.AddSheet(edit.text("name")));
        define(
                "defineName",
                "name range",
                (edit, sheet) -> new Edit.DefineName(edit.text("name"), edit.range("range", sheet)));
        define("chart", "index range style title x y gridlines series", RequestedChart::new);
        define("deleteChart", "index", (edit, sheet) -> new Edit.DeleteChart(edit.integer("index")));
        define(
                "cobwebSheet",
                "cell",
                (edit, sheet) -> workbook ->
                        AnalysisSheets.withCobweb(workbook, Model.at(Values.of(workbook), edit.cell("cell", sheet))));
        define("sweepSheet", "cell parameter from to", RequestedEdit::sweepSheet);
    }

    private static void define(String name, String fields, Reader reader) {
        OPERATIONS.put(name, new Operation(List.of(("op sheet " + fields).split(" ")), reader));
    }

    private static Edit sweepSheet(Fields edit, String sheet) {
        return workbook -> {
            Values values = Values.of(workbook);
            Model model = Model.at(values, edit.cell("cell", sheet));
            SheetCell parameter =
                    workbook.locate(edit.cell("parameter", sheet).asRange()).cell(0);
            return AnalysisSheets.withSweep(
                    values, model, model.sweep(parameter, edit.number("from"), edit.number("to")));
        };
    }

    private static Edit shift(SheetRange cells, boolean rows, int sign) {
        CellRange range = cells.range();
        if (rows ? range.rows() == CellAddress.ROWS : range.columns() == CellAddress.COLUMNS) {
            throw new Refusal("That is every " + (rows ? "row" : "column")
                    + " of the sheet. Select only the ones that you mean.");
        }
        return new Shift(
                cells.sheet(), rows, rows ? range.top() : range.left(), sign * (rows ? range.rows() : range.columns()));
    }

    private static Edit fill(Fields edit, String sheet) {
        SheetRange from = edit.range("from", sheet);
        SheetRange to = edit.range("to", from.sheet());
        if (!from.sheet().equalsIgnoreCase(to.sheet())) {
            throw new Refusal("A fill stays on one sheet. Give “from” and “to” on the same one.");
        }
        return new Edit.Fill(from.sheet(), from.range(), to.range());
    }

    @Override
    public Workbook applyTo(Workbook workbook) {
        return read(workbook.sheet(fields.text("sheet", workbook.sheets().get(0).name()))
                        .name())
                .applyTo(workbook);
    }

    /** Remarks are about what was typed, whichever sheet it went to. */
    @Override
    public List<String> remarks() {
        return read("").remarks();
    }

    private Edit read(String sheet) {
        Operation operation = OPERATIONS.get(fields.text("op"));
        if (operation == null) {
            throw new Refusal(Refusal.quote(fields.text("op")) + " is not an edit. Use "
                    + String.join(", ", OPERATIONS.keySet()) + ", or undo, redo or reset in a request of its own.");
        }
        return operation.reader().read(fields.allowing(operation.fields().toArray(String[]::new)), sheet);
    }
}
