/** Generalized automata, their Wheeler axioms and the search for an order. */
@Internal
@NullMarked
package org.freewheel.automaton;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
