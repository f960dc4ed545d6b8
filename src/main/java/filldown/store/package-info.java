/** Keeps workbooks and their undo history in a database, and knows who may change them. */
package filldown.store;
