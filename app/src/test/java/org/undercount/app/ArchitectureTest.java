package org.undercount.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.undercount");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("org.undercount.core..")
                .layer("io")
                .definedBy("org.undercount.io..")
                .layer("workflows")
                .definedBy("org.undercount.workflow..")
                .layer("api")
                .definedBy("org.undercount")
                .layer("app")
                .definedBy("org.undercount.app..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("core")
                .whereLayer("workflows")
                .mayOnlyAccessLayers("core", "io")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void coreKnowsNoFilesConsoleOrJson() {
        noClasses()
                .that()
                .resideInAPackage("org.undercount.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "tools.jackson..")
                .check(PRODUCT);
    }

    @Test
    void workflowsReachFilesOnlyThroughTheirRun() {
        noClasses()
                .that()
                .resideInAPackage("org.undercount.workflow..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void corePackagesHaveNoCycles() {
        slices().matching("org.undercount.core.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
