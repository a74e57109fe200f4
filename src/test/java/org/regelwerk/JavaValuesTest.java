package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Shipped;
import org.regelwerk.web.Server;

/** Results and refusals behave as a Java program expects. */
class JavaValuesTest {

    private static Determination<?> contribution() {
        return Shipped.regelwerk().determine(Shipped.load("examples/contribution-large-2020.yaml"));
    }

    @Test
    void noWholeNumberHasAnExponent() {
        Determination<?> result = contribution();

        assertThat(result.number("contributionChf")).hasToString("42000000");
        assertThat(result.number("capPct")).isEqualTo(new BigDecimal("40"));
        assertThat(Results.leaves(result.results()).values())
                .filteredOn(Figure.class::isInstance)
                .isNotEmpty()
                .noneMatch(figure -> ((Figure) figure).value().toString().contains("E+"));
    }

    @Test
    void aPlainMapperWritesNumbersAndSentences() throws IOException {
        Determination<?> result = contribution();

        assertThat(new ObjectMapper().writeValueAsString(result.results())).contains("\"contributionChf\":42000000,");
        assertThat(new ObjectMapper().writeValueAsString(Text.of("{0} MW", "{0} MW", 5)))
                .isEqualTo("\"5 MW\"");
    }

    @Test
    void aRefusalKeepsItsMessageWhenItIsSerialised() throws Exception {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> Shipped.regelwerk().newKieSession("suport"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(refusal);
        }

        assertThat((Refusal) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .hasMessage(refusal.getMessage())
                .hasMessageContaining("support");
    }

    @Test
    void aMapGivesACaseOfAKindWithoutJava() {
        Case given =
                Case.of("pv-tariff", Map.of("date", LocalDate.of(2023, 1, 2), "capacityKwp", 10, "feedIn", "FULL"));

        assertThat(Shipped.regelwerk().determine(given).number("fixedTariffCtKwh"))
                .hasToString("13");
    }

    @Test
    void aFileIsWrittenFromAShutdownHook(@TempDir Path folder) throws Exception {
        Programs.run(folder, Map.of(), Programs.java(List.of(), LastWork.class));

        assertThat(folder.resolve("last.txt")).hasContent("done");
    }

    static final class LastWork {
        private LastWork() {}

        public static void main(String[] arguments) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> WholeFile.write(Path.of("last.txt"), "done".getBytes(StandardCharsets.UTF_8))));
        }
    }

    @Test
    void headAnswersAsGetDoesAndAWrongMethodIsToldTheRightOne() throws Exception {
        try (Server server = Server.start(Shipped.ROOT, 0, Language.EN)) {
            assertThat(send(server, "HEAD", "/api/calculators/none/schema").statusCode())
                    .isEqualTo(
                            send(server, "GET", "/api/calculators/none/schema").statusCode())
                    .isGreaterThanOrEqualTo(400);
            assertThat(send(server, "HEAD", "/api/calculators")
                            .headers()
                            .firstValue("Content-Type")
                            .orElseThrow())
                    .contains("json");
            HttpResponse<String> wrong = send(server, "GET", "/api/determinations");
            assertThat(wrong.statusCode()).isEqualTo(405);
            assertThat(wrong.headers().firstValue("Allow")).contains("POST");
            assertThat(wrong.body()).contains("only POST");
        }
    }

    private static HttpResponse<String> send(Server server, String method, String path) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(server.address().resolve(path))
                                .method(method, HttpRequest.BodyPublishers.noBody())
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @MethodSource("org.regelwerk.testing.Shipped#caseFiles")
    void noListOrMapOfAResultCanBeChanged(Path file) {
        Determination<?> result = Shipped.regelwerk().determine(Case.read(file));
        Set<String> changeable = new TreeSet<>();
        findChangeable(
                "",
                List.of(
                        result.results(),
                        result.input(),
                        result.warnings(),
                        result.trace().entries(),
                        result.filesRead(),
                        result.headline(),
                        result.added(),
                        result.files()),
                changeable);
        assertThat(changeable).isEmpty();
    }

    private static void findChangeable(String owner, @Nullable Object value, Set<String> found) {
        Collection<?> entries =
                value instanceof Map<?, ?> map ? map.values() : value instanceof Collection<?> all ? all : null;
        if (entries != null) {
            entries.forEach(entry -> findChangeable(owner, entry, found));
            boolean filled = !entries.isEmpty();
            Throwable change = catchThrowable(() -> {
                if (entries instanceof List<?> list) {
                    Collections.swap(list, 0, 0);
                } else {
                    entries.clear();
                }
            });
            if (filled && change == null) {
                found.add(owner);
            }
        } else if (value instanceof Record record) {
            for (RecordComponent part : record.getClass().getRecordComponents()) {
                findChangeable(
                        record.getClass().getName() + "." + part.getName(),
                        ReflectionSupport.invokeMethod(part.getAccessor(), record),
                        found);
            }
        }
    }

    @Test
    void aNumberThatKeepsGrowingIsStopped() {
        assertThat(Figure.HUNDRED.power(200).value().precision()).isEqualTo(401);
        assertThatThrownBy(() -> Figure.HUNDRED.power(200).power(200)).isInstanceOf(ArithmeticException.class);
    }
}
