package filldown.exchange;

import filldown.workbook.Refusal;
import java.util.Map;

/**
 * How a text table is to be read. What is empty is told from the text itself.
 *
 * @param separator {@code tab}, {@code semicolon}, {@code comma}, {@code bar}, {@code space} or {@code none}
 * @param decimal {@code point} or {@code comma}
 * @param encoding such as {@code windows-1250}
 */
public record Reading(String separator, String decimal, String encoding) {
    public static final Reading ANY = new Reading("", "", "");

    public Reading {
        if (!separator.matches("|tab|semicolon|comma|bar|space|none")) {
            throw new Refusal("The separator must be tab, semicolon, comma, bar, space or none.");
        } else if (!decimal.matches("|point|comma")) {
            throw new Refusal("The decimal mark must be point or comma.");
        }
    }

    /**
     * Something that could be read in another way.
     *
     * @param taken says which reading was taken
     * @param option the part of a {@link Reading} that switches it
     * @param others its other values, each with its words for a button
     */
    public record Doubt(String taken, String option, Map<String, String> others) {}
}
