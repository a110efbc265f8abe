/** The programs that {@code build-support/check-compatibility} runs beside a release's jars. */
@NullMarked
package dev.inlay.compatibility;

import org.jspecify.annotations.NullMarked;
