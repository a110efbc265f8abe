package dev.inlay.plugin.internal;

/** The engine's listener to an import, which knows where the importers came from. */
public interface HostListener {
  /** What to add to the message when no importer reads a file, such as where plugins are kept. */
  String noImporterHint();
}
