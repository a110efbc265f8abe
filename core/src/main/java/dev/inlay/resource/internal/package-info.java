/**
 * The engine-wide store behind every loader. It reads on worker threads, shares what several scenes
 * need, and watches files for live reload.
 */
@NullMarked
package dev.inlay.resource.internal;

import org.jspecify.annotations.NullMarked;
