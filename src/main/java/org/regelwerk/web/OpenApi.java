package org.regelwerk.web;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Product;
import org.regelwerk.core.Results;
import org.regelwerk.input.CaseSchema;
import org.regelwerk.report.HtmlReport;

/** The description of the API: the routes from a resource, and the cases' schemas from the calculators. */
final class OpenApi {
    private OpenApi() {}

    static Map<String, Object> document(Regelwerk regelwerk) {
        Map<String, Object> document;
        try {
            document = Results.children(
                    new YAMLMapper().readValue(HtmlReport.resource(Assets.OWN + "openapi.yaml"), Map.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Object> info = Results.children(Results.at(document, "info").orElseThrow());
        info.put("version", Product.version());
        document.put("info", info);
        Map<String, Object> schemas =
                Results.children(Results.at(document, "components.schemas").orElseThrow());
        for (Calculator<?, ?> calculator : regelwerk.calculators()) {
            Map<String, Object> schema =
                    CaseSchema.ofCase(calculator, regelwerk.rulebook().input(calculator));
            schema.remove("$schema");
            schemas.put(calculator.kind(), schema);
        }
        schemas.put(
                "Case",
                Map.of(
                        "oneOf",
                        regelwerk.calculators().stream()
                                .map(calculator -> Map.of("$ref", "#/components/schemas/" + calculator.kind()))
                                .toList()));
        Map<String, Object> components =
                Results.children(Results.at(document, "components").orElseThrow());
        components.put("schemas", schemas);
        document.put("components", components);
        return document;
    }
}
