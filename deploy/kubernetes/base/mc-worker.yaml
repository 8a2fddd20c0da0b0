apiVersion: apps/v1
kind: Deployment
metadata:
  name: aci-mc-worker
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: aci-mc-worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: aci-mc-worker}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: aci-mc-worker}
      containers:
        - name: service
          image: aci/mc-worker
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "2", memory: 512Mi}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: aci-mc-worker, key: sasl.jaas.config, optional: true}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: aci-mc-worker
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: aci-mc-worker}
