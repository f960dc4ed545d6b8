/** Least squares and goal seek over whatever a workbook's cells calculate. {@code docs/fitting.md} gives the methods. */
package filldown.fit;
