/** Finds the slips that every class makes in a sheet, explains them, and offers the edits that mend them. */
package filldown.coach;
