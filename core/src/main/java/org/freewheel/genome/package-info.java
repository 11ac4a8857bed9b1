/** Genomes as sequence graphs, and the coordinates that users know them by. */
@Internal
@NullMarked
package org.freewheel.genome;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
