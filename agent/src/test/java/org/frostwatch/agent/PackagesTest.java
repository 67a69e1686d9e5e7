package org.frostwatch.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frostwatch.agent.core.figure.Figure;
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

    /** A {@code Kind} is always that of the class around it, and both triangles belong to the solver's released API. */
    @Test
    void noTwoClassesShareAName() {
        JavaClasses all = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("-tests.jar"))
                .importPackages("org.frostwatch");
        Map<String, List<String>> byName = all.stream()
                .filter(type -> !Set.of("", "package-info", "Kind", "Triangle").contains(type.getSimpleName()))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        assertTrue(byName.containsKey("Wall") && byName.containsKey("Main"), "both modules are looked at");
        assertEquals(
                List.of(),
                byName.values().stream().filter(names -> names.size() > 1).toList());
    }

    @Test
    void everyFigureIsGivenAValueSomewhere() {
        for (Figure figure : Figure.values()) {
            assertTrue(
                    MAIN.get(Figure.class).getField(figure.name()).getAccessesToSelf().stream()
                            .anyMatch(access -> !access.getOriginOwner().isEquivalentTo(Figure.class)),
                    figure.name());
        }
    }
}
