package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.regelwerk.Regelwerk;
import org.regelwerk.testing.Shipped;

/** The test methods tagged "rules" in one package. Those that last noticed a mutant are asked first, then the quick ones. */
final class Witnesses {
    private static final Launcher LAUNCHER = LauncherFactory.openSession().getLauncher();

    private final List<String> methods = new ArrayList<>();

    /** Each must pass on the unchanged rulebook, or its failure would prove nothing. */
    Witnesses(String testPackage, Regelwerk unchanged) {
        TestPlan plan = LAUNCHER.discover(request()
                .selectors(DiscoverySelectors.selectPackage(testPackage))
                .filters(TagFilter.includeTags("rules"))
                .build());
        plan.getRoots().stream()
                .flatMap(root -> plan.getDescendants(root).stream())
                .filter(test -> test.getSource().orElse(null) instanceof MethodSource)
                .forEach(test -> methods.add(test.getUniqueId()));
        assertThat(methods).isNotEmpty();
        Map<String, Long> nanos = new HashMap<>();
        for (String method : methods) {
            assertThat(run(method, unchanged).getFailures())
                    .extracting(TestExecutionSummary.Failure::getException)
                    .isEmpty();
            long start = System.nanoTime();
            run(method, unchanged);
            nanos.put(method, System.nanoTime() - start);
        }
        methods.sort(Comparator.comparing(nanos::get));
    }

    /** Whether a test fails under this rulebook. */
    boolean notice(Regelwerk mutant) {
        for (int i = 0; i < methods.size(); i++) {
            if (run(methods.get(i), mutant).getTotalFailureCount() > 0) {
                methods.add(0, methods.remove(i));
                return true;
            }
        }
        return false;
    }

    private static LauncherDiscoveryRequestBuilder request() {
        return LauncherDiscoveryRequestBuilder.request().filters(EngineFilter.includeEngines("junit-jupiter"));
    }

    /** Runs the cases of one method, up to the first that fails. */
    private static TestExecutionSummary run(String method, Regelwerk rulebook) {
        SummaryGeneratingListener outcome = new SummaryGeneratingListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                super.executionFinished(test, result);
                if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                    Shipped.giveUp();
                }
            }
        };
        Shipped.replaceWith(rulebook);
        try {
            LAUNCHER.execute(
                    request()
                            .selectors(DiscoverySelectors.selectUniqueId(method))
                            .build(),
                    outcome);
        } finally {
            Shipped.replaceWith(null);
        }
        return outcome.getSummary();
    }
}
