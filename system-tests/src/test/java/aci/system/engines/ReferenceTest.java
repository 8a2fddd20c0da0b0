package aci.system.engines;

import aci.mc.lanes.ScalarLanes;
import aci.system.support.InMemory;
import aci.system.support.Reference;
import aci.system.support.Scenarios;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Validation against figures computed apart from this code. */
class ReferenceTest {
    @ParameterizedTest
    @MethodSource("aci.system.support.Reference#names")
    void enginesGiveTheReferenceFigures(String name) throws IOException {
        Reference reference = Reference.named(name);
        reference.check(Scenarios.tree(InMemory.run(reference.scenario())));
    }

    @ParameterizedTest
    @MethodSource("aci.system.support.Reference#names")
    void scalarPathAgreesToo(String name) throws IOException {
        Reference reference = Reference.named(name);
        reference.scenario().putObject("monteCarlo").put("samples", 200_000);
        reference.check(Scenarios.tree(InMemory.run(reference.scenario(), new ScalarLanes())));
    }
}
