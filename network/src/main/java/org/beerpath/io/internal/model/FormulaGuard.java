package org.beerpath.io.internal.model;

/**
 * The apostrophe that keeps a spreadsheet from running a cell as a formula, as in {@code '@pub}.
 * Our own CSV files have it, and come back as input.
 */
public final class FormulaGuard {
  private FormulaGuard() {}

  /** A cell without its guard, if it has one. */
  public static String remove(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** The other id that a cell may mean: the same without a guard, or with one. */
  static String toggle(String id) {
    return isFormula(id) ? "'" + id : remove(id);
  }

  private static boolean isFormula(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0;
  }
}
