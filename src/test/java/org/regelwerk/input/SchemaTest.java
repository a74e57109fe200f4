package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Style;
import org.regelwerk.report.Json;
import org.regelwerk.testing.Shipped;

class SchemaTest {
    private static Set<ValidationMessage> faults(String yaml) throws IOException {
        Calculator<?, ?> calculator = Shipped.regelwerk().calculator(Case.parse(yaml));
        Object schema =
                CaseSchema.ofCase(calculator, Shipped.regelwerk().rulebook().input(calculator));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Json.line(schema, Style.ENGLISH))
                .validate(new YAMLMapper().readTree(yaml));
    }

    /** The base case of a batch lacks what its rows give. */
    static Stream<String> casesThatWeShow() throws IOException {
        List<String> cases = new ArrayList<>();
        for (Path file : Shipped.caseFiles()) {
            cases.add(Files.readString(file));
        }
        try (Stream<Path> pages = Files.list(Shipped.ROOT.resolve("docs"))) {
            for (Path page : pages.filter(each -> Files.isRegularFile(each) && !each.endsWith("batch.md"))
                    .toList()) {
                Pattern.compile("(?s)```yaml\n(kind: (?!fish).*?)```")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(found -> cases.add(found.group(1)));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("casesThatWeShow")
    @ValueSource(
            strings = {
                "{kind: hydro-revenue, input: {waterYear: 2025, prices: p.csv, plant: {type: RUN_OF_RIVER, turbineMw: 5}}}",
                "{kind: wind-lcoe, input: {period: 2024, siteQualityPct: 80}}",
                "{kind: wacc, input: {scheme: SUPPORT, observations: {dataYear: 2023}}}"
            })
    void eachFormThatTheManualShowsIsValid(String yaml) throws IOException {
        assertThat(faults(yaml)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{dataYear: 2023, colour: red}", "[{dataYear: 2023, colour: red}]", "2023"})
    void anUnknownFieldIsInvalidInEitherForm(String observations) throws IOException {
        assertThat(faults("{kind: wacc, input: {scheme: SUPPORT, observations: " + observations + "}}"))
                .isNotEmpty();
    }
}
