package org.regelwerk.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drools.decisiontable.SpreadsheetCompiler;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** Compiles the shipped workbooks and DRL files with Drools alone, without any of the product's reading. */
public final class StockDrools {
    private StockDrools() {}

    /** The baseline of the start-up benchmark. Its arguments are the topics' folders. */
    public static void main(String[] topics) throws IOException {
        System.out.println(compile(topics).getKiePackages().stream()
                .mapToInt(each -> each.getRules().size())
                .sum());
    }

    public static KieBase compile(String... topics) throws IOException {
        KieServices kie = KieServices.get();
        KieFileSystem sources = kie.newKieFileSystem();
        for (String topic : topics) {
            for (Path file : list("rules/" + topic)) {
                sources.write("src/main/resources/" + topic + "/" + file.getFileName(), Files.readAllBytes(file));
            }
            for (Path file : list("decision-tables/" + topic)) {
                byte[] bytes = Files.readAllBytes(file);
                try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
                    for (int sheet = 0; sheet < book.getNumberOfSheets(); sheet++) {
                        sources.write(
                                "src/main/resources/" + topic + "/" + sheet + file.getFileName() + ".drl",
                                new SpreadsheetCompiler()
                                        .compile(new ByteArrayInputStream(bytes), book.getSheetName(sheet)));
                    }
                }
            }
        }
        KieBuilder builder = kie.newKieBuilder(sources).buildAll();
        if (builder.getResults().hasMessages(Message.Level.ERROR)) {
            throw new IllegalStateException(builder.getResults().toString());
        }
        return kie.newKieContainer(builder.getKieModule().getReleaseId()).getKieBase();
    }

    private static List<Path> list(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(file -> file.getFileName().toString().matches("\\w.*\\.drl(\\.xlsx)?"))
                    .toList();
        }
    }
}
