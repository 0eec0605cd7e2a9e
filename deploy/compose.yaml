# One broker and three nodes on one machine, for trying a cluster. docs/install.md has the steps.
# Nothing is encrypted and the broker asks for no password, so ports are published on loopback only.
x-node: &node
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  environment:
    TREERING_CLUSTER_SECRET: ${TREERING_CLUSTER_SECRET:?set it to 16 or more random characters}
    JAVA_OPTS: -Xmx1g
  depends_on:
    kafka:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 2m

services:
  kafka:
    image: apache/kafka:4.4.0
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: NODES
      KAFKA_LISTENERS: HOST://:9092,CONTROLLER://:9093,NODES://:19092
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,NODES://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,CONTROLLER:PLAINTEXT,NODES:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # Transactions want three brokers unless they are told otherwise.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 --list
      interval: 15s
      timeout: 15s
      retries: 8
    restart: unless-stopped

  node1:
    <<: *node
    command: serve --cluster --kafka kafka:19092 --bind 0.0.0.0 --public-url http://node1:7480
    ports: ["127.0.0.1:7481:7480"]
    volumes: ["node1:/var/lib/treering"]

  node2:
    <<: *node
    command: serve --cluster --kafka kafka:19092 --bind 0.0.0.0 --public-url http://node2:7480
    ports: ["127.0.0.1:7482:7480"]
    volumes: ["node2:/var/lib/treering"]

  node3:
    <<: *node
    command: serve --cluster --kafka kafka:19092 --bind 0.0.0.0 --public-url http://node3:7480
    ports: ["127.0.0.1:7483:7480"]
    volumes: ["node3:/var/lib/treering"]

volumes:
  kafka:
  node1:
  node2:
  node3:
