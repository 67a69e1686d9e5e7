package org.frostwatch.agent;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages follow the flow of data: each may use only those before it. */
class PackagesTest {
    private static final String ROOT = "org.frostwatch.agent";
    private static final List<String> ORDER =
            List.of("core", "input", "model", "adapter", "monitor", "output", "daemon", "cli");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void everyClassIsInOneOfThesePackages() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(
                        ORDER.stream().map(name -> ROOT + "." + name + "..").toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void noPackageUsesALaterOne() {
        for (int i = 0; i < ORDER.size(); i++) {
            Stream<String> earlier = ORDER.subList(0, i + 1).stream().map(name -> ROOT + "." + name + "..");
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage(ROOT + "." + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(ROOT + "..")
                            .and(JavaClass.Predicates.resideOutsideOfPackages(earlier.toArray(String[]::new))))
                    .check(MAIN);
        }
    }

    @Test
    void thereIsNoCycleAtAnyDepth() {
        SlicesRuleDefinition.slices()
                .matching(ROOT + ".(**)")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void theSolverIsUsedThroughItsApiAlone() {
        ArchRuleDefinition.noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.frostwatch.solver.internal..")
                .check(MAIN);
    }
}
