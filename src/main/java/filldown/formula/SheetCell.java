package filldown.formula;

/** A cell on a named sheet. */
public record SheetCell(String sheet, CellAddress address) {
    public SheetRange asRange() {
        return new SheetRange(sheet, CellRange.of(address));
    }

    @Override
    public String toString() {
        return Printer.sheetPrefix(sheet) + address;
    }
}
