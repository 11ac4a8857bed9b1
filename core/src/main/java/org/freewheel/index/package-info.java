/** The succinct index and its file. */
@Internal
@NullMarked
package org.freewheel.index;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
