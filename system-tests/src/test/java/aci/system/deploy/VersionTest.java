package aci.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.Version;
import aci.testbed.Child;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The version is the root POM's {@code revision}. These files are read without a build, so they must repeat it. */
class VersionTest {
    @ParameterizedTest
    @CsvSource({
        "deploy/kubernetes/base/kustomization.yaml, &version \"%s\"",
        "deploy/compose/.env, ACI_VERSION=%s%n",
        "docs/api/openapi.yaml, version: %s%n",
        "docs/api/asyncapi.yaml, version: %s%n"
    })
    void fileStatesThisVersion(String file, String statement) {
        assertThat(Child.ROOT.resolve(file)).content().contains(statement.formatted(Version.CURRENT));
    }
}
