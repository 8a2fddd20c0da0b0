package aci.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aci.testbed.Child;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need. Without one the test is skipped, unless -Daci.requireTools makes that a failure. */
public final class Tools {
    private Tools() {}

    /** The property aci.NAME gives a program's path, and otherwise the PATH is searched. */
    public static String need(String name, String... aliases) {
        Stream<String> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder ->
                        Stream.concat(Stream.of(name), Stream.of(aliases)).map(each -> folder + File.separator + each));
        Optional<String> found = Stream.concat(Stream.ofNullable(System.getProperty("aci." + name)), onPath)
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst();
        if (found.isEmpty()) {
            assertThat(Boolean.getBoolean("aci.requireTools"))
                    .as("%s is required but not installed", name)
                    .isFalse();
            System.out.println("Skipping tests that need " + name + ", which is not installed.");
        }
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.get();
    }

    /** Runs a program that must succeed, and gives its standard output. */
    public static String output(String... command) {
        Child child = new Child(Path.of(command[0]).getFileName().toString(), Map.of(), List.of(command));
        assertThat(child.exitCode()).as(child.err()).isZero();
        return child.out();
    }

    public static String example(String name) {
        return Child.ROOT.resolve("examples").resolve(name).toString();
    }
}
