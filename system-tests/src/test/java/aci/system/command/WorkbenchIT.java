package aci.system.command;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

/** All the browser's cases, which share one pipeline since it takes seconds to start. */
class WorkbenchIT {
    @BeforeAll
    static void start(@TempDir Path data) {
        BrowserCases.start(data);
    }

    @AfterAll
    static void stop() throws Exception {
        BrowserCases.stop();
    }

    @Nested
    class Form extends FormCases {}

    @Nested
    class Live extends LiveCases {}
}
