package org.perch.planning.result;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** One object of each type, which solvers keep between their runs. Any thread may use it. */
public final class Memory {
  private final Map<Class<?>, Object> objects = new HashMap<>();

  /** The object of a type. The first call makes it. */
  public synchronized <T> T get(Class<T> type, Supplier<T> maker) {
    // Not computeIfAbsent: a maker may ask for another object.
    Object value = objects.get(type);
    if (value == null) {
      value = maker.get();
      objects.put(type, value);
    }
    return type.cast(value);
  }

  /** Forgets all, as after a run that went wrong. */
  public synchronized void clear() {
    objects.clear();
  }
}
