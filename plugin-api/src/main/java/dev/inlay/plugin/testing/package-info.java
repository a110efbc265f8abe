/** What the tests of an importer need besides {@link dev.inlay.plugin.ImportRunner}. */
@NullMarked
package dev.inlay.plugin.testing;

import org.jspecify.annotations.NullMarked;
