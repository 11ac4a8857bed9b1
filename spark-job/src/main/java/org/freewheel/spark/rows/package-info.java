/** Result rows, as text and as Parquet. Nothing here needs Spark. */
@Internal
@NullMarked
package org.freewheel.spark.rows;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
