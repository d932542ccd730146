# Fill in a copy, and apply it before the kustomization. Each subgraph gets only its own database.
apiVersion: v1
kind: Secret
metadata: { name: orrery-registry, namespace: orrery }
stringData:
  REGISTRY_DATABASE_URL: postgres://registry:local-replace@db.example.com/registry?sslmode=verify-full
  ORRERY_REGISTRY_TOKEN: local-replace-with-32-random-characters
  ORRERY_REGISTRY_GATEWAY_TOKEN: local-replace-with-32-other-characters
---
apiVersion: v1
kind: Secret
metadata: { name: orrery-service-secret, namespace: orrery }
stringData:
  ORRERY_SERVICE_SECRET: local-replace-with-32-random-characters
---
apiVersion: v1
kind: Secret
metadata: { name: orrery-auth-database, namespace: orrery }
stringData:
  AUTH_DATABASE_URL: postgres://auth:local-replace@db.example.com/auth?sslmode=verify-full
---
apiVersion: v1
kind: Secret
metadata: { name: orrery-planets-database, namespace: orrery }
stringData:
  PLANETS_DATABASE_URL: postgres://planets:local-replace@db.example.com/planets?sslmode=verify-full
---
apiVersion: v1
kind: Secret
metadata: { name: orrery-satellites-database, namespace: orrery }
stringData:
  SATELLITES_DATABASE_URL: postgres://satellites:local-replace@db.example.com/satellites?sslmode=verify-full
---
apiVersion: v1
kind: Secret
metadata: { name: orrery-articles-database, namespace: orrery }
stringData:
  ARTICLES_DATABASE_URL: postgres://articles:local-replace@db.example.com/articles?sslmode=verify-full
---
apiVersion: v1
kind: Secret
metadata: { name: orrery-comments-database, namespace: orrery }
stringData:
  COMMENTS_DATABASE_URL: postgres://comments:local-replace@db.example.com/comments?sslmode=verify-full
