package com.example.game;

import dev.inlay.Engine;
import java.util.List;

/** Starts the game. With {@code --live}, it reloads a file whenever that is saved. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Engine.builder()
        .title("my-game")
        .resolution(320, 180)
        .liveReload(List.of(args).contains("--live"))
        .allowAssetOverrides()
        .scene("garden", Garden::new)
        .run();
  }
}
