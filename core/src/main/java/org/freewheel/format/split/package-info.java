/** Cuts files of reads at record boundaries, so that their parts can be read at once. */
@Internal
@NullMarked
package org.freewheel.format.split;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
