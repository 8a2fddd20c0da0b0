apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.scenarios
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 6
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.results
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 6
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.dead-letters
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 1
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.progress
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 1
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 3600000, segment.bytes: 52428800, segment.ms: 600000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.pdf-jobs
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 24
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000, segment.bytes: 52428800, segment.ms: 600000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.pdf-jobs-bulk
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 24
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000, segment.bytes: 52428800, segment.ms: 600000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.mc-jobs
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 24
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000, segment.bytes: 52428800, segment.ms: 600000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.mc-jobs-bulk
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 24
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000, segment.bytes: 52428800, segment.ms: 600000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.partials
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 6
  replicas: 3
  config: {min.insync.replicas: 2, retention.ms: 604800000, segment.bytes: 52428800, segment.ms: 600000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: aci.aggregator-runs-changelog
  labels: {strimzi.io/cluster: aci}
spec:
  partitions: 6
  replicas: 3
  config:
    min.insync.replicas: 2
    cleanup.policy: compact
    delete.retention.ms: 86400000
    segment.bytes: 52428800
    segment.ms: 600000
