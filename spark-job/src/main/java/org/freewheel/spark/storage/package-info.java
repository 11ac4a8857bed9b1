/** Files on local disk or behind Hadoop URIs, and output that appears whole or not at all. */
@Internal
@NullMarked
package org.freewheel.spark.storage;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
