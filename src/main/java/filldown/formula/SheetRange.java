package filldown.formula;

import java.util.Objects;
import java.util.Optional;

/** A range on a named sheet. */
public record SheetRange(String sheet, CellRange range) {
    /** Reads {@code B5:B45} or {@code 'My data'!B5:B45}, taking {@code defaultSheet} where the text names none. */
    public static Optional<SheetRange> parse(String text, String defaultSheet) {
        return Parser.reference(text)
                .map(reference -> new SheetRange(
                        Objects.requireNonNullElse(reference.sheet(), defaultSheet),
                        reference.resolve(CellAddress.A1)));
    }

    public boolean contains(SheetCell cell) {
        return sheet.equalsIgnoreCase(cell.sheet()) && range.contains(cell.address());
    }

    public SheetCell cell(int index) {
        return new SheetCell(sheet, range.cell(index));
    }

    /** This range with every {@code $} set, as names and charts in a file refer to it. */
    public Formula asFormula() {
        return new Formula(new Expr.Reference(sheet, Corner.fixed(range.first()), Corner.fixed(range.last())));
    }

    @Override
    public String toString() {
        return Printer.sheetPrefix(sheet) + range;
    }
}
