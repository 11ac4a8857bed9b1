/** The sequence graph and walks on it. */
@Internal
@NullMarked
package org.freewheel.graph;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
