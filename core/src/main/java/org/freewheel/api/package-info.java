/**
 * Builds, indexes and queries Wheeler automata without Spark. Start from {@link
 * org.freewheel.api.AutomatonBuilder} or {@link org.freewheel.api.WheelerAutomaton#readDot}.
 */
@NullMarked
package org.freewheel.api;

import org.jspecify.annotations.NullMarked;
