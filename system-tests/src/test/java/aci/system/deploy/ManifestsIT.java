package aci.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aci.model.Version;
import aci.model.json.Json;
import aci.testbed.Service;
import aci.transport.Topic;
import aci.transport.TopicPlan;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestsIT {
    @ParameterizedTest
    @ValueSource(strings = {"base", "overlays/existing-kafka", "overlays/strimzi", "overlays/full"})
    void variantRendersParsesStrictlyAndKeepsItsPodsLockedDown(String folder) throws IOException {
        Manifests manifests = Manifests.render(folder);
        for (JsonNode object : manifests.objects()) {
            assertThat(Manifests.parseStrictly(object)).isNotNull();
        }
        for (String service : Service.NAMES) {
            JsonNode pod = manifests.pod(service);
            JsonNode container = pod.at("/containers/0");
            assertThat(pod.get("containers")).hasSize(1);
            assertThat(container.get("image").asText()).endsWith("aci/" + service + ":" + Version.CURRENT);
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()
                            && container
                                    .at("/securityContext/readOnlyRootFilesystem")
                                    .asBoolean())
                    .isTrue();
            assertThat(container.at("/securityContext/capabilities/drop/0").asText())
                    .isEqualTo("ALL");
            assertThat(container.at("/resources/limits/memory").asText())
                    .isNotEmpty()
                    .isEqualTo(container.at("/resources/requests/memory").asText());
            assertThat(container.get("volumeMounts").findValuesAsText("mountPath"))
                    .contains("/tmp");
            assertThat(manifests.named("aci-" + service, "PodDisruptionBudget").at("/spec/selector"))
                    .isEqualTo(manifests
                            .named("aci-" + service, "Deployment", "StatefulSet")
                            .at("/spec/selector"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Deployment,readOnlyRootFilesystem",
        "StatefulSet,accessModes",
        "NetworkPolicy,policyTypes",
        "Kafka,listeners",
        "KafkaTopic,partitions",
        "KafkaUser,operations",
        "KafkaNodePool,deleteClaim",
        "ScaledObject,lagThreshold",
        "PrometheusRule,expr",
        "PodMonitor,interval"
    })
    void misspelledFieldFails(String kind, String field) throws IOException {
        String text = Manifests.render("overlays/full")
                .ofKind(kind)
                .get(0)
                .toString()
                .replace("\"" + field + "\"", "\"" + field + "z\"");
        assertThatThrownBy(() -> Manifests.parseStrictly(Json.read(text.getBytes(UTF_8), JsonNode.class)))
                .hasMessageContaining(field + "z");
    }

    @Test
    void strimziDeclaresTheTopicsAsTheServicesWouldCreateThem() throws IOException {
        Manifests manifests = Manifests.render("overlays/strimzi");
        assertThat(manifests.ofKind("KafkaTopic")).hasSameSizeAs(Topic.values());
        for (Topic topic : Topic.values()) {
            NewTopic planned = new TopicPlan("aci", 6, 24, (short) 3, Duration.ofDays(7)).describe(topic);
            JsonNode spec = manifests.named(planned.name(), "KafkaTopic").get("spec");
            assertThat(List.of(
                            spec.get("partitions").asInt(), spec.get("replicas").asInt()))
                    .containsExactly(planned.numPartitions(), 3);
            assertThat(spec.get("config")
                            .propertyStream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, entry -> entry.getValue().asText())))
                    .isEqualTo(planned.configs());
        }
    }

    @Test
    void composeRunsThisReleaseAndPublishesOnLoopbackOnly() throws IOException {
        JsonNode services = new YAMLMapper()
                .readTree(Manifests.DEPLOY.resolve("compose/compose.yaml").toFile())
                .get("services");
        Service.NAMES.forEach(name ->
                assertThat(services.at("/" + name + "/image").asText()).isEqualTo("aci/" + name + ":${ACI_VERSION}"));
        assertThat(services.findValues("ports").stream().flatMap(JsonNode::valueStream))
                .hasSize(2)
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
    }
}
