package dev.inlay.host;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test with its plugins as dependencies, packed into the game's jar, and dropped in. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(names = {"DEPENDENCY", "PACKED", "DROPPED_IN"})
@interface EachWay {}
