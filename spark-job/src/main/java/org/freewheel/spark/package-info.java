/**
 * Freewheel on DataFrames, for notebooks and applications. Start at {@link
 * org.freewheel.spark.FreewheelIndex}. No signature has a Scala type, so all can be called from
 * Java, Scala and, through Py4J, Python. The packages below this one are internal.
 */
@NullMarked
package org.freewheel.spark;

import org.jspecify.annotations.NullMarked;
