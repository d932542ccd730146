apiVersion: v1
kind: Service
metadata:
  name: orrery
spec:
  selector: { app.kubernetes.io/part-of: orrery }
  ports:
    - { name: http, port: 4000, targetPort: http }
    # For a ServiceMonitor. The network policy lets only Prometheus in.
    - { name: admin, port: 4019, targetPort: admin }
