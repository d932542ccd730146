# For a process that may reach hosts outside the graph.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [network-policy.yaml]
