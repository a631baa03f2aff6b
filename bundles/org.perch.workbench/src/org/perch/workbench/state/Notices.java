package org.perch.workbench.state;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** How background work and the map speak to the user. The window plugs itself in. */
public final class Notices {
  private Consumer<String> status = text -> {};
  private Consumer<String> pointer = text -> {};
  private BiConsumer<String, Throwable> alarm = (title, failure) -> {};

  /** Says where news and the pointer's position are shown. */
  public void showIn(Consumer<String> newStatus, Consumer<String> newPointer) {
    status = newStatus;
    pointer = newPointer;
  }

  /** Says who reports failures. */
  public void onFailure(BiConsumer<String, Throwable> value) {
    alarm = value;
  }

  /** Tells of something in passing. */
  public void say(String text) {
    status.accept(text);
  }

  /** Tells where on the map the pointer is. */
  public void pointAt(String position) {
    pointer.accept(position);
  }

  /** Tells that something which the user asked for has failed. */
  public void fail(String title, Throwable failure) {
    alarm.accept(title, failure);
  }
}
