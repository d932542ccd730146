apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: orrery
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: orrery }
  minReplicas: 2
  # Six subgraph replicas, and one more in a deploy, stay within PostgreSQL's default of 100 connections.
  maxReplicas: 6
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
