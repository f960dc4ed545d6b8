/** The program's entry point. {@code docs/architecture.md} describes the packages under it. */
package filldown;
