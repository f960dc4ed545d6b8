/**
 * The pages and the JSON routes, two thin faces on the same operations. A route reads the request, calls one operation
 * and picks a view. Views are records, which the templates print.
 */
package filldown.web;
