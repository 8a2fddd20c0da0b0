apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: aci-aggregator
spec:
  replicas: 2
  serviceName: aci-aggregator
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: aci-aggregator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: aci-aggregator}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: aci-aggregator}
      containers:
        - name: service
          image: aci/aggregator
          resources:
            requests: {cpu: 500m, memory: 768Mi}
            limits: {cpu: "2", memory: 768Mi}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: aci-aggregator, key: sasl.jaas.config, optional: true}
            - {name: ACI_AGGREGATOR_STATE_DIR, value: /state/streams}
            - name: ACI_AGGREGATOR_INSTANCE_ID
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
          volumeMounts:
            - {name: state, mountPath: /state}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: aci-aggregator
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: aci-aggregator}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: aci-aggregator
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: aci-aggregator}
