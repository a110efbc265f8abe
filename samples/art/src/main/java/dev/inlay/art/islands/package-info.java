/**
 * The art of the islands sample: coasts for any outline, a forest that burns, and a flying boat.
 */
@NullMarked
package dev.inlay.art.islands;

import org.jspecify.annotations.NullMarked;
