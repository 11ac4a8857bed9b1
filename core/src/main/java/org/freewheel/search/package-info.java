/** Intervals, locations and maximal matches. */
@Internal
@NullMarked
package org.freewheel.search;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
