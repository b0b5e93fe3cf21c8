package dev.checkgrid.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Reducer;
import dev.checkgrid.internal.Bridge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers are worked out from the classes, so a new package is held to them without being named here. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.checkgrid");

    /** What an event is made of, and all that this needs. The engine takes these types of the API, and knows no other. */
    private static final Set<JavaClass> INPUTS =
            neededBy(Stream.of(CLASSES.get(Event.class), CLASSES.get(Action.Redefine.class)));

    private static Set<JavaClass> neededBy(Stream<JavaClass> roots) {
        Set<JavaClass> found = roots.collect(toCollection(HashSet::new));
        for (Deque<JavaClass> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            open.pop().getDirectDependenciesFromSelf().stream()
                    .map(Dependency::getTargetClass)
                    .filter(resideInAPackage("dev.checkgrid.."))
                    .filter(found::add)
                    .forEach(open::push);
        }
        return found;
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
    }

    /** A snapshot needs the engine, so an engine that knew of snapshots, histories or differences would close a circle. */
    @Test
    void packagesDependOnEachOtherInOneDirection() {
        SliceAssignment layers = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                boolean input =
                        type.getPackageName().equals(Event.class.getPackageName()) && INPUTS.contains(outermost(type));
                return SliceIdentifier.of(type.getPackageName() + (input ? ", inputs" : ""));
            }

            @Override
            public String getDescription() {
                return "packages, with the API's inputs apart from its views";
            }
        };
        slices().assignedFrom(layers)
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(Bridge.class), alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void theApiHidesNothingButTheActionsToCome() {
        classes()
                .that()
                .resideInAnyPackage("dev.checkgrid", "dev.checkgrid.model", "dev.checkgrid.view")
                .and()
                .areTopLevelClasses()
                .and()
                .haveNameNotMatching(".*\\.(LaterAction|package-info)")
                .should()
                .bePublic()
                .check(CLASSES);
    }

    @Test
    void theDemoUsesOnlyTheExportedApi() throws IOException {
        Set<String> exported = new HashSet<>();
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            for (Path info : modules.map(module -> module.resolve("src/main/java/module-info.java"))
                    .filter(Files::exists)
                    .toList()) {
                Pattern.compile("exports ([\\w.]+);")
                        .matcher(Files.readString(info))
                        .results()
                        .forEach(export -> exported.add(export.group(1)));
            }
        }
        noClasses()
                .that()
                .resideInAnyPackage("..app.demo..", "..app.example..", "..app.storage..", "..app.serve..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.checkgrid..")
                        .and(DescribedPredicate.not(resideInAPackage("dev.checkgrid.app..")))
                        .and(describe("are not exported", type -> !exported.contains(type.getPackageName()))))
                .check(CLASSES);
    }

    private static final Pattern IMPURE = Pattern.compile(String.join(
            "|",
            "java\\.time\\.(Clock|InstantSource)\\..*",
            "java\\.time\\..*\\.now",
            "java\\.util\\.(Date|Calendar|UUID|Timer)\\..*",
            "java\\.lang\\.System\\.(?!arraycopy).*",
            ".*[rR]andom(?!Access).*",
            "java\\.lang\\.(Thread|Runtime|ProcessBuilder)\\..*",
            "java\\.util\\.concurrent\\.(?!ConcurrentHashMap).*",
            ".*\\.parallel(Stream)?",
            "java\\.(io|nio\\.file|net)\\..*",
            "io\\.reactivex\\..*"));

    private static ArchRule purityOf(Set<JavaClass> types) {
        return noClasses()
                .that(describe("the reducer needs", types::contains))
                .should()
                .accessTargetWhere(describe(
                        "is a clock, chance, a file or a thread",
                        (JavaAccess<?> access) -> IMPURE.matcher(
                                        access.getTargetOwner().getName() + "." + access.getName())
                                .matches()));
    }

    @Test
    void theReducerKnowsNoClockChanceFileOrThread() {
        Set<JavaClass> needed = neededBy(Stream.of(CLASSES.get(Reducer.class)));
        Set<JavaClass> withTheirParts = CLASSES.stream()
                .filter(type -> needed.contains(outermost(type))
                        || type.getAllRawSuperclasses().stream().anyMatch(needed::contains))
                .collect(toSet());
        assertThat(withTheirParts).extracting(JavaClass::getSimpleName).contains("Bits", "DeltaStep", "Rebase");
        purityOf(withTheirParts).check(CLASSES);
    }

    record ReadsTheTime(Instant now) {
        ReadsTheTime() {
            this(Instant.now());
        }
    }

    record PassesTheTimeOn(LongSupplier now) {
        PassesTheTimeOn() {
            this(System::nanoTime);
        }
    }

    record RollsDice(double roll) {
        RollsDice() {
            this(Math.random());
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {ReadsTheTime.class, PassesTheTimeOn.class, RollsDice.class})
    void thatCheckCanFail(Class<?> culprit) {
        JavaClasses imported = new ClassFileImporter().importClasses(culprit);
        assertThat(purityOf(Set.of(imported.get(culprit))).evaluate(imported).hasViolation())
                .isTrue();
    }
}
