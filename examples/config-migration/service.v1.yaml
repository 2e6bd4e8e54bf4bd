version: 1
service_name: billing
listen_port: 8080
countries: SE, NO, DK
timeout_seconds: 2.5

database: &primary
  host: db.internal
  port: 5432
  user: billing
  use_ssl: true

replicas:
  - <<: *primary
    host: replica-1.internal
  - <<: *primary
    host: replica-2.internal
    use_ssl: false
