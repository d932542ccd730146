apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../process, ../outside]
nameSuffix: -auth
images: [{ name: orrery, newTag: 0.1.0 }]
labels:
  - pairs: { app.kubernetes.io/name: auth, app.kubernetes.io/component: subgraph }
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
                args: [serve, auth]
                envFrom:
                  - configMapRef: { name: orrery-settings }
                  - secretRef: { name: orrery-service-secret }
  - target: { kind: Deployment }
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/envFrom/-
        value: { secretRef: { name: orrery-auth-database } }
