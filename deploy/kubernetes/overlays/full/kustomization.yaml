apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: aci
resources: [../strimzi]
components:
  - ../../components/keda
  - ../../components/monitoring
