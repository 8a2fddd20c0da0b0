package aci.system.design;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import aci.model.networks.Deployment;
import aci.model.networks.Environment;
import aci.model.networks.Handsets;
import aci.model.networks.NetworkScenario;
import aci.model.networks.Networks;
import aci.model.scenario.Scenario;
import aci.study.networks.Link;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("aci");
    /** All else is plain Java. */
    private static final String[] FRAMED = {
        "aci.transport..",
        "aci.scenarios..",
        "aci.pdf.worker..",
        "aci.mc.worker..",
        "aci.aggregator.join..",
        "aci.aggregator.queues..",
        "aci.aggregator.service..",
        "aci.cli..",
        "aci.testbed.."
    };

    /** The shared vocabulary, and the released classes that name every study. */
    private static final String[] RELEASED = {"aci.model..", "aci.pdf.engine", "aci.mc.engine"};

    @Test
    void noServiceImportsAnother() {
        Architectures.LayeredArchitecture modules = Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("aci.model..")
                .layer("transport")
                .definedBy("aci.transport..")
                .layer("files")
                .definedBy("aci.files..")
                .layer("study")
                .definedBy("aci.study..")
                .layer("cli")
                .definedBy("aci.cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("files")
                .mayOnlyAccessLayers("model")
                .whereLayer("study")
                .mayOnlyAccessLayers("model")
                .whereLayer("transport")
                .mayOnlyAccessLayers("model");
        for (String service : List.of("scenarios", "pdf", "mc", "aggregator")) {
            modules = modules.layer(service)
                    .definedBy("aci." + service + "..")
                    .whereLayer(service)
                    .mayOnlyAccessLayers("model", "study", "transport", "files");
        }
        modules.whereLayer("files")
                .mayOnlyBeAccessedByLayers("scenarios", "cli")
                .check(CODE);
    }

    @Test
    void modelEnginesAndJudgementArePlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FRAMED)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "org.eclipse.microprofile..",
                        "aci.transport..")
                .check(CODE);
    }

    @Test
    void concreteScenarioStaysInItsStudysPackages() {
        Map.of(Scenario.class, "..singlecell..", NetworkScenario.class, "..networks..")
                .forEach((type, own) -> noClasses()
                        .that()
                        .resideOutsideOfPackages(RELEASED)
                        .and()
                        .resideOutsideOfPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .belongToAnyOf(type)
                        .check(CODE));
    }

    @Test
    void sharedCodeReachesAStudyOnlyThroughARegistry() {
        for (String study : List.of("singlecell", "networks")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(RELEASED)
                    .and()
                    .resideOutsideOfPackages(".." + study + "..", "aci.aggregator.sinr")
                    .should()
                    .dependOnClassesThat(
                            resideInAPackage("aci.*." + study + "..").and(resideOutsideOfPackage("aci.model..")))
                    .check(CODE);
        }
    }

    @Test
    void tablesPlanIntervalsAndVerdictDoNotKnowTheirLink() {
        noClasses()
                .that()
                .resideInAnyPackage("aci.aggregator.sinr", "aci.aggregator.planning", "aci.aggregator.agreement")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Link.Station.class, Deployment.class, Environment.class, Networks.class, Handsets.class)
                .check(CODE);
    }

    @Test
    void analyticEngineDrawsNoRandomNumbers() {
        noClasses()
                .that()
                .resideInAPackage("aci.pdf..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\..*Random.*|.*\\.rng\\..*")
                .orShould()
                .callMethod(Math.class, "random")
                .check(CODE);
    }

    @Test
    void packagesFormNoCyclesAreNamedForSubjectsAndMarkNullness() {
        slices().matching("aci.(**)").should().beFreeOfCycles().check(CODE);
        classes()
                .should()
                .resideOutsideOfPackages("..util..", "..utils..", "..common..")
                .check(CODE);
        assertThat(CODE)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }
}
