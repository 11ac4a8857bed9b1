package org.freewheel.format.gfa;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;

/**
 * A checked GFA file. Of its paths, which can be far larger than the graph, only the reference is
 * kept.
 *
 * @param links those of L lines and those that paths take
 * @param visitOrder the segments on paths, as they are first visited
 * @param linesIgnored by their type
 */
public record Gfa(
    Segments segments,
    GfaLinks links,
    List<GfaPath> reference,
    IntList visitOrder,
    long pathCount,
    Map<String, Long> linesIgnored) {}
