package filldown.workbook;

import filldown.formula.CellAddress;
import filldown.formula.Formula;
import java.util.regex.Pattern;

/** A name that formulas can use in place of a reference. Its formula is read as if it stood in A1. */
public record DefinedName(String name, Formula formula) {
    private static final Pattern LEGAL = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]{0,254}");
    /** Excel also reserves what would be a reference in its R1C1 notation, which includes plain r and c. */
    private static final Pattern RESERVED = Pattern.compile("(?i)(R\\d*)?(C\\d*)?|TRUE|FALSE|_xl.*");

    public DefinedName {
        if (!LEGAL.matcher(name).matches()) {
            throw new Refusal(Refusal.quote(name) + " cannot be a name. Start with a letter, and use no spaces.");
        } else if (RESERVED.matcher(name).matches() || CellAddress.parse(name).isPresent()) {
            throw new Refusal("Excel reads " + Refusal.quote(name) + " as a reference or a word of its own, so it"
                    + " cannot be a name. Try " + name.replaceFirst("^_", "") + "_ instead.");
        }
    }
}
