package org.beerpath.io.internal.hours;

/** A text of opening hours is malformed, or does not say for certain when a store is open. */
final class NotUnderstoodException extends Exception {
  private static final long serialVersionUID = 1;

  private NotUnderstoodException(String cause) {
    super(cause, null, false, false);
  }

  static NotUnderstoodException because(String cause) {
    return new NotUnderstoodException(cause);
  }

  static void refuseIf(boolean condition, String cause) throws NotUnderstoodException {
    if (condition) {
      throw because(cause);
    }
  }
}
