package dev.inlay.tiled.internal;

/** The keys of the asset's options. Those that end in a dot are followed by a name. */
public final class OptionKeys {
  public static final String CONVENTIONS = "conventions";
  public static final String PROJECT = "project";
  public static final String SOLID = "solid.";
  public static final String PATH = "path.";
  public static final String PATTERN = "pattern.";

  private OptionKeys() {}
}
