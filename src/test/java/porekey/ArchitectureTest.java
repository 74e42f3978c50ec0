package porekey;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.match.signal.Pairs;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("porekey");

    private static final String CORE =
            "parallel layout formats markup patch intake check repair match history rekey report pack";
    private static final String FEATURES =
            "problem request database access project store note webhook run upgrade review queue vendor";

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "porekey." + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "formats.po, formats.po",
        "formats, formats",
        "intake, intake formats",
        "markup, markup",
        "patch, patch markup formats.po",
        "check, check markup formats.po",
        "repair, repair intake formats.po",
        "parallel, parallel",
        "match, match parallel check patch markup formats.po",
        "match.bulk, match.bulk",
        "match.text, match.text match.bulk markup",
        "history, history match formats.po",
        "layout, layout intake formats.po",
        "rekey, rekey parallel layout history patch markup match check intake formats.po",
        "report, report layout formats patch markup rekey history match check intake",
        "pack, pack layout report formats markup patch rekey history match check intake",
        "cli, cli " + CORE,
        FEATURES + ", " + FEATURES + " " + CORE,
        "api, api " + FEATURES + " " + CORE,
        "web, web " + FEATURES + " " + CORE
    })
    void arrowsPointOneWay(String from, String allowed) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(from))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("porekey..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(packages(allowed))))
                .check(SOURCE);
    }

    @Test
    void theMatcherKeepsItsWorkingsToItself() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("match"))
                .should()
                .callCodeUnitWhere(JavaCall.Predicates.target(HasOwner.Predicates.With.owner(
                        JavaClass.Predicates.resideInAnyPackage(packages("match.signal match.text match.bulk")))))
                .check(SOURCE);
    }

    @Test
    void noPackageIsInACycle() {
        slices().matching("porekey.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theMatchersLinksHaveOneOwner() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("porekey.match.pass.Links")
                .should()
                .callMethod(Pairs.class, "link", int.class, int.class)
                .check(SOURCE);
    }

    @Test
    void noTopLevelPackageIsInACycle() {
        slices().matching("porekey.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCoreAndTheCommandLineArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE + " cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "org.hibernate..", "org.postgresql..")
                .check(SOURCE);
    }

    @Test
    void routesHoldNoQueriesAndNoEntities() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("api web"))
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Entity.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "java.sql..", "io.quarkus.hibernate..")
                .check(SOURCE);
    }

    /** NullAway passes over a package without the mark. */
    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }
}
