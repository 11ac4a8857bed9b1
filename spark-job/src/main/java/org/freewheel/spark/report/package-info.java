/** A job's summary for people and for MultiQC. */
@Internal
@NullMarked
package org.freewheel.spark.report;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
