apiVersion: v1
kind: Namespace
metadata:
  name: orrery
  labels:
    pod-security.kubernetes.io/enforce: restricted
