# The four services against an existing Kafka. docs/kubernetes.md lists the Secrets that they expect.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - scenario-service.yaml
  - pdf-worker.yaml
  - mc-worker.yaml
  - aggregator.yaml
  - network-policies.yaml
images:
  - {name: aci/scenario-service, newTag: &version "1.2.0"}
  - {name: aci/pdf-worker, newTag: *version}
  - {name: aci/mc-worker, newTag: *version}
  - {name: aci/aggregator, newTag: *version}
labels:
  - pairs: {app.kubernetes.io/part-of: aci}
    includeTemplates: true
patches:
  - path: pod-defaults.yaml
    target: {kind: "Deployment|StatefulSet"}
configMapGenerator:
  - name: aci-settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - ACI_TOPIC_CREATE=true
