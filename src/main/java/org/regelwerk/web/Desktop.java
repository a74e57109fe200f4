package org.regelwerk.web;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Hands a file or an address to the program that the user's system has for it. */
public final class Desktop {

    /** A program that is still running by then has opened it. */
    private static final int SECONDS_TO_FAIL = 2;

    private Desktop() {}

    public static void open(String target) {
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", target)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", target);
        Refusal unopened = Refusal.of(Place.file(target), Text.key("web.noProgramOpens"));
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (opener.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) && opener.exitValue() != 0) {
                throw unopened;
            }
        } catch (IOException e) {
            throw unopened.causedBy(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
