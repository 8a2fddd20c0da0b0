apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: aci
resources: [../../base]
components: [../../components/strimzi]
# Put your registry into each newName.
images:
  - {name: aci/scenario-service, newName: registry.example/aci/scenario-service}
  - {name: aci/pdf-worker, newName: registry.example/aci/pdf-worker}
  - {name: aci/mc-worker, newName: registry.example/aci/mc-worker}
  - {name: aci/aggregator, newName: registry.example/aci/aggregator}
