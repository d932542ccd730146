apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: orrery
resources:
  - namespace.yaml
  - network-policies.yaml
  - gateway
  - auth
  - planets
  - satellites
  - articles
  - comments
configMapGenerator:
  - name: orrery-settings
    envs: [orrery.env]
  - name: orrery-supergraph
    files: [supergraph.graphql]
    # The name stays the same, so gateways reload it in place of being restarted.
    options: { disableNameSuffixHash: true }
# Each process has its tag in its own folder. A newTag here would set them all.
images:
  - name: orrery
    newName: registry.example.com/orrery
