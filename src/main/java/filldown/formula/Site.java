package filldown.formula;

/** The cell whose formula is being evaluated. Errors that begin there are worded here. */
record Site(SheetCell cell) {
    private static final int QUOTED_LENGTH = 30;

    /** {@code reason} is a sentence in which the first {@code {}} stands for this cell. */
    Value.Err error(ErrorCode code, String reason) {
        int slot = reason.indexOf("{}");
        return new Value.Err(code, cell, reason.substring(0, slot) + cell.address() + reason.substring(slot + 2));
    }

    Failure failure(ErrorCode code, String reason) {
        return new Failure(error(code, reason));
    }

    Failure overflow() {
        return failure(ErrorCode.NUM, "The result in {} is too large. The largest number is about 1.8E+308.");
    }

    /** A part of the formula as the student wrote it. A lone cell loses its {@code $}, as it does in speech. */
    String quote(Expr part) {
        String text = new Printer(cell.address(), Printer.Spelling.TYPED).print(part);
        return part instanceof Expr.Reference ? text.replace("$", "") : text;
    }

    /** The number that {@code value} stands for, where {@code source} is the part of the formula that gave it. */
    double number(Value value, Expr source) {
        double number = Coercion.toNumber(Coercion.orFail(value));
        if (Double.isNaN(number)) {
            String text = "the text “" + abbreviate(value.plainText()) + "”";
            String found = source instanceof Expr.Reference ? quote(source) + " holds " + text : "it got " + text;
            throw failure(ErrorCode.VALUE, "{} needs a number, but " + found + ".");
        }
        return number;
    }

    static String abbreviate(String text) {
        return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "…";
    }
}
