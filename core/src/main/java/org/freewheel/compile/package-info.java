/** Turns a sequence graph into a Wheeler automaton. */
@Internal
@NullMarked
package org.freewheel.compile;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
