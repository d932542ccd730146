apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: outside
spec:
  # The service's kustomization adds its own labels here.
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: orrery }
  policyTypes: [Egress]
  egress:
    # HTTP, HTTPS, mail, and the port of a subgraph in another namespace.
    - ports: [{ port: 80 }, { port: 443 }, { port: 465 }, { port: 587 }, { port: 4000 }]
