package dev.checkgrid.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.checkgrid");

    @Test
    void packagesDoNotImportEachOtherInCircles() {
        slices().matching("dev.(**)")
                .should()
                .beFreeOfCycles()
                // The one way back, by which Snapshot provides what is not for export.
                .ignoreDependency(simpleName("SnapshotInternals"), resideInAPackage("..internal"))
                .check(CLASSES);
    }

    @Test
    void theDemoUsesOnlyTheExportedApi() {
        noClasses()
                .that()
                .resideInAnyPackage("..app.demo..", "..app.example..", "..app.storage..", "..app.serve..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.checkgrid..")
                        .and(resideOutsideOfPackages(
                                "dev.checkgrid",
                                "dev.checkgrid.model",
                                "dev.checkgrid.store",
                                "dev.checkgrid.view",
                                "dev.checkgrid.log",
                                "dev.checkgrid.jdbc",
                                "dev.checkgrid.table",
                                "dev.checkgrid.swing",
                                "dev.checkgrid.web",
                                "dev.checkgrid.app..")))
                .check(CLASSES);
    }

    @Test
    void theReducerKnowsNoClockFileOrThread() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.checkgrid", "..checkgrid.(bits|rows|rule|sheet|model)")
                .should()
                .dependOnClassesThat(belongToAnyOf(Clock.class, Thread.class)
                        .or(resideInAnyPackage("java.nio.file..", "io.reactivex..")))
                .check(CLASSES);
    }
}
