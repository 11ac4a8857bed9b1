/** The jobs that write reads: filter and convert. */
@Internal
@NullMarked
package org.freewheel.spark.filter;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
