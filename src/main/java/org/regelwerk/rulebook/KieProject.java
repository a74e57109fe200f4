package org.regelwerk.rulebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drools.base.util.Drools;
import org.regelwerk.core.Product;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rulebook.sheet.RuleGrid;

/** A rulebook as a Maven project that stock Drools builds. That reads only a workbook's first sheet, so each table has a file. */
public final class KieProject {
    private static final String RESOURCES = "src/main/resources/";
    private static final int COLUMN_WIDTH = 20 * 256;

    private KieProject() {}

    /** The project's files, by their paths. No DRL is compiled, and a rulebook with errors is refused. */
    public static Map<String, byte[]> of(Rulebook rulebook) {
        Rulebook.refuseErrors(rulebook.readingProblems());
        Map<String, byte[]> files = new TreeMap<>();
        StringBuilder bases = new StringBuilder();
        for (Topic topic : rulebook.catalogue().topics()) {
            TopicSources sources = rulebook.sources(topic);
            Set<String> packages = new TreeSet<>();
            BiConsumer<String, byte[]> add = (path, content) -> {
                files.put(RESOURCES + path, content);
                packages.add(path.substring(0, path.lastIndexOf('/')).replace('/', '.'));
            };
            KieSources.besideTables(sources)
                    .forEach((path, drl) -> add.accept(path, drl.getBytes(StandardCharsets.UTF_8)));
            sources.grids()
                    .forEach(grid ->
                            add.accept(grid.packageName().replace('.', '/') + "/table.drl.xlsx", workbook(grid)));
            bases.append("""
                      <kbase name="rulebook.%s" packages="%s">
                        <ksession name="%1$s"/>
                      </kbase>
                    """.formatted(topic.name(), String.join(", ", packages)));
        }
        files.put(RESOURCES + "META-INF/kmodule.xml", """
                <?xml version="1.0" encoding="UTF-8"?>
                <kmodule xmlns="http://www.drools.org/xsd/kmodule">
                %s</kmodule>
                """.formatted(bases).getBytes(StandardCharsets.UTF_8));
        files.put("pom.xml", pom(rulebook).getBytes(StandardCharsets.UTF_8));
        return files;
    }

    /** Every cell is a text, which stock Drools takes as it stands. */
    private static byte[] workbook(RuleGrid grid) {
        XSSFWorkbook book = new XSSFWorkbook();
        Sheet sheet = book.createSheet("Table");
        for (int row = 0; row < grid.cells().size(); row++) {
            List<String> cells = grid.cells().get(row);
            for (int column = 0; column < cells.size(); column++) {
                sheet.setColumnWidth(column, COLUMN_WIDTH);
                if (!cells.get(column).isEmpty()) {
                    CellUtil.createCell(CellUtil.getRow(row, sheet), column, cells.get(column));
                }
            }
        }
        sheet.addMergedRegion(new CellRangeAddress(grid.patternRow(), grid.patternRow(), 0, grid.onQuestion() - 1));
        return Dressing.saved(grid.packageName(), book).bytes();
    }

    private static String pom(Rulebook rulebook) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>org.regelwerk</groupId>
                  <artifactId>rulebook</artifactId>
                  <version>%s</version>
                  <packaging>kjar</packaging>
                  <description>The rulebook with the fingerprint %s</description>

                  <properties>
                    <maven.compiler.source>17</maven.compiler.source>
                    <maven.compiler.target>17</maven.compiler.target>
                    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                  </properties>

                  <dependencies>
                    <!-- The fact types, and Drools. -->
                    <dependency>
                      <groupId>org.regelwerk</groupId>
                      <artifactId>regelwerk</artifactId>
                      <version>%1$s</version>
                    </dependency>
                  </dependencies>

                  <build>
                    <plugins>
                      <plugin>
                        <groupId>org.kie</groupId>
                        <artifactId>kie-maven-plugin</artifactId>
                        <version>%s</version>
                        <extensions>true</extensions>
                      </plugin>
                    </plugins>
                  </build>
                </project>
                """.formatted(Product.version(), rulebook.fingerprint(), Drools.getFullVersion());
    }
}
