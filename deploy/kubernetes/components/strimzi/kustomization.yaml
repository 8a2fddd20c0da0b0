# A Kafka cluster of the pipeline's own, for Strimzi 0.50 or later. Its operators make the Secrets that the base expects.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - kafka.yaml
  - topics.yaml
  - users.yaml
configMapGenerator:
  - name: aci-settings
    behavior: merge
    literals:
      # With the namespace, since KEDA connects from another. Change it if yours is not aci.
      - KAFKA_BOOTSTRAP_SERVERS=aci-kafka-bootstrap.aci.svc:9093
      - ACI_TOPIC_CREATE=false
