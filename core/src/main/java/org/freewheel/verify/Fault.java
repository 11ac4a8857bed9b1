package org.freewheel.verify;

/** Something that is wrong with an index. {@link IndexCheck} adds the file's name. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  Fault(String cause) {
    super(cause);
  }

  static void unless(boolean sound, String cause) {
    if (!sound) {
      throw new Fault(cause);
    }
  }
}
