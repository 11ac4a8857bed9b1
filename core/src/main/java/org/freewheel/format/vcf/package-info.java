/** Reading VCF. */
@Internal
@NullMarked
package org.freewheel.format.vcf;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
