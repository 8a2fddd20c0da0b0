asyncapi: 3.0.0
info:
  title: ACI pipeline
  version: 1.2.0
  description: Scenarios in, one result each out. The prefix "aci" of the topics is a setting.
  license: {name: Apache-2.0}
defaultContentType: application/json
servers:
  local: {host: "localhost:9092", protocol: kafka, description: As aci up starts it.}
channels:
  scenarios:
    address: aci.scenarios
    description: One scenario a record, with any key or none.
    messages:
      scenario:
        headers:
          type: object
          properties:
            correlationId: {type: string, description: Passed on to the result.}
            traceparent: {type: string, description: "W3C trace context, passed on to the result."}
            tracestate: {type: string}
            aciPreview: {type: string, description: "Marks a preview of the page's, and is passed on to the result."}
        correlationId: {location: $message.header#/correlationId}
        payload: {$ref: ./scenario.schema.json}
  results:
    address: aci.results
    description: One result for each scenario record, keyed by id. Read it with isolation.level=read_committed.
    messages:
      result:
        headers:
          type: object
          required: [runId, status, verdict, source]
          properties:
            correlationId: {type: string}
            traceparent: {type: string}
            tracestate: {type: string}
            aciPreview: {type: string, description: "Marks a preview, which most consumers will skip."}
            runId: {type: string}
            status: {type: string, enum: [completed, rejected, failed]}
            verdict: {type: string, enum: [agree, disagree, none]}
            source: {type: string, description: "The scenario record's partition:offset:timestamp."}
        correlationId: {location: $message.header#/correlationId}
        payload: {$ref: ./result.schema.json}
  deadLetters:
    address: aci.dead-letters
    description: The key and bytes of records that could not be read.
    messages:
      deadLetter:
        contentType: application/octet-stream
        headers:
          type: object
          required: [cause, sourceTopic, sourcePartition, sourceOffset]
          properties:
            cause: {type: string}
            sourceTopic: {type: string}
            sourcePartition: {type: string}
            sourceOffset: {type: string}
            truncatedFromBytes: {type: string, description: "The record's size, if it was cut to 1,000,000 bytes."}
        payload: {type: string, format: binary}
operations:
  runScenario:
    action: receive
    channel: {$ref: "#/channels/scenarios"}
    reply:
      channel: {$ref: "#/channels/results"}
  publishDeadLetter:
    action: send
    channel: {$ref: "#/channels/deadLetters"}
