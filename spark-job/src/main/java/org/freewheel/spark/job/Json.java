package org.freewheel.spark.job;

import com.google.gson.GsonBuilder;
import java.util.Map;

/** JSON text from maps, lists, strings and numbers. */
public final class Json {
  private Json() {}

  public static String of(Map<String, ?> fields) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(fields)
        + "\n";
  }
}
