package rapgen.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** The rules between modules and packages. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "rapgen.config..",
            "rapgen.definition..",
            "rapgen.spool..",
            "rapgen.engine..",
            "rapgen.scheduler..",
            "rapgen.ops..");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("rapgen");

    @Test
    void a_module_uses_only_those_above_it() {
        for (int i = 0; i < MODULES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(MODULES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(MODULES.subList(i + 1, MODULES.size()).toArray(String[]::new))
                    .check(PRODUCT);
        }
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
                        "rapgen.spool.store..", "rapgen.engine.batch", "rapgen.scheduler..", "rapgen.ops..")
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
