package aci.system.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Holds the model and the two engines to the signatures that have been released. Additions pass.
 *
 * <p>The test writes the present signatures to {@code target/api.txt}. At a release, and once it passes, copy that file
 * over {@code src/test/resources/released-api.txt}: the difference is added lines only.
 */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        List<String> present = Signatures.ofApi();
        Files.write(Path.of("target/api.txt"), present);
        List<String> released = Files.readAllLines(RELEASED);
        assertThat(released).as("%s", RELEASED).isNotEmpty();
        List<String> lost =
                released.stream().filter(line -> !present.contains(line)).toList();
        assertThat(lost)
                .withFailMessage(
                        "These released signatures were removed or changed. Restore them, and add any new form beside"
                                + " the old; target/api.txt lists what is there now.%n%s",
                        String.join(System.lineSeparator(), lost))
                .isEmpty();
    }
}
