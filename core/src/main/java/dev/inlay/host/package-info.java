/**
 * The plugins of a running engine. Those on the class path and those dropped into the plugins
 * folder appear in one registry, {@link dev.inlay.host.Plugins}, which also says why any was
 * refused.
 */
@NullMarked
package dev.inlay.host;

import org.jspecify.annotations.NullMarked;
