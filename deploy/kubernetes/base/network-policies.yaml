# Nothing may come in, and only DNS, Kafka and trace exports may go out. Kafka's address is not known here, so its
# usual ports are open to any; narrow that in an overlay.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: aci-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: aci}
  policyTypes: [Ingress, Egress]
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
        - {port: 9092, endPort: 9098, protocol: TCP}
        - {port: 4317, endPort: 4318, protocol: TCP}
---
# The API is open to this namespace, and to those with the label aci-client=true, such as an ingress controller's.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: aci-api
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: aci-scenario-service}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: {}
        - namespaceSelector:
            matchLabels: {aci-client: "true"}
      ports:
        - {port: http, protocol: TCP}
