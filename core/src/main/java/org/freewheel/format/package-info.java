/** Opens files by their content, and reads lines, FASTA and FASTQ from them. */
@Internal
@NullMarked
package org.freewheel.format;

import org.freewheel.base.Internal;
import org.jspecify.annotations.NullMarked;
