/** Running on Spark: the session, the broadcast index, part files and exact counts. */
@Internal
@NullMarked
package org.freewheel.spark.job;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
