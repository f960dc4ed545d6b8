package filldown.formula;

/** What a part of a formula stands for: one value, or a table of them. */
sealed interface Operand permits Value, Table {}
