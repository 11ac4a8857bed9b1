/** Small tools that every other package uses. */
@Internal
@NullMarked
package org.freewheel.base;

import org.jspecify.annotations.NullMarked;
