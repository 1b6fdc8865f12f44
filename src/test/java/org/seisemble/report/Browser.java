package org.seisemble.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium for tests of report pages. Both programs are named to Selenium by path, so it
 * never starts Selenium Manager, the part that downloads browsers and sends statistics.
 */
public final class Browser implements AutoCloseable {
  /**
   * Held so that its level lasts: Selenium warns about DevTools bindings that are not used here.
   */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private static final ObjectMapper JSON = new ObjectMapper();

  private final ChromeDriver driver;
  private String address = "";

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  /** Starts the browser on PATH. Without one the calling test is skipped, or fails if CI=true. */
  public static Browser start() {
    Optional<File> chromium =
        onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "chromium and chromedriver are not both on PATH";
      if ("true".equals(System.getenv("CI"))) {
        throw new AssertionError("Browser tests must run when CI=true, but " + reason);
      }
      System.out.println("Skipping the browser tests: " + reason + ".");
      Assumptions.abort(reason);
    }
    SELENIUM_LOG.setLevel(Level.SEVERE);
    var service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.orElseThrow()).build();
    return new Browser(new ChromeDriver(service, options(chromium.orElseThrow())));
  }

  /** Opens a report and checks that its script ran to the end. */
  public void open(Path page) {
    address = page.toUri().toString();
    driver.get("about:blank");
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(address);
    assertThat(driver.findElement(By.tagName("html")).getDomAttribute("data-drawn"))
        .withFailMessage(() -> "the page's script did not finish: " + consoleErrors())
        .isEqualTo("true");
  }

  /** Returns the console's errors and warnings since the page opened or the last call. */
  public List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Returns what the page asked for, besides itself, since it opened or the last call. */
  public List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(Browser::event)
        .filter(event -> event.path("method").asText().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asText())
        .filter(url -> !url.equals(address) && !url.startsWith("data:"))
        .toList();
  }

  /** Returns Selenium's handle on the browser. */
  public ChromeDriver driver() {
    return driver;
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static ChromeOptions options(File chromium) {
    var options = new ChromeOptions();
    options.setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--force-color-profile=srgb",
        "--window-size=1366,900");
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    var logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  private static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program).getAbsoluteFile())
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  private static JsonNode event(LogEntry entry) {
    try {
      return JSON.readTree(entry.getMessage()).path("message");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
