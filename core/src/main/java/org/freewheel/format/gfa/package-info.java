/** Reading GFA 1. */
@Internal
@NullMarked
package org.freewheel.format.gfa;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
