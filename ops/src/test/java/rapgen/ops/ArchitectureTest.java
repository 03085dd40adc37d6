package rapgen.ops;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules between modules and packages. */
class ArchitectureTest {
    /** The packages of each module, from the lowest. */
    private static final List<String> MODULES = List.of(
            "problem text bytes disk jdbc config", "definition value", "spool", "engine designer", "scheduler", "ops");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("rapgen");

    private static String[] packages(List<String> modules) {
        return modules.stream()
                .flatMap(names -> Stream.of(names.split(" ")))
                .map(name -> "rapgen." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void every_package_belongs_to_a_module() {
        classes().should().resideInAnyPackage(packages(MODULES)).check(PRODUCT);
    }

    @Test
    void the_foundations_know_nothing_of_reports() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("problem text bytes disk jdbc")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("rapgen.config..")
                .check(PRODUCT);
    }

    @Test
    void a_module_uses_only_those_above_it() {
        for (int i = 0; i < MODULES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(MODULES.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(MODULES.subList(i + 1, MODULES.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void running_a_report_needs_nothing_of_the_designer() {
        noClasses()
                .that()
                .resideInAnyPackage("rapgen.engine..", "rapgen.scheduler..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("rapgen.designer..")
                .check(PRODUCT);
    }

    @Test
    void one_package_touches_the_insides_of_h2() {
        noClasses()
                .that()
                .resideOutsideOfPackage("rapgen.scheduler.h2")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(PRODUCT);
    }

    @Test
    void no_two_classes_have_the_same_name() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void packages_form_no_cycles() {
        slices().matching("rapgen.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void spring_stays_in_the_packages_that_need_it() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "rapgen.jdbc",
                        "rapgen.spool.store..",
                        "rapgen.engine.batch",
                        "rapgen.scheduler..",
                        "rapgen.ops..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("rapgen.ops..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.boot..")
                .check(PRODUCT);
    }

    @Test
    void nothing_interrupts_a_thread_that_may_be_inside_the_database() {
        noClasses()
                .should()
                .callMethod(ExecutorService.class, "shutdownNow")
                .orShould()
                .callMethod(Future.class, "cancel", boolean.class)
                .check(PRODUCT);
    }

    @Test
    void time_comes_from_a_clock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }
}
