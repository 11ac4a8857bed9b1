package org.freewheel.genome;

import java.util.Locale;
import org.freewheel.base.BadInputException;

/** Valid input whose graph would need far more links than the input's size suggests. */
public final class TooManyLinksException extends BadInputException {
  private static final long serialVersionUID = 1;

  TooManyLinksException(String cause, LinkBudget budget, String remedy) {
    super(
        String.format(
            Locale.ROOT,
            "%s need more than the limit of %,d links; %s",
            cause,
            budget.limit(),
            remedy));
  }
}
