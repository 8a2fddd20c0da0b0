# A quick job takes milliseconds and a bulk job up to minutes, hence the two thresholds.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: aci-pdf-worker
spec:
  scaleTargetRef: {name: aci-pdf-worker}
  pollingInterval: 15
  # One stays up: from zero, a request of milliseconds would wait for a JVM to start.
  minReplicaCount: 1
  # A job topic's partitions.
  maxReplicaCount: 24
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 300}
  triggers:
    - type: kafka
      authenticationRef: {name: aci-keda}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: aci.pdf-jobs
        consumerGroup: aci.pdf-worker
        lagThreshold: "50"
        offsetResetPolicy: earliest
    - type: kafka
      authenticationRef: {name: aci-keda}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: aci.pdf-jobs-bulk
        consumerGroup: aci.pdf-worker-bulk
        lagThreshold: "2"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: aci-mc-worker
spec:
  scaleTargetRef: {name: aci-mc-worker}
  pollingInterval: 15
  # One stays up: from zero, a request of milliseconds would wait for a JVM to start.
  minReplicaCount: 1
  # A job topic's partitions.
  maxReplicaCount: 24
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 300}
  triggers:
    - type: kafka
      authenticationRef: {name: aci-keda}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: aci.mc-jobs
        consumerGroup: aci.mc-worker
        lagThreshold: "50"
        offsetResetPolicy: earliest
    - type: kafka
      authenticationRef: {name: aci-keda}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: aci.mc-jobs-bulk
        consumerGroup: aci.mc-worker-bulk
        lagThreshold: "2"
        offsetResetPolicy: earliest
