package org.freewheel.testing;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Has Spark cut even the small files of a test into several tasks. */
public final class SmallSplits implements BeforeEachCallback, AfterEachCallback {
  private static final String SETTING = "spark.sql.files.openCostInBytes";

  @Override
  public void beforeEach(ExtensionContext context) {
    TestSpark.session().conf().set(SETTING, 1);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestSpark.session().conf().unset(SETTING);
  }
}
