/** Checks of an index that go beyond its checksum. */
@Internal
@NullMarked
package org.freewheel.verify;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
