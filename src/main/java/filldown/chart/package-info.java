/** Pictures: turns a chart's cells, or any other numbers, into a PNG and a description in words. */
package filldown.chart;
