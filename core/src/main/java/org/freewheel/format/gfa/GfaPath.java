package org.freewheel.format.gfa;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Handles that follow one another on a named sequence, from an offset on: a P line, a W line (named
 * {@code sample#haplotype#sequence}), or one segment with rGFA tags.
 */
public record GfaPath(String name, long start, IntList handles) {}
