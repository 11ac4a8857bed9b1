/** Automata in Graphviz's DOT language. */
@Internal
@NullMarked
package org.freewheel.format.dot;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
