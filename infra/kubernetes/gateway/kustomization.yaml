apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../process, ../outside]
nameSuffix: -gateway
images: [{ name: orrery, newTag: 0.1.0 }]
labels:
  - pairs: { app.kubernetes.io/name: gateway, app.kubernetes.io/component: gateway }
    includeSelectors: true
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: { name: orrery }
      spec:
        template:
          spec:
            containers:
              - name: orrery
                args: [gateway]
                env:
                  - { name: ORRERY_REGISTRY_URL, value: 'http://orrery-registry:4000' }
                  - name: ORRERY_REGISTRY_TOKEN
                    valueFrom: { secretKeyRef: { name: orrery-registry, key: ORRERY_REGISTRY_GATEWAY_TOKEN } }
                  # What a container restarts from while the registry is down.
                  - { name: ORRERY_LAST_GOOD_SUPERGRAPH, value: /var/lib/orrery/supergraph.graphql }
                  # The ingress controller, which is all that the network policy lets in.
                  - { name: ORRERY_TRUSTED_PROXIES, value: 'uniquelocal,100.64.0.0/10' }
                envFrom:
                  - configMapRef: { name: orrery-settings }
                  - secretRef: { name: orrery-service-secret }
                  # With an ORRERY_REDIS_URL in it, replicas share their rate limits.
                  - secretRef: { name: orrery-redis, optional: true }
                volumeMounts:
                  - { name: supergraph, mountPath: /var/lib/orrery }
            volumes:
              - name: supergraph
                emptyDir: { sizeLimit: 64Mi }
  - patch: |
      apiVersion: autoscaling/v2
      kind: HorizontalPodAutoscaler
      metadata: { name: orrery }
      spec:
        # It has no database to run out of connections.
        maxReplicas: 6
