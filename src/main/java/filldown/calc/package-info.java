/** Workbook in, values out: calculates every formula once, in dependency order, without recursion over cells. */
package filldown.calc;
