apiVersion: apps/v1
kind: Deployment
metadata:
  name: aci-pdf-worker
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: aci-pdf-worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: aci-pdf-worker}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: aci-pdf-worker}
      containers:
        - name: service
          image: aci/pdf-worker
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {cpu: "2", memory: 512Mi}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: aci-pdf-worker, key: sasl.jaas.config, optional: true}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: aci-pdf-worker
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: aci-pdf-worker}
