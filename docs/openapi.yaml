openapi: 3.0.3
info:
  title: WallDesk remote control
  version: "1"
  description: >
    Served by the window and by `walldeskctl serve --http`. Besides the answers listed, any request can get
    401 (token missing or wrong), 403 (sent by a web page), 411 (chunked or compressed body), 413 (body over 4096
    bytes), 416 (a Range header), 429 (over 200 requests a second, or too many waiting for devices)
    and 503 (WallDesk is stopping).
servers:
  - url: http://127.0.0.1:8080
security:
  - {}
  - token: []
paths:
  /api/v1/devices:
    get:
      operationId: listDevices
      summary: Every device, its link and its show values
      responses:
        "200":
          description: The devices, in the project's order
          content:
            application/json:
              schema:
                type: object
                properties:
                  devices: {type: array, items: {$ref: "#/components/schemas/Device"}}
  /api/v1/devices/{name}/controls/{key}:
    parameters:
      - {name: name, in: path, required: true, schema: {type: string}, description: "A device, a screen or a group"}
      - {name: key, in: path, required: true, schema: {type: string}, example: brightness}
    get:
      operationId: getControl
      summary: One control
      responses:
        "200": {$ref: "#/components/responses/Reading"}
        "404": {$ref: "#/components/responses/Unknown"}
        "502": {$ref: "#/components/responses/Refused"}
        "504": {$ref: "#/components/responses/NoAnswer"}
    put:
      operationId: setControl
      summary: Set a show control, and wait until the device has confirmed it
      requestBody: {$ref: "#/components/requestBodies/Value"}
      responses:
        "200": {$ref: "#/components/responses/Reading"}
        "400": {$ref: "#/components/responses/BadValue"}
        "403": {$ref: "#/components/responses/NotOffered"}
        "404": {$ref: "#/components/responses/Unknown"}
        "502": {$ref: "#/components/responses/Refused"}
        "504": {$ref: "#/components/responses/NoAnswer"}
  /api/v1/scenes/{name}/recall:
    post:
      operationId: recallScene
      summary: Recall a scene, and wait until its fade has ended
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Recall"}
        "400": {$ref: "#/components/responses/Recall"}
        "404": {$ref: "#/components/responses/Unknown"}
        "502": {$ref: "#/components/responses/Recall"}
        "504": {$ref: "#/components/responses/Recall"}
  /api/v1/{control}:
    parameters:
      - name: control
        in: path
        required: true
        schema: {type: string, enum: [blackout, freeze, master]}
        description: blackout and freeze are true or false; master is 0 to 100
    get:
      operationId: getShowBar
      summary: A control of the show bar
      responses:
        "200": {$ref: "#/components/responses/Value"}
    put:
      operationId: setShowBar
      summary: Set it for every device
      description: >
        With 502 and 504, the devices that the error does not name have obeyed. It is set all the same, and reaches
        the others when they can take it.
      requestBody: {$ref: "#/components/requestBodies/Value"}
      responses:
        "200": {$ref: "#/components/responses/Value"}
        "400": {$ref: "#/components/responses/BadValue"}
        "502": {$ref: "#/components/responses/Refused"}
        "504": {$ref: "#/components/responses/NoAnswer"}
  /metrics:
    get:
      operationId: getMetrics
      summary: Prometheus metrics
      responses:
        "200":
          description: Text format 0.0.4
          content:
            text/plain:
              schema: {type: string}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  schemas:
    Value:
      description: A number, true or false, or text as `walldeskctl set` takes it. In answers, null when not known.
      example: 40
    Holder:
      type: object
      required: [value]
      properties:
        value: {$ref: "#/components/schemas/Value"}
    State:
      type: string
      enum: [unknown, pending, confirmed, sent, failed, stale, mixed, superseded]
    Device:
      type: object
      properties:
        name: {type: string}
        family: {type: string, enum: [m3, coex, ovp, vsp198, lvp919]}
        address: {type: string}
        link: {type: string, enum: [released, connecting, online, unverified, offline]}
        problem: {type: string, nullable: true}
        values: {type: object, additionalProperties: {$ref: "#/components/schemas/Value"}}
        states: {type: object, additionalProperties: {$ref: "#/components/schemas/State"}}
    Error:
      type: object
      properties:
        error: {type: string}
  requestBodies:
    Value:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/Holder"}}}
  responses:
    Value:
      description: The value that holds now
      content: {application/json: {schema: {$ref: "#/components/schemas/Holder"}}}
    Reading:
      description: The value, and how well it is known
      content:
        application/json:
          schema:
            type: object
            properties:
              value: {$ref: "#/components/schemas/Value"}
              state: {$ref: "#/components/schemas/State"}
    Recall:
      description: The result for each device. The status is that of the first that failed.
      content:
        application/json:
          schema:
            type: object
            properties:
              scene: {type: string}
              devices: {type: object, additionalProperties: {type: string, description: '"ok", or the reason'}}
              error: {type: string}
    BadValue:
      description: The body or the value is wrong; nothing was sent
      content: &error {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NotOffered: {description: A setup or destructive control, content: *error}
    Unknown: {description: Nothing has this name, content: *error}
    Refused: {description: "The device refused, or read back something else", content: *error}
    NoAnswer: {description: The device is offline or silent, content: *error}
