/** Bit vectors, packed arrays and monotone sequences. */
@Internal
@NullMarked
package org.freewheel.succinct;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
