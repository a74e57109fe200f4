package org.regelwerk.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.drools.compiler.kie.builder.impl.DrlProject;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.runtime.KieContainer;

/** Builds an exported rulebook with Drools alone, without any of the product's reading. */
public final class StockDrools {
    private StockDrools() {}

    /** The baseline of the start-up benchmark. Its arguments are the export's folder, and a part of the paths to build. */
    public static void main(String[] arguments) throws IOException {
        System.out.println(build(Path.of(arguments[0]), false, arguments[1])
                .getKieBaseNames()
                .size());
    }

    /** Builds the files whose paths match, as classic rules or as the executable model. */
    public static KieContainer build(Path export, boolean model, String paths) throws IOException {
        KieServices kie = KieServices.get();
        KieFileSystem sources = kie.newKieFileSystem();
        try (Stream<Path> files = Files.walk(export.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = export.relativize(file).toString().replace('\\', '/');
                if (path.matches(paths) || path.endsWith("kmodule.xml")) {
                    sources.write(path, Files.readAllBytes(file));
                }
            }
        }
        KieBuilder builder =
                kie.newKieBuilder(sources).buildAll(model ? ExecutableModelProject.class : DrlProject.class);
        if (builder.getResults().hasMessages(Message.Level.ERROR)) {
            throw new IllegalStateException(builder.getResults().toString());
        }
        return kie.newKieContainer(builder.getKieModule().getReleaseId());
    }
}
