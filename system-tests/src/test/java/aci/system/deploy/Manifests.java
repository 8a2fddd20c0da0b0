package aci.system.deploy;

import static java.util.Objects.requireNonNull;

import aci.system.support.Tools;
import aci.testbed.Child;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscalerBehavior;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Kustomize renders of one folder. */
record Manifests(List<JsonNode> objects) {
    static final Path DEPLOY = Child.ROOT.resolve("deploy");

    // KEDA has no Java model. These are the fields that we use, as its Go types and Kafka scaler name them.
    record Named(String name) {}

    record KafkaTrigger(
            String bootstrapServersFromEnv,
            String topic,
            String consumerGroup,
            String lagThreshold,
            String offsetResetPolicy) {}

    record Trigger(String type, Named authenticationRef, KafkaTrigger metadata) {}

    record HpaConfig(HorizontalPodAutoscalerBehavior behavior) {}

    record Advanced(HpaConfig horizontalPodAutoscalerConfig) {}

    record Scaling(
            Named scaleTargetRef,
            int pollingInterval,
            int minReplicaCount,
            int maxReplicaCount,
            Advanced advanced,
            List<Trigger> triggers) {}

    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {}

    record TargetRef(String parameter, String name, String key) {}

    record Authentication(List<TargetRef> configMapTargetRef, List<TargetRef> secretTargetRef) {}

    record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Authentication spec) {}

    private static final Map<String, Class<?>> MODELS = Stream.of(
                    ConfigMap.class,
                    Service.class,
                    Deployment.class,
                    StatefulSet.class,
                    NetworkPolicy.class,
                    PodDisruptionBudget.class,
                    PodMonitor.class,
                    PrometheusRule.class,
                    Kafka.class,
                    KafkaNodePool.class,
                    KafkaTopic.class,
                    KafkaUser.class,
                    ScaledObject.class,
                    TriggerAuthentication.class)
            .collect(Collectors.toMap(Class::getSimpleName, type -> type));

    /** The models keep unknown fields in a map, or ignore them, unless Jackson is told not to see that. */
    private static final ObjectMapper STRICT = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }

                @Override
                public JsonIgnoreProperties.Value findPropertyIgnoralByName(MapperConfig<?> config, Annotated member) {
                    return JsonIgnoreProperties.Value.empty();
                }
            });

    static Manifests render(String folder) throws IOException {
        String yaml = Tools.output(
                Tools.need("kubectl"),
                "kustomize",
                DEPLOY.resolve("kubernetes").resolve(folder).toString());
        return new Manifests(new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(yaml)
                .readAll());
    }

    static Object parseStrictly(JsonNode object) throws IOException {
        return STRICT.treeToValue(object, MODELS.get(object.get("kind").asText()));
    }

    static String name(JsonNode object) {
        return object.at("/metadata/name").asText();
    }

    List<JsonNode> ofKind(String... kinds) {
        return objects.stream()
                .filter(object -> List.of(kinds).contains(object.get("kind").asText()))
                .toList();
    }

    JsonNode named(String name, String... kinds) {
        return ofKind(kinds).stream()
                .filter(object -> name(object).equals(name))
                .findFirst()
                .orElseThrow();
    }

    JsonNode pod(String service) {
        return named("aci-" + service, "Deployment", "StatefulSet").at("/spec/template/spec");
    }

    /** A service's environment as the kubelet would assemble it, given Secrets by "name/key". */
    Map<String, String> environment(String service, Map<String, String> secrets) {
        JsonNode container = pod(service).at("/containers/0");
        Map<String, String> environment = new HashMap<>();
        for (JsonNode source : container.get("envFrom")) {
            named(source.at("/configMapRef/name").asText(), "ConfigMap")
                    .get("data")
                    .properties()
                    .forEach(entry ->
                            environment.put(entry.getKey(), entry.getValue().asText()));
        }
        for (JsonNode variable : container.get("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            String value = variable.has("value")
                    ? variable.get("value").asText()
                    : secret.isObject()
                            ? secrets.get(secret.get("name").asText() + "/"
                                    + secret.get("key").asText())
                            : "aci-" + service + "-0";
            environment.put(variable.get("name").asText(), requireNonNull(value, variable::toString));
        }
        return environment;
    }
}
