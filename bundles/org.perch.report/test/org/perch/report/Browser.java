package org.perch.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Headless Chromium behind chromedriver, by the WebDriver protocol. It can resolve no host name.
 */
final class Browser implements AutoCloseable {
  /** In centimetres. */
  static final Map<String, Double> A4 = Map.of("width", 21.0, "height", 29.7);

  static final Map<String, Double> LETTER = Map.of("width", 21.59, "height", 27.94);

  private static final Pattern PAGE = Pattern.compile("/Type /Page\\b");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern PORT = Pattern.compile("successfully on port (\\d+)");
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--no-sandbox",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--window-size=1280,1700",
          "--no-proxy-server",
          "--disable-background-networking",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private String address;

  static Optional<Path> findDriver() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of(Path.of(folder, "chromedriver"), Path.of(folder, "chromedriver.exe")))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program) throws IOException {
    driver =
        new ProcessBuilder(program.toString(), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Matcher port =
          driver
              .inputReader()
              .lines()
              .map(PORT::matcher)
              .filter(Matcher::find)
              .findFirst()
              .orElseThrow();
      address = "http://127.0.0.1:" + port.group(1) + "/session";
      Map<String, ?> wanted =
          Map.of(
              "goog:chromeOptions",
              Map.of("args", FLAGS),
              "goog:loggingPrefs",
              Map.of("browser", "SEVERE"));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (RuntimeException e) {
      driver.destroy();
      throw e;
    }
  }

  void open(Path page) {
    post("/url", Map.of("url", page.toUri().toString()));
  }

  /** Runs the body of a function in the page, and gives what it returns. */
  JsonNode run(String script, Object... arguments) {
    return post("/execute/sync", Map.of("script", script, "args", arguments));
  }

  /** The text of all matching elements that are displayed, with single spaces. */
  String text(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].filter((e) =>"
            + " e.checkVisibility()).map((e) => e.innerText).join(' ')";
    return run(script, selector).asText().replaceAll("[\\s\\h]+", " ").strip();
  }

  void click(String selector) {
    post(element(selector) + "/click", Map.of());
  }

  void type(String selector, String text) {
    post(element(selector) + "/clear", Map.of());
    post(element(selector) + "/value", Map.of("text", text));
  }

  /** Clicks with the mouse at a point of the window. */
  void clickAt(int x, int y) {
    List<?> steps =
        List.of(
            Map.of("type", "pointerMove", "x", x, "y", y),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
  }

  /** Prints on paper of a size, and counts the pages. */
  long pages(Map<String, Double> paper) {
    byte[] pdf = Base64.getDecoder().decode(post("/print", Map.of("page", paper)).asText());
    return PAGE.matcher(new String(pdf, StandardCharsets.ISO_8859_1)).results().count();
  }

  /** Makes the window that of a small phone, or its own again. */
  void actAsPhone(boolean on) {
    Map<String, ?> screen =
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true);
    post(
        "/goog/cdp/execute",
        Map.of(
            "cmd",
            on ? "Emulation.setDeviceMetricsOverride" : "Emulation.clearDeviceMetricsOverride",
            "params",
            on ? screen : Map.of()));
  }

  /** What was logged since the last call: script errors and failed requests. */
  List<String> takeLog() {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  private String element(String selector) {
    return "/element/"
        + post("/element", Map.of("using", "css selector", "value", selector))
            .elements()
            .next()
            .asText();
  }

  private JsonNode post(String path, Map<String, ?> body) {
    return send("POST", path, JSON.valueToTree(body).toString());
  }

  private JsonNode send(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(Duration.ofMinutes(2))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    if (response.statusCode() != 200) {
      throw new IllegalStateException(path + ": " + response.body());
    }
    try {
      return JSON.readTree(response.body()).get("value");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      send("DELETE", "", "");
    } finally {
      driver.destroy();
    }
  }
}
