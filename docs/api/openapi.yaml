openapi: 3.1.0
info:
  title: ACI pipeline
  version: 1.2.0
  description: Any route may also answer 401 or 403, and those on runs 503, with a list of errors.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers: [{url: /}]
security: [{bearer: []}, {basic: []}, {}]
paths:
  /api/scenarios:
    post:
      operationId: submitScenario
      summary: Puts a scenario on the scenarios topic.
      parameters:
        - {name: correlationId, in: header, schema: {type: string}}
        - {name: traceparent, in: header, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: ./scenario.schema.json}
      responses:
        "202":
          description: Kafka has the record.
          headers:
            Location: {description: Where the result will be., schema: {type: string}}
          content:
            application/json:
              schema:
                type: object
                required: [id, runId, warnings]
                properties:
                  id: {type: string}
                  runId: {type: string}
                  warnings: {$ref: "#/components/schemas/Remarks"}
        "400": {$ref: "#/components/responses/Errors"}
        "413": {description: "The body is over 900 KiB, or over 256 KiB for a single cell."}
        "429": {$ref: "#/components/responses/Errors"}
  /api/previews:
    post:
      operationId: previewScenario
      summary: Runs a small scenario without a map while the caller waits. Two networks are analysed roughly, and the run is not listed.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: ./scenario.schema.json}
      responses:
        "200":
          description: The result, whatever its status, and its layout.
          content:
            application/json:
              schema:
                type: object
                required: [result, layout]
                properties:
                  result: {$ref: ./result.schema.json}
                  layout: {$ref: "#/components/schemas/SiteLayout"}
        "400": {$ref: "#/components/responses/Errors"}
        "413": {$ref: "#/components/responses/Errors"}
        "429": {$ref: "#/components/responses/Errors"}
  /api/drafts/import:
    post:
      operationId: importScenario
      summary: Reads and checks a JSON, YAML, CSV or .xlsx file of one scenario, without running it.
      parameters:
        - {name: name, in: query, description: "The file's, for its format and for a scenario without an id.", schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: The scenario with its defaults filled in, and its warnings.
          content:
            application/json:
              schema:
                type: object
                required: [scenario, notes]
                properties:
                  scenario: {$ref: ./scenario.schema.json}
                  notes: {type: array, items: {type: string}}
        "400": {$ref: "#/components/responses/Errors"}
        "413": {description: The file is too large.}
  /api/drafts/range:
    get:
      operationId: readRange
      summary: The values of a study, up to 100.
      parameters:
        - {name: field, in: query, required: true, description: A numeric field's path., schema: {type: string}}
        - {name: values, in: query, required: true, description: "FROM:TO:STEP, with or without units.", schema: {type: string}}
      responses:
        "200":
          description: In the field's own unit.
          content:
            application/json:
              schema: {type: array, items: {type: number}}
        "400": {$ref: "#/components/responses/Errors"}
  /api/drafts/destination:
    get:
      operationId: destination
      summary: Where a command should send a scenario.
      responses:
        "200":
          description: Kafka as this service reaches it, and whether the API needs a token.
          content:
            application/json:
              schema:
                type: object
                required: [bootstrapServers, topic, token]
                properties:
                  bootstrapServers: {type: string}
                  topic: {type: string}
                  token: {type: boolean}
  /api/results/{id}:
    get:
      operationId: latestResult
      summary: The result of the latest run with this id.
      parameters:
        - &id {name: id, in: path, required: true, schema: {type: string}}
        - &format
          name: format
          in: query
          description: With csv, a row for each guard band; with csv-acir, for two networks only, a row for each ACIR; with geojson, their map and masts.
          schema: {enum: [json, csv, csv-acir, geojson], default: json}
      responses: &result
        "200":
          description: The result, whatever its status.
          content:
            application/json:
              schema: {$ref: ./result.schema.json}
            text/csv:
              schema: {type: string}
            application/geo+json:
              schema: {type: object}
        "202": &pending
          description: The run is pending.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Run"}
        "400": {$ref: "#/components/responses/Errors"}
        "404": {$ref: "#/components/responses/Errors"}
  /api/results/{id}/events:
    get:
      operationId: followLatest
      summary: Follows the latest run with this id.
      parameters: [*id]
      responses: &events
        "200":
          description: Events named progress, each a Run, then one named result, which ends the stream.
          content:
            text/event-stream:
              schema: {type: string}
        "404": {$ref: "#/components/responses/Errors"}
  /api/runs:
    get:
      operationId: listRuns
      summary: Recent runs, newest first, however they were submitted.
      parameters:
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 20}}
        - {name: after, in: query, description: The next of the page before., schema: {type: string}}
      responses:
        "200":
          description: One page. The last has no next.
          content:
            application/json:
              schema:
                type: object
                required: [runs]
                properties:
                  runs: {type: array, items: {$ref: "#/components/schemas/Run"}}
                  next: {type: string}
        "400": {$ref: "#/components/responses/Errors"}
  /api/runs/{runId}:
    get:
      operationId: runResult
      summary: The result of one run.
      parameters:
        - &runId {name: runId, in: path, required: true, schema: {type: string}}
        - *format
      responses: *result
  /api/runs/{runId}/events:
    get:
      operationId: followRun
      summary: Follows one run.
      parameters: [*runId]
      responses: *events
  /api/runs/{runId}/layout:
    get:
      operationId: runLayout
      summary: Where the run's transmitters stand, with its grids laid out. A rejected run has no layout.
      parameters: [*runId]
      responses:
        "200":
          description: A single cell's interferers, or two networks' masts and the handsets' area.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SiteLayout"}
        "202": *pending
        "404": {$ref: "#/components/responses/Errors"}
  /api/runs/{runId}/report:
    get:
      operationId: runReport
      summary: The run as one HTML file that opens without a network.
      parameters:
        - *runId
        - {name: pin, in: query, description: The id of a run to compare it with., schema: {type: string}}
      responses:
        "200":
          description: An attachment.
          content:
            text/html:
              schema: {type: string}
        "202": *pending
        "404": {$ref: "#/components/responses/Errors"}
  /api/antennas:
    get:
      operationId: listAntennas
      summary: The antenna presets.
      responses:
        "200":
          description: All of them.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    name: {type: string}
                    source: {type: string}
                    spec: {type: object}
  /api/masks:
    get:
      operationId: listPresets
      summary: The emission presets.
      responses:
        "200":
          description: All of them.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    name: {type: string}
                    title: {type: string}
                    channelsMhz: {type: array, items: {type: number}}
  /api/masks/import:
    post:
      operationId: importMasks
      summary: Reads the masks of a table, a trace or a SEAMCAT file of up to 4 MiB.
      parameters:
        - {name: name, in: query, description: For a mask that has none., schema: {type: string}}
        - {name: transmitDbm, in: query, description: As --transmit-dbm of the command., schema: {type: number}}
        - {name: referenceKhz, in: query, description: As --reference-khz of the command., schema: {type: number}}
        - {name: cochannelLevel, in: query, description: As --cochannel-level of the command., schema: {type: number}}
        - {name: centreMhz, in: query, description: As --centre-mhz of the command., schema: {type: number}}
        - {name: channelMhz, in: query, description: As --channel-mhz of the command., schema: {type: number}}
        - {name: titles, in: query, description: As --titles of the command., schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: Each mask with its spectrum block, or with why it has none.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    name: {type: string}
                    description: {type: string}
                    spectrum: {type: object}
                    error: {type: string}
                    notes: {type: array, items: {type: string}}
        "400": {$ref: "#/components/responses/Errors"}
        "413": {description: The file is too large.}
  /api/sites/import:
    post:
      operationId: importSites
      summary: Reads a list of sites of up to 4 MiB, as aci sites import does.
      parameters:
        - {name: where, in: query, description: Each COLUMN=VALUE., schema: {type: array, items: {type: string}}}
        - {name: column, in: query, description: Each FIELD=TITLE., schema: {type: array, items: {type: string}}}
        - {name: near, in: query, description: "LAT,LON.", schema: {type: string}}
        - {name: withinM, in: query, schema: {type: number}}
        - &crs {name: crs, in: query, description: "EPSG:N, or local.", schema: {type: string}}
        - &gainDbi {name: gainDbi, in: query, schema: {type: number}}
        - {name: sheet, in: query, schema: {type: string}}
        - {name: skipBadRows, in: query, schema: {type: boolean}}
        - {name: encoding, in: query, description: Such as GBK., schema: {type: string}}
        - {name: join, in: query, description: A second sheet of the workbook., schema: {type: string}}
        - {name: joinSheet, in: query, description: Which sheet of the second table., schema: {type: string}}
        - {name: joinOn, in: query, description: "TITLE, or TITLE=TITLE.", schema: {type: string}}
        - {name: antenna, in: query, description: "With antennasBytes, the network's antenna.", schema: {type: string}}
        - {name: joinBytes, in: query, description: "The length of a second table, which follows the list in the body.", schema: {type: integer}}
        - {name: antennasBytes, in: query, description: "The length of the scenario's antennas, as JSON, which end the body. Their own tilt and gain then count.", schema: {type: integer}}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses: &imported
        "200":
          description: One of cells, antennas and area, as a scenario takes it, and notes on how the file was read.
          content:
            application/json:
              schema:
                type: object
                required: [notes]
                properties:
                  cells: {type: array, items: {type: object}}
                  antennas: {type: object}
                  area: {type: object}
                  notes: {type: array, items: {type: string}}
        "400": {$ref: "#/components/responses/Errors"}
        "413": {description: The file is too large.}
  /api/antennas/import:
    post:
      operationId: importAntenna
      summary: Reads an MSI Planet, .pafx, Atoll or Radio Mobile file.
      parameters:
        - {name: name, in: query, description: For an antenna that has none., schema: {type: string}}
        - *gainDbi
      requestBody: &file
        required: true
        content:
          application/octet-stream: {}
      responses: *imported
  /api/areas/import:
    post:
      operationId: importArea
      summary: Reads an area from a GeoJSON or KML file, or a zipped shapefile.
      parameters:
        - {name: polygon, in: query, description: "Which one: a name, PROPERTY=VALUE, or # and a number.", schema: {type: string}}
        - *crs
      requestBody: *file
      responses: *imported
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    basic: {type: http, scheme: basic, description: "The token as the password, with any user name."}
  responses:
    Errors:
      description: What is wrong.
      content:
        application/json:
          schema:
            type: object
            required: [errors]
            properties:
              errors: {$ref: "#/components/schemas/Remarks"}
  schemas:
    Remarks: {type: array, items: {$ref: "./result.schema.json#/$defs/remark"}}
    SiteLayout:
      type: object
      required: [sites]
      properties:
        sites:
          description: A single cell's listed sites, then those of its grid. Empty for two networks.
          type: array
          items:
            type: object
            required: [eastM, northM, count]
            properties:
              eastM: {type: number, description: Metres from the serving station along bearing 90.}
              northM: {type: number, description: Metres from the serving station along bearing 0.}
              count: {type: integer, description: The stations in this place.}
        masts:
          description: For two networks. Cells within networks.sameMastM of an earlier mast stand on it.
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/Place"}]
            required: [sectors]
            properties:
              sectors:
                type: array
                items:
                  type: object
                  required: [network, azimuthDeg, omnidirectional]
                  properties:
                    network: {type: string, description: "victim, interferer, or the name of one of networks.others."}
                    name: {type: string}
                    azimuthDeg: {type: number, description: Clockwise from the plane's north.}
                    omnidirectional: {type: boolean, description: Whether the horizontal cut stays within 3 dB of the peak.}
        area:
          description: For two networks, the corners of the handsets' area in order, or those of its first part. A disc has 256.
          type: array
          items: {$ref: "#/components/schemas/Place"}
        areaParts:
          description: The corners of every part of the area. Absent unless it has several.
          type: array
          items: {type: array, items: {$ref: "#/components/schemas/Place"}}
        selectivity:
          description: Pairs of guard band in MHz and the receiver's ACS in dB, flat past both ends. Absent for a perfect receiver.
          type: array
          items: {type: array, items: {type: number}}
    Place:
      description: Metres from the scenario's origin; for a scenario in degrees, from the middle of the handsets' area.
      type: object
      required: [eastM, northM]
      properties:
        eastM: {type: number}
        northM: {type: number}
    Run:
      type: object
      required: [id, runId, submittedAt, status]
      properties:
        id: {type: string}
        runId: {type: string}
        submittedAt: {type: string, format: date-time}
        status: {enum: [pending, completed, rejected, failed]}
        verdict: {enum: [agree, disagree]}
        partsDone: {type: integer, description: For a pending run of several shards.}
        parts: {type: integer}
