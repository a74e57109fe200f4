package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieServices;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;
import org.slf4j.ILoggerFactory;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOP_FallbackServiceProvider;

@Tag("slow")
class QuietLogTest {
    private static final String PROOF = "the log works";

    @Test
    void aCorrectCallWithAnEmptyCacheLogsNoWarning(@TempDir Path folder) throws Exception {
        Ran ran = Programs.run(
                folder,
                Map.of("XDG_CACHE_HOME", folder.toString()),
                Programs.java(
                        List.of(
                                "-XX:TieredStopAtLevel=1",
                                "-Dslf4j.provider=" + Warnings.class.getName(),
                                "-Dslf4j.internal.verbosity=WARN"),
                        Caller.class,
                        Shipped.ROOT));
        assertThat(ran.err()).isEmpty();
        // The jar has that file, but the folder of classes that tests run on does not.
        assertThat(ran.out().lines().filter(line -> !line.startsWith("Unable to find pom.properties")))
                .containsExactly(PROOF);
    }

    static final class Caller {
        private Caller() {}

        public static void main(String[] arguments) {
            LoggerFactory.getLogger(Caller.class).warn(PROOF);
            Regelwerk regelwerk = Regelwerk.open();
            regelwerk.determine(Path.of(arguments[0], "cases/published/wacc-support-2024.yaml"));
            regelwerk
                    .rulebook()
                    .catalogue()
                    .topics()
                    .forEach(topic -> regelwerk.newKieSession(topic.name()).dispose());
            KieServices.get().getKieClasspathContainer().newKieSession("wacc").dispose();
        }
    }

    /** Prints warnings and errors. */
    public static final class Warnings extends NOP_FallbackServiceProvider {
        @Override
        public ILoggerFactory getLoggerFactory() {
            return name -> new Printer();
        }
    }

    private static final class Printer extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return false;
        }

        @Override
        public boolean isWarnEnabled() {
            return true;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return Printer.class.getName();
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level, Marker marker, String pattern, Object[] arguments, Throwable cause) {
            System.out.println(MessageFormatter.basicArrayFormat(pattern, arguments));
        }
    }
}
