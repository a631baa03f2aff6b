package org.perch.io;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Damages a sound file in seeded ways. A reader must take each copy, or refuse it with an {@link
 * InputException} that names a file, and do so within a cap on time and memory. {@code
 * -Dperch.fuzz=50} runs fifty times as many rounds.
 */
public final class Fuzzer {
  private static final long MOST_NANOSECONDS = 5_000_000_000L;
  private static final long MOST_BYTES = 256L << 20;
  private static final int[] NUMBERS = {
    0,
    1,
    -1,
    0x7F,
    0x7FFF,
    0xFFFF,
    1 << 24,
    1 << 30,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0x7FF80000
  };
  private static final List<String> WORDS =
      List.of(
          "[",
          "]",
          "[]",
          "{}",
          "<",
          ">",
          "</a>",
          "&x;",
          "\"",
          ",",
          " ",
          "\n",
          "-",
          "null",
          "NaN",
          "1e999",
          "99999999999",
          "\0");

  /** What reads a damaged copy. */
  public interface Subject {
    void read(byte[] bytes) throws Exception;
  }

  private Fuzzer() {}

  /** Fails unless the sound file is read, and some of its damaged copies are refused. */
  public static void run(byte[] sound, long seed, int rounds, Subject subject) throws Exception {
    // This also loads the reader's libraries, which would count against the first round.
    subject.read(sound.clone());
    int all = rounds * Integer.getInteger("perch.fuzz", 1);
    int refused =
        assertTimeoutPreemptively(
            Duration.ofSeconds(120L + all / 10),
            () -> {
              int count = 0;
              Random random = new Random(seed);
              for (int round = 0; round < all; round++) {
                count +=
                    isRefused(damage(sound, random), subject, "seed " + seed + ", round " + round)
                        ? 1
                        : 0;
              }
              return count;
            });
    assertTrue(refused > 0, "No damage was ever noticed");
  }

  private static boolean isRefused(byte[] copy, Subject subject, String round) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long time = thread.getCurrentThreadCpuTime();
    long memory = thread.getCurrentThreadAllocatedBytes();
    boolean refused = false;
    try {
      subject.read(copy);
    } catch (InputException e) {
      refused = true;
      assertTrue(
          !e.finding().location().file().isEmpty(), round + " names no file: " + e.getMessage());
    } catch (Exception | StackOverflowError | OutOfMemoryError e) {
      throw new AssertionError(round + " crashed", e);
    }
    assertTrue(
        thread.getCurrentThreadCpuTime() - time < MOST_NANOSECONDS, round + " took too long");
    assertTrue(
        thread.getCurrentThreadAllocatedBytes() - memory < MOST_BYTES,
        round + " took too much memory");
    return refused;
  }

  private static byte[] damage(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 4; left--) {
      int at = spot(bytes, random);
      int end = Math.min(bytes.length, at + 1 + random.nextInt(40));
      switch (random.nextInt(10)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1, 2 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 3 -> bytes[at] = (byte) random.nextInt();
        case 4, 5 ->
            ByteBuffer.wrap(bytes)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(
                    random.nextBoolean() ? at : at & ~3, NUMBERS[random.nextInt(NUMBERS.length)]);
        case 6 -> bytes = splice(bytes, at, end, new byte[0]);
        case 7 ->
            bytes =
                splice(
                    bytes,
                    at,
                    at,
                    new String(bytes, at, end - at, StandardCharsets.ISO_8859_1)
                        .repeat(1 + random.nextInt(200))
                        .getBytes(StandardCharsets.ISO_8859_1));
        default ->
            bytes =
                splice(
                    bytes,
                    at,
                    at + random.nextInt(4),
                    WORDS.get(random.nextInt(WORDS.size())).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes;
  }

  /** A place four bytes or more from the end, and seldom in the zeros that pad a binary file. */
  private static int spot(byte[] bytes, Random random) {
    int at = 0;
    for (int tries = 0; tries < 20; tries++) {
      at = random.nextInt(bytes.length - 3);
      if (ByteBuffer.wrap(bytes).getInt(at) != 0) {
        break;
      }
    }
    return at;
  }

  private static byte[] splice(byte[] bytes, int from, int to, byte[] inserted) {
    return ByteBuffer.allocate(bytes.length - (to - from) + inserted.length)
        .put(bytes, 0, from)
        .put(inserted)
        .put(bytes, to, bytes.length - to)
        .array();
  }
}
