package org.freewheel.cli;

import org.freewheel.compile.CompileOptions;
import org.freewheel.search.SearchOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values that must lie in a range. */
final class Numbers {
  private Numbers() {}

  /** From 1 up. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return wholeNumber(text, Integer.MAX_VALUE, "a whole number of 1 or more");
    }
  }

  /** From 1 up, or {@code all}. */
  static final class Limit implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return text.equalsIgnoreCase("all")
          ? SearchOptions.ALL
          : wholeNumber(text, Integer.MAX_VALUE, "a whole number of 1 or more, or 'all'");
    }
  }

  /** A stride that the compiler supports. */
  static final class Stride implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int most = CompileOptions.MAX_STRIDE;
      return wholeNumber(text, most, "a whole number from 1 to " + most);
    }
  }

  /** From 0 to 1. */
  static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = text.matches("\\d*\\.?\\d+([eE]-?\\d+)?") ? Double.parseDouble(text) : -1;
      if (value < 0 || value > 1) {
        throw refusal(text, "a number from 0 to 1");
      }
      return value;
    }
  }

  private static int wholeNumber(String text, int most, String expected) {
    long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    if (value < 1 || value > most) {
      throw refusal(text, expected);
    }
    return (int) value;
  }

  private static TypeConversionException refusal(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }
}
