apiVersion: apps/v1
kind: Deployment
metadata:
  name: aci-scenario-service
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: aci-scenario-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: aci-scenario-service}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: aci-scenario-service}
      containers:
        - name: service
          image: aci/scenario-service
          resources:
            requests: {cpu: 250m, memory: 640Mi}
            limits: {cpu: "2", memory: 640Mi}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: aci-scenario-service, key: sasl.jaas.config, optional: true}
            - name: ACI_HTTP_TOKEN
              valueFrom:
                secretKeyRef: {name: aci-api-token, key: token}
---
apiVersion: v1
kind: Service
metadata:
  name: aci-scenario-service
spec:
  selector: {app.kubernetes.io/name: aci-scenario-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: aci-scenario-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: aci-scenario-service}
