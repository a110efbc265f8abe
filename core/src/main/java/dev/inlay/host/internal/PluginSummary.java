package dev.inlay.host.internal;

import java.util.List;

/**
 * What a plugin adds, and what looks wrong in how its jar was put together, for its author.
 *
 * @param additions lines such as {@code "noise: perlin"}
 */
public record PluginSummary(List<String> additions, List<String> warnings) {}
