package filldown.formula;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A parsed formula, free of any one cell: {@code =A1} in B1 and {@code =A2} in B2 are equal. */
public record Formula(Expr root) {
    /**
     * Parses what was typed into the cell at {@code origin}, with or without the leading {@code =}.
     *
     * @throws SyntaxException with the position of the fault in {@code text}
     */
    public static Formula parse(String text, CellAddress origin) {
        return new Formula(Parser.formula(text, origin));
    }

    /** The text that the formula bar shows in the cell at {@code origin}, from the {@code =} on. */
    public String print(CellAddress origin) {
        return "=" + new Printer(origin, Printer.Spelling.TYPED).print(root);
    }

    /** The text for an .xlsx file: no {@code =}, and newer functions carry their prefix. */
    public String printForFile(CellAddress origin) {
        return new Printer(origin, Printer.Spelling.FILE).print(root);
    }

    public List<Expr.Reference> references() {
        return root.find(Expr.Reference.class);
    }

    /** Whether every reference stays on the sheet when this formula stands at {@code origin}. */
    public boolean fitsAt(CellAddress origin) {
        return references().stream().allMatch(reference -> reference.existsFrom(origin));
    }

    /** This formula for the cell at {@code origin}, with {@code #REF!} for each reference that left the sheet. */
    public Formula placedAt(CellAddress origin) {
        Expr lost = new Expr.Literal(Value.error(ErrorCode.REF));
        return new Formula(root.rewrite(
                node -> node instanceof Expr.Reference reference && !reference.existsFrom(origin) ? lost : node));
    }

    /**
     * The share of {@code cell} in this formula, entered in the first cell of {@code block} as an array over it.
     * In a single cell, one that means the same without being an array stays as it is.
     */
    public Formula elementAt(CellRange block, CellAddress cell) {
        if (block.size() == 1 && !new ArrayUse(name -> true).spreads(root)) {
            return this;
        }
        int row = cell.row() - block.top();
        int column = cell.column() - block.left();
        UnaryOperator<Corner> recounted = corner -> new Corner(
                corner.row() - (corner.rowFixed() ? 0 : row),
                corner.rowFixed(),
                corner.column() - (corner.columnFixed() ? 0 : column),
                corner.columnFixed());
        Expr inner = root.rewrite(node -> node instanceof Expr.Reference reference
                ? new Expr.Reference(
                        reference.sheet(), recounted.apply(reference.first()), recounted.apply(reference.last()))
                : node);
        return new Formula(new Expr.Element(inner, row, column, block.rows(), block.columns()));
    }

    /**
     * Whether a range is worked through cell by cell inside a function, as in {@code SUM((A1:A9-B1:B9)^2)}. A file
     * must mark such a formula as an array formula, or Excel would take one cell from each range.
     *
     * @param namesRange tells which defined names stand for more than one cell
     */
    public boolean worksOnArrays(Predicate<String> namesRange) {
        return new ArrayUse(namesRange).foundIn(root, false);
    }
}
