package aci.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process of our own, with its output in files. It does not outlive this JVM. */
public final class Child implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(3);
    /** The project's root. Tests and benchmarks run in their module's folder. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** The built checkout whose command is run. Another one lets the benchmarks measure an earlier release. */
    private static final Path PRODUCT =
            Path.of(System.getenv().getOrDefault("ACI_BENCHMARK_CHECKOUT", ROOT.toString()));

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final AtomicInteger COUNT = new AtomicInteger();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
    }

    private final Process process;
    private final Path out;
    private final Path err;

    public Child(String name, Map<String, String> environment, List<String> command) {
        try {
            Path logs = Files.createDirectories(Path.of("target", "logs"));
            String stem = ProcessHandle.current().pid() + "-" + COUNT.incrementAndGet() + "-" + name;
            out = logs.resolve(stem + ".out");
            err = logs.resolve(stem + ".err");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().keySet().removeIf(variable -> variable.matches("(KAFKA|ACI|QUARKUS|OTEL)_.*"));
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The command as the build has packaged it. */
    public static Child aci(Map<String, String> environment, String... arguments) {
        Map<String, String> all = new HashMap<>(environment);
        all.put("ACI_APP_DIR", PRODUCT.resolve("cli/target/quarkus-app").toString());
        return new Child(
                "aci-" + arguments[0],
                all,
                Stream.concat(
                                Stream.of(PRODUCT.resolve("cli/src/main/dist/bin/aci")
                                        .toString()),
                                Stream.of(arguments))
                        .toList());
    }

    /** Polls until a condition holds, and fails with a description if it never does. */
    public static void until(Supplier<String> awaited, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("gave up waiting for " + awaited.get());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    public Process process() {
        return process;
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    public Child awaitOutput(String text) {
        until(() -> text + " in " + out, () -> out().contains(text) || !process.isAlive());
        if (!out().contains(text)) {
            throw new IllegalStateException("ended without printing " + text + ": " + err());
        }
        return this;
    }

    public int exitCode() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** The most memory that was ever resident, on Linux. */
    public long peakResidentMb() {
        return statusMb("VmHWM");
    }

    public long residentMb() {
        return statusMb("VmRSS");
    }

    private long statusMb(String name) {
        Matcher size = Pattern.compile(name + ":\\s*(\\d+)")
                .matcher(read(Path.of("/proc", Long.toString(process.pid()), "status")));
        if (!size.find()) {
            throw new IllegalStateException("the process has ended");
        }
        return Long.parseLong(size.group(1)) * 1024 / 1_000_000;
    }

    /** SIGTERM. */
    public int terminate() {
        process.destroy();
        return exitCode();
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly();
        exitCode();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
