apiVersion: apps/v1
kind: Deployment
metadata:
  name: orrery
spec:
  selector:
    matchLabels: { app.kubernetes.io/part-of: orrery }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/part-of: orrery }
      annotations: { prometheus.io/scrape: 'true', prometheus.io/port: '4019' }
    spec:
      automountServiceAccountToken: false
      # Or the Services would turn into ORRERY_* variables.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 25
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/part-of: orrery }
      containers:
        - name: orrery
          image: orrery
          ports:
            - { name: http, containerPort: 4000 }
            - { name: admin, containerPort: 4019 }
          # A subgraph listens only once it has migrated its database.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 3
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: database-ca, mountPath: /etc/database-ca, readOnly: true }
            - { name: tmp, mountPath: /tmp }
      volumes:
        # Where a service keeps uploads while it answers their request.
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }
        # For sslrootcert=/etc/database-ca/ca.crt in a database's URL.
        - name: database-ca
          configMap: { name: orrery-database-ca, optional: true }
