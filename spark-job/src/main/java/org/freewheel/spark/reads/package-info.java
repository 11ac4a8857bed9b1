/** Reads from files of every format, as a Spark table or as one local stream. */
@Internal
@NullMarked
package org.freewheel.spark.reads;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
