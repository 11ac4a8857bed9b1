/** Pictures of small automata. */
@Internal
@NullMarked
package org.freewheel.draw;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
