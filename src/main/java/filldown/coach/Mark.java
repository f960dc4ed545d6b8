package filldown.coach;

/**
 * The verdict on a student's sheet. It tells neither a formula nor a value of the solution.
 *
 * @param cell the first that differs; empty where the sheet passed, or is laid out differently
 * @param slip a word or two for the kind of slip; empty where it passed
 */
public record Mark(boolean passed, String cell, String slip, String message) {}
