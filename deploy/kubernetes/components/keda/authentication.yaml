apiVersion: v1
kind: ConfigMap
metadata:
  name: aci-keda
data:
  sasl: scram_sha512
  tls: enable
  username: aci-keda
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: aci-keda
spec:
  configMapTargetRef:
    - {parameter: sasl, name: aci-keda, key: sasl}
    - {parameter: tls, name: aci-keda, key: tls}
    - {parameter: username, name: aci-keda, key: username}
  secretTargetRef:
    - {parameter: password, name: aci-keda, key: password}
    - {parameter: ca, name: aci-cluster-ca-cert, key: ca.crt}
