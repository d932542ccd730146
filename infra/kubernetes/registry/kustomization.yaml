apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../process, ../outside]
nameSuffix: -registry
images: [{ name: orrery, newTag: 0.1.0 }]
labels:
  - pairs: { app.kubernetes.io/name: registry, app.kubernetes.io/component: registry }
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
                args: [registry, --seed]
                envFrom:
                  - configMapRef: { name: orrery-settings }
                  - secretRef: { name: orrery-registry }
