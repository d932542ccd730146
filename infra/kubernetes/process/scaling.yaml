apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: orrery
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: orrery }
  minReplicas: 2
  # A subgraph opens up to 15 connections, and a default PostgreSQL has 97. That leaves room for a pod that is
  # starting and one that is stopping in a deploy, and for a backup. For more replicas, add a pooler.
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 100 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: orrery
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/part-of: orrery }
