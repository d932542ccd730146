apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: orrery
resources:
  - namespace.yaml
  - network-policies.yaml
  - gateway
  - registry
  - auth
  - planets
  - satellites
  - articles
  - comments
configMapGenerator:
  - name: orrery-settings
    envs: [orrery.env]
# Each process has its tag in its own folder. A newTag here would set them all.
images:
  - name: orrery
    newName: registry.example.com/orrery
