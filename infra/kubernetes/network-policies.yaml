# Whatever these do not name is refused. Label your ingress controller's namespace orrery/ingress=true,
# and that of Prometheus orrery/metrics=true.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: every-process
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: orrery }
  policyTypes: [Ingress, Egress]
  ingress:
    - from: [{ namespaceSelector: { matchLabels: { orrery/metrics: 'true' } } }]
      ports: [{ port: 4019 }]
  egress:
    - to: [{ podSelector: { matchLabels: { app.kubernetes.io/component: subgraph } } }]
      ports: [{ port: 4000 }]
    # DNS, and an OpenTelemetry collector.
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }, { port: 4318 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: gateway }
  policyTypes: [Ingress, Egress]
  ingress:
    - from: [{ namespaceSelector: { matchLabels: { orrery/ingress: 'true' } } }]
      ports: [{ port: 4000 }]
  egress:
    # Redis.
    - ports: [{ port: 6379 }]
    - to: [{ podSelector: { matchLabels: { app.kubernetes.io/component: registry } } }]
      ports: [{ port: 4000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: registry
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: registry }
  policyTypes: [Ingress, Egress]
  ingress:
    # Gateways, and teams' pipelines if you give it an ingress.
    - from:
        - podSelector: { matchLabels: { app.kubernetes.io/component: gateway } }
        - namespaceSelector: { matchLabels: { orrery/ingress: 'true' } }
      ports: [{ port: 4000 }]
  egress:
    - ports: [{ port: 5432 }, { port: 6432 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: subgraphs
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: subgraph }
  policyTypes: [Ingress, Egress]
  ingress:
    - from: [{ podSelector: { matchLabels: { app.kubernetes.io/part-of: orrery } } }]
      ports: [{ port: 4000 }]
  egress:
    # PostgreSQL and PgBouncer. Narrow this to your servers' addresses.
    - ports: [{ port: 5432 }, { port: 6432 }]
