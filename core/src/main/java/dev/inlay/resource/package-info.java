/**
 * Loading. A scene lists what it needs in its {@link dev.inlay.resource.Loader} and gets a {@link
 * dev.inlay.resource.Resource} for each, which holds the value once worker threads have read it.
 */
@NullMarked
package dev.inlay.resource;

import org.jspecify.annotations.NullMarked;
