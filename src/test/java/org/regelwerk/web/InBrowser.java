package org.regelwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.regelwerk.report.HtmlReport;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Shipped;

/** Drives the system's Chromium. Any console error or request to another address fails a test. */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {

    private static final int PATIENCE_MILLIS = Integer.getInteger("patience", 240_000);
    private static final Path PICTURES = Shipped.ROOT.resolve("target/pages");

    private final List<String> complaints = new ArrayList<>();
    private Playwright playwright;
    private Browser browser;

    Page page;

    @BeforeAll
    void launch() {
        Path chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of(
                                "--disable-background-networking",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }

    @AfterAll
    void quit() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @AfterEach
    void nothingWentWrong() {
        List<String> heard = List.copyOf(complaints);
        complaints.clear();
        assertThat(heard).allMatch(String::isEmpty);
    }

    /** Opens an address as a new visitor, who says yes to every question. */
    void visit(URI address) {
        String own = "(blob:)?" + address.resolve("/") + ".*|(data|file):.*";
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1280, 900));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onDialog(dialog -> dialog.accept());
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> complaints.add(message.type().equals("error") ? message.text() : ""));
        page.onRequest(request -> complaints.add(request.url().matches(own) ? "" : request.url()));
        page.navigate(address.toString());
    }

    /** The page fits a large screen and a small one, and axe-core finds nothing serious. Its pictures go to target/pages. */
    void inspect(String name) {
        for (int width : List.of(1920, 1280)) {
            page.setViewportSize(width, 900);
            page.waitForFunction("() => document.documentElement.scrollWidth <= innerWidth");
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(!page.locator("#case-page").isVisible())
                    .setPath(PICTURES.resolve(name + "-" + width + ".png")));
        }
        assertThat(page.locator("body").innerText()).doesNotContain("undefined", "[object", "{0}");
        page.evaluate(HtmlReport.resource("/axe.min.js"));
        complaints.add((String) page.evaluate("""
                async name => (await axe.run()).violations
                  .filter(rule => ["serious", "critical"].includes(rule.impact))
                  .map(rule => `${name}: ${rule.id} at ${rule.nodes[0].html}`).join()""", name));
    }

    Locator input(String path) {
        return page.locator("[id='input." + path + "']");
    }

    Path download(String what) {
        return page.waitForDownload(() -> page.click("#download-" + what)).path();
    }

    void tabTo(String selector) {
        Locator target = page.locator(selector).first();
        for (int presses = 0;
                presses < 150 && !Boolean.TRUE.equals(target.evaluate("target => target === document.activeElement"));
                presses++) {
            page.keyboard().press("Tab");
        }
        PlaywrightAssertions.assertThat(target).isFocused();
    }

    LocatorAssertions see(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }
}
