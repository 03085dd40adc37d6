package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.springframework.core.io.ClassPathResource;

/** A headless Chromium, driven in a user's words. Each step waits until it can be done. */
public final class Browser implements AutoCloseable {

    private static final String AXE = axe();

    /** Only faults leave the browser, since describing and sending what has passed takes longer than the check. */
    private static final String SERIOUS_FAULTS = """
        const mild = axe._audit.rules.filter(rule => ['minor', 'moderate'].includes(rule.impact));
        const rules = Object.fromEntries(mild.map(rule => [rule.id, {enabled: false}]));
        return axe.run({rules, resultTypes: ['violations'], selectors: false}).then(results => {
          if (results.passes.length === 0) throw new Error('axe-core has checked nothing');
          return results.violations.map(rule => `${rule.id} at ${rule.nodes[0].html}`);
        });""";

    private final ChromeDriver driver;
    private final String url;

    public Browser(RunningServer server) {
        url = server.url();
        ChromeOptions options = new ChromeOptions()
                .setBinary(DebianPackages.program("chromium", "chromium").toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1280,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage")
                // Each of these spares processes, or the drawing of frames that nobody sees.
                .addArguments(
                        "--disable-extensions",
                        "--incognito",
                        "--js-flags=--no-opt --no-maglev",
                        "--in-process-gpu",
                        "--disable-software-rasterizer",
                        "--disable-smooth-scrolling",
                        "--disable-site-isolation-trials",
                        "--disable-features=BackForwardCache,RenderDocument,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,AutofillServerCommunication,OptimizationHints,Translate")
                // It reaches the test's server and nothing else, which is why it can do without the sandbox that root
                // and many containers deny it.
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-sandbox");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DebianPackages.program("chromedriver", "chromium-driver")
                                .toFile())
                        .build(),
                options);
    }

    private static String axe() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Browser open(String path) {
        driver.get(url + path);
        return this;
    }

    public Browser forgetCookies() {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        return this;
    }

    public Browser signInAs(RunningServer admin, String user) {
        return open(admin.post("/api/users/" + user + "/link").ok().path("path").asString());
    }

    /** Types into whatever has the focus. */
    public Browser type(CharSequence... keys) {
        patiently()
                .until(() -> !driver.switchTo().activeElement().getTagName().equals("body")
                        && driver.executeScript("return document.readyState").equals("complete"));
        new Actions(driver).sendKeys(keys).perform();
        return this;
    }

    /** Sets the field that a selector finds. */
    public Browser fill(String css, String text) {
        patiently().untilAsserted(() -> {
            WebElement field = find(css);
            if (!field.getTagName().equals("select")) {
                field.clear();
            }
            field.sendKeys(text);
        });
        return this;
    }

    /** Gives a file to the file input that a selector finds. */
    public Browser choose(String css, Path file) {
        patiently().untilAsserted(() -> find(css).sendKeys(file.toString()));
        return this;
    }

    /** Presses the button or link with this text, within what a selector finds. */
    public Browser press(String css, String text) {
        Function<String, By> where =
                test -> By.xpath(".//*[self::a or self::button or self::summary or self::label][" + test + "]");
        patiently()
                .untilAsserted(() ->
                        find(css).findElements(where.apply("normalize-space() = \"" + text + "\"")).stream()
                                .findFirst()
                                .orElseGet(() -> find(css)
                                        .findElement(where.apply("contains(normalize-space(), \"" + text + "\")")))
                                .click());
        return this;
    }

    public Browser sees(String css, String... texts) {
        patiently()
                .untilAsserted(() -> assertThat(find(css).getText())
                        .as("%s at %s", css, driver.getCurrentUrl())
                        .contains(texts));
        return this;
    }

    public WebElement find(String css) {
        return driver.findElement(By.cssSelector(css));
    }

    public Object script(String source) {
        return driver.executeScript(source);
    }

    /** The serious faults that axe-core finds in both themes, and whether the page is wider than a phone. */
    public List<String> faults() {
        if (script("return typeof axe").equals("undefined")) {
            script(AXE);
        }
        List<String> faults = new ArrayList<>();
        for (String theme : List.of("light", "dark")) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of(
                            "width",
                            theme.equals("light") ? 390 : 1280,
                            "height",
                            800,
                            "deviceScaleFactor",
                            1,
                            "mobile",
                            false));
            script("document.documentElement.dataset.theme = '" + theme + "'");
            for (Object fault : (List<?>) driver.executeScript(SERIOUS_FAULTS)) {
                faults.add(driver.getCurrentUrl() + ", " + theme + ": " + fault);
            }
            if (script("return document.documentElement.scrollWidth > innerWidth")
                    .equals(true)) {
                faults.add(driver.getCurrentUrl() + " is wider than its window");
            }
        }
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        return faults;
    }

    /** Errors of scripts and of the content policy since the last call. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().getName().equals("SEVERE"))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    private static ConditionFactory patiently() {
        return RunningServer.soon().pollInSameThread().ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
