# The pipeline on one machine, published on loopback only. Build the images first: docs/kubernetes.md.
name: aci

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:19092
  # Compose restarts a container that has ended, and not one that is unhealthy.
  ACI_HEALTH_EXIT_WHEN_DEAD: "true"

x-service: &service
  depends_on: [kafka]
  environment: *environment
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  # With exec, since native libraries are unpacked and loaded there.
  tmpfs: ["/tmp:exec,mode=1777"]
  mem_limit: 768m
  stop_grace_period: 60s

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,SERVICES://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://localhost:9092,SERVICES://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
  scenario-service:
    <<: *service
    image: aci/scenario-service:${ACI_VERSION}
    ports: ["127.0.0.1:8080:8080"]
    # The index of runs is on a volume, since a tmpfs counts as memory. It takes the rights of the image's /var/tmp.
    volumes: ["index:/var/tmp"]
    environment:
      <<: *environment
      ACI_HTTP_INDEX_DIR: /var/tmp
      ACI_HTTP_TOKEN: ${ACI_HTTP_TOKEN:?set ACI_HTTP_TOKEN to a secret of your choice}
  pdf-worker:
    <<: *service
    image: aci/pdf-worker:${ACI_VERSION}
  mc-worker:
    <<: *service
    image: aci/mc-worker:${ACI_VERSION}
  # Its state is restored from Kafka at each start, so it needs no volume.
  aggregator:
    <<: *service
    image: aci/aggregator:${ACI_VERSION}

volumes:
  kafka: {}
  index: {}
