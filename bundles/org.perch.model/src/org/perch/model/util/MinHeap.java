package org.perch.model.util;

/** A binary heap of the numbers below a capacity, each at most once, with keys that can fall. */
public final class MinHeap {
  private final int[] items;
  private final double[] keys;

  /** One more than an item's index in the heap, so that 0 means absent. */
  private final int[] slots;

  private int size;

  /** An empty heap for the items from 0 to {@code capacity - 1}. */
  public MinHeap(int capacity) {
    items = new int[capacity];
    keys = new double[capacity];
    slots = new int[capacity];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds an item, or lowers its key. A key above its present one is ignored. */
  public void push(int item, double key) {
    int at = slots[item] - 1;
    if (at < 0) {
      at = size++;
    } else if (key >= keys[at]) {
      return;
    }
    while (at > 0 && keys[(at - 1) >> 1] > key) {
      int parent = (at - 1) >> 1;
      place(at, items[parent], keys[parent]);
      at = parent;
    }
    place(at, item, key);
  }

  /** The least key. The heap must not be empty. */
  public double peekKey() {
    return keys[0];
  }

  /** Removes and returns the item with the least key. */
  public int pop() {
    int top = items[0];
    slots[top] = 0;
    size--;
    if (size > 0) {
      double key = keys[size];
      int at = 0;
      for (int child = 1; child < size; child = 2 * at + 1) {
        if (child + 1 < size && keys[child + 1] < keys[child]) {
          child++;
        }
        if (keys[child] >= key) {
          break;
        }
        place(at, items[child], keys[child]);
        at = child;
      }
      place(at, items[size], key);
    }
    return top;
  }

  public void clear() {
    while (size > 0) {
      slots[items[--size]] = 0;
    }
  }

  private void place(int at, int item, double key) {
    items[at] = item;
    keys[at] = key;
    slots[item] = at + 1;
  }
}
