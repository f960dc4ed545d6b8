/** Where workbooks come from: the catalogue of lessons, read from text files, and equations as a slide has them. */
package filldown.lesson;
