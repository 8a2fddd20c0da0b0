package aci.model.reading;

import static org.assertj.core.api.Assertions.assertThat;

import aci.model.antenna.AntennaPreset;
import aci.model.fields.FieldSpec;
import aci.model.fields.ScenarioFields;
import aci.model.networks.NetworkPropagation;
import aci.model.networks.NetworkScenario;
import aci.model.scenario.Network;
import aci.model.scenario.Scenario;
import aci.model.spectrum.EmissionPreset;
import aci.model.spectrum.HandsetSelectivity;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the schema to the records that it fills, and to the released constants that repeat it. */
class DeclarationTest {
    private static final FieldSpec SCENARIO = ScenarioFields.SINGLE_CELL;
    private static final FieldSpec NETWORKS = ScenarioFields.TWO_NETWORKS;
    private static final List<FieldSpec> TWO_FIRST =
            List.of(NETWORKS.at("networks.victim"), NETWORKS.at("networks.interferer"));
    private static final List<String> OF_OTHERS = List.of("name", "acirDb", "guardBandMhz", "spectrum");

    private static void assertFits(FieldSpec spec, Type type) {
        if (type instanceof ParameterizedType list && spec.type() == FieldSpec.Type.ARRAY) {
            assertFits(spec.entry(0), list.getActualTypeArguments()[0]);
        } else if (type instanceof ParameterizedType map) {
            assertFits(spec.anyField(), map.getActualTypeArguments()[1]);
        } else if (type instanceof Class<?> record && record.isRecord()) {
            // Only the other interferers have these, though all networks share one record.
            List<RecordComponent> components = Stream.of(record.getRecordComponents())
                    .filter(component -> !(TWO_FIRST.contains(spec) && OF_OTHERS.contains(component.getName())))
                    .toList();
            assertThat(components.stream().map(RecordComponent::getName))
                    .as(record.getName())
                    .containsExactlyInAnyOrderElementsOf(spec.fields().keySet());
            for (RecordComponent component : components) {
                assertFits(spec.at(component.getName()), component.getGenericType());
            }
        } else {
            assertThat(spec.type() == FieldSpec.Type.NUMBER)
                    .as("whether %s is a fraction", spec.label())
                    .isEqualTo(type == double.class || type == Double.class);
        }
    }

    @Test
    void eachDeclaredFieldIsAComponentOfItsRecord() {
        assertFits(SCENARIO, Scenario.class);
        assertFits(NETWORKS, NetworkScenario.class);
    }

    @Test
    void eachDeclaredPathLossModelExistsAndEachAntennaPresetIsNamed() {
        assertThat(NETWORKS.at("propagation.model").words().stream()
                        .filter(model -> !model.equals(NetworkPropagation.POWER_LAW))
                        .map(model -> NetworkPropagation.named(model, 1000)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(NETWORKS.at("networks.victim.antenna").help())
                .contains(AntennaPreset.all().stream().map(AntennaPreset::name).toList());
    }

    @Test
    void schemaListsThePresets() {
        assertThat(SCENARIO.at("spectrum.emission.preset").words())
                .containsExactlyElementsOf(
                        EmissionPreset.all().stream().map(EmissionPreset::name).toList());
        assertThat(SCENARIO.at("spectrum.selectivity.preset").words()).containsExactly(HandsetSelectivity.NAME);
    }

    @Test
    void releasedConstantsSayWhatTheSchemaSays() {
        assertThat(SCENARIO.at("id").most()).isEqualTo(ScenarioReader.MAX_ID_LENGTH);
        assertThat(SCENARIO.at("interferers").most()).isEqualTo(Network.MAX_INTERFERERS);
        assertThat(SCENARIO.at("schemaVersion").most()).isEqualTo(Scenario.SCHEMA_VERSION);
        assertThat(SCENARIO.at("spectrum.emission.preset").defaultValue().asText())
                .isEqualTo(EmissionPreset.DEFAULT);
    }
}
