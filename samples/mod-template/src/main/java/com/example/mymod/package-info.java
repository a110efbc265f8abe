/** A mod for Inlay games. The engine installs {@link com.example.mymod.HomeFlag}. */
@NullMarked
package com.example.mymod;

import org.jspecify.annotations.NullMarked;
