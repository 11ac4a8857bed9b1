/** The command line. */
@Internal
@NullMarked
package org.freewheel.cli;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
