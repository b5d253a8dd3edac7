openapi: 3.0.3
info:
  title: WallDesk remote control
  version: "1"
  description: >
    Served by the window and by `walldeskctl serve --http`. Besides the answers listed, any request can get
    401 (token missing or wrong), 403 (sent by a web page), 405 (another method), 411 (chunked or compressed body),
    413 (body over 4096 bytes), 416 (a Range header), 429 (over 200 requests a second, or too many waiting for devices)
    and 503 (WallDesk is stopping). A path that is no route gets 404, with the list of routes.
    Later releases may add fields, and values to the lists of kinds and sights.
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
                required: [devices]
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
        "400": {$ref: "#/components/responses/NeverWrites"}
        "404": {$ref: "#/components/responses/Unknown"}
        "502": {$ref: "#/components/responses/Refused"}
        "504": {$ref: "#/components/responses/NoAnswer"}
    put:
      operationId: setControl
      summary: Change a show control, and wait until the device has confirmed it
      requestBody: {$ref: "#/components/requestBodies/Change"}
      responses:
        "200": {$ref: "#/components/responses/Reading"}
        "400": {$ref: "#/components/responses/BadValue"}
        "403": {$ref: "#/components/responses/NotOffered"}
        "404": {$ref: "#/components/responses/Unknown"}
        "502": {$ref: "#/components/responses/Refused"}
        "504": {$ref: "#/components/responses/NoAnswer"}
  /api/v1/screens:
    get:
      operationId: listScreens
      summary: Each screen's own values and what its audience sees, and the groups
      responses:
        "200":
          description: In the project's order
          content: {application/json: {schema: {$ref: "#/components/schemas/Screens"}}}
  /api/v1/scenes:
    get:
      operationId: listScenes
      summary: The scenes in their running order, the one that is on and the next
      responses:
        "200":
          description: The cue list
          content: {application/json: {schema: {$ref: "#/components/schemas/Scenes"}}}
  /api/v1/scenes/go:
    post:
      operationId: go
      summary: Recall the next scene, and wait until its fade has ended
      responses:
        "200": {$ref: "#/components/responses/Recall"}
        "400": {$ref: "#/components/responses/Recall"}
        "502": {$ref: "#/components/responses/Recall"}
        "504": {$ref: "#/components/responses/Recall"}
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
        "400": {$ref: "#/components/responses/NeverWrites"}
    put:
      operationId: setShowBar
      summary: Change it for every device
      description: >
        With 502 and 504, the devices that the error does not name have obeyed. It is set all the same, and reaches
        the others when they can take it.
      requestBody: {$ref: "#/components/requestBodies/Change"}
      responses:
        "200": {$ref: "#/components/responses/Value"}
        "400": {$ref: "#/components/responses/BadValue"}
        "502": {$ref: "#/components/responses/Refused"}
        "504": {$ref: "#/components/responses/NoAnswer"}
  /api/v1/alarms:
    get:
      operationId: listAlarms
      summary: The alarms that stand, the newest first
      responses:
        "200": {$ref: "#/components/responses/Alarms"}
  /api/v1/alarms/acknowledge:
    post:
      operationId: acknowledgeAlarms
      summary: Acknowledge every alarm, or those that the body names
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                device: {type: string, description: "A device, a screen, a group, or DMX"}
                key: {type: string}
      responses:
        "200": {$ref: "#/components/responses/Alarms"}
        "400": {$ref: "#/components/responses/BadValue"}
        "404": {$ref: "#/components/responses/Unknown"}
  /api/v1/events:
    get:
      operationId: followEvents
      summary: The whole state, then each change, as server-sent events
      description: >
        Each event has a name and one line of JSON. `state` comes first, and again when a screen or a group comes, goes
        or is renamed. Each of the others replaces its part of the state; `screen`, `group` and `controls` say by
        `name` whose. Changes within 40 ms make one event, and a listener that falls behind gets the newest of each
        part. A comment line comes after 2 s without an event. At most 64 streams are open; the next gets 429.
      responses:
        "200":
          description: The stream. `x-events` gives each event's data.
          content:
            text/event-stream:
              schema: {type: string}
              x-events:
                state:
                  allOf:
                    - $ref: "#/components/schemas/Show"
                    - $ref: "#/components/schemas/Screens"
                    - $ref: "#/components/schemas/Scenes"
                    - $ref: "#/components/schemas/Alarms"
                show: {$ref: "#/components/schemas/Show"}
                screen: {$ref: "#/components/schemas/Screen"}
                group: {$ref: "#/components/schemas/Group"}
                controls: {$ref: "#/components/schemas/Controls"}
                scenes: {$ref: "#/components/schemas/Scenes"}
                alarms: {$ref: "#/components/schemas/Alarms"}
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
      nullable: true
      example: 40
    Values: {type: object, additionalProperties: {$ref: "#/components/schemas/Value"}}
    State:
      type: string
      enum: [unknown, pending, confirmed, sent, failed, stale, mixed, superseded]
    States: {type: object, additionalProperties: {$ref: "#/components/schemas/State"}}
    Ignored: {type: array, items: {type: string}, description: The fields of a PUT that had no effect}
    Link: {type: string, enum: [released, connecting, online, unverified, offline]}
    Device:
      type: object
      required: [name, family, address, link, problem, values, states]
      properties:
        name: {type: string}
        family: {type: string, description: "The first word of its address, such as m3."}
        address: {type: string}
        link: {$ref: "#/components/schemas/Link"}
        problem: {type: string, nullable: true}
        values: {$ref: "#/components/schemas/Values"}
        states: {$ref: "#/components/schemas/States"}
    Show:
      type: object
      required: [master, blackout, freeze]
      properties:
        master: {type: number, minimum: 0, maximum: 100}
        blackout: {type: boolean}
        freeze: {type: boolean}
    Screen:
      type: object
      required: [name, device, link, values, states, output, hottest, alarms, unacknowledged]
      properties:
        name: {type: string}
        device: {type: string}
        link: {$ref: "#/components/schemas/Link"}
        values:
          description: Its own, apart from the master, blackout and freeze
          allOf: [$ref: "#/components/schemas/Values"]
        states: {$ref: "#/components/schemas/States"}
        output: {$ref: "#/components/schemas/Output"}
        hottest:
          description: Its hottest cabinet; null without a reading
          type: object
          nullable: true
          properties:
            temperature: {type: number, description: °C}
            sender: {type: integer}
            port: {type: integer}
            card: {type: integer}
        alarms: {type: integer}
        unacknowledged: {type: integer}
    Output:
      description: What the audience sees. A value that is on its way is not here yet.
      type: object
      required: [brightness, display, state, shows, problem]
      properties:
        brightness: {type: number, nullable: true}
        nits: {type: number, nullable: true, description: Of a device that counts in nits}
        display: {type: string, nullable: true}
        ceiling: {type: number, nullable: true, description: "The lowest that holds for it, in percent"}
        state: {$ref: "#/components/schemas/State"}
        shows:
          description: >
            Each way in which it is not the normal show, the gravest first. `dimmed` cannot go black, and `moving`
            cannot freeze. While the device is away, the others are what it showed last.
          type: array
          items:
            type: string
            enum: [released, offline, connecting, black, not-following, excepted, dimmed, mixed, test-pattern, mapping,
                   frozen, no-signal, moving]
        problem: {type: string, nullable: true}
    Group:
      description: A group, or a device that is divided into screens. A value is null while its members differ.
      type: object
      required: [name, screens, values, states, output]
      properties:
        name: {type: string}
        screens: {type: array, items: {type: string}}
        output:
          type: object
          properties:
            display: {type: string, nullable: true, description: What all of its screens that answer show}
        rest:
          description: Of a device, the parts that none of its screens covers. Absent if there are none.
          allOf: [$ref: "#/components/schemas/Output"]
        values: {$ref: "#/components/schemas/Values"}
        states: {$ref: "#/components/schemas/States"}
    Controls:
      description: What a screen or a group offers, as `walldeskctl describe --json` spells it
      type: object
      required: [name, controls]
      properties:
        name: {type: string}
        controls:
          type: array
          items:
            type: object
            required: [key, label, kind]
            properties:
              key: {type: string}
              label: {type: string}
              kind: {type: string, enum: [number, switch, choice, rectangle, size, text, action]}
              readable: {type: boolean}
              writable: {type: boolean}
              destructive: {type: boolean}
              at: {type: array, items: {type: string}}
              min: {type: number}
              max: {type: number}
              step: {type: number}
              unit: {type: string}
              choices:
                type: array
                items:
                  type: object
                  properties:
                    value: {$ref: "#/components/schemas/Value"}
                    label: {type: string}
                    detail: {type: string}
    Screens:
      type: object
      required: [screens, groups]
      properties:
        screens:
          type: array
          items: {allOf: [$ref: "#/components/schemas/Screen", $ref: "#/components/schemas/Controls"]}
        groups:
          type: array
          items: {allOf: [$ref: "#/components/schemas/Group", $ref: "#/components/schemas/Controls"]}
    Scenes:
      type: object
      required: [scenes, current, currentState, next]
      properties:
        scenes:
          type: array
          items:
            type: object
            required: [name, fade, color]
            properties:
              name: {type: string}
              fade: {type: number, description: Seconds}
              color: {type: string, nullable: true}
        current: {type: string, nullable: true, description: The scene that was recalled last}
        currentState:
          description: "`failed`: a device did not take it. `changed`: something else was set since, or a wall differs."
          type: string
          nullable: true
          enum: [running, "on", failed, changed, null]
        next: {type: string, nullable: true, description: What GO recalls}
    Alarms:
      type: object
      required: [alarms]
      properties:
        alarms:
          type: array
          items:
            type: object
            required: [device, key, kind, text, since, acknowledged]
            properties:
              device: {type: string, description: '"DMX" for a stream that has stopped'}
              key: {type: string, description: "With the device, it tells this alarm from the others"}
              kind:
                type: string
                enum: [temperature, voltage, fan, smoke, door, dvi, backup, missing, output, differs, dmx, alert, offline]
              text: {type: string}
              since: {type: string, format: date-time}
              acknowledged: {type: boolean}
              card:
                type: object
                properties:
                  sender: {type: integer}
                  port: {type: integer}
                  card: {type: integer}
    Error:
      type: object
      required: [error]
      properties:
        error: {type: string}
  requestBodies:
    Change:
      required: true
      content:
        application/json:
          schema:
            description: One of the four. Beside `value`, the others are ignored.
            type: object
            minProperties: 1
            properties:
              value:
                description: Text with a sign, such as "+5", is a step
                allOf: [$ref: "#/components/schemas/Value"]
              step: {type: number, description: "Of a number. A group stops when its first member reaches an end."}
              toggle: {type: boolean, description: "Of a switch, or `display` between live and black"}
              fader: {type: number, minimum: 0, maximum: 1, description: "Over the control's range"}
              at: {type: string, example: port=2, description: A part of a device}
              fade:
                type: number
                minimum: 0
                maximum: 3600
                description: Seconds, for a brightness, a colour or the master. The reply does not wait for its end.
  responses:
    Value:
      description: The value that holds now
      content:
        application/json:
          schema:
            type: object
            required: [value]
            properties:
              value: {$ref: "#/components/schemas/Value"}
              state: {type: string, enum: [pending], description: Of a fade that has begun}
              ignored: {$ref: "#/components/schemas/Ignored"}
    Reading:
      description: The value, and how well it is known
      content:
        application/json:
          schema:
            type: object
            required: [value, state]
            properties:
              value: {$ref: "#/components/schemas/Value"}
              state: {$ref: "#/components/schemas/State"}
              ignored: {$ref: "#/components/schemas/Ignored"}
    Recall:
      description: The result for each device. The status is that of the first that failed. GO after the last scene is 400.
      content:
        application/json:
          schema:
            type: object
            properties:
              scene: {type: string}
              devices: {type: object, additionalProperties: {type: string, description: '"ok", or the reason'}}
              error: {type: string}
    Alarms:
      description: The alarms that stand
      content: {application/json: {schema: {$ref: "#/components/schemas/Alarms"}}}
    BadValue:
      description: The body or the value is wrong; nothing was sent
      content: &error {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NeverWrites: {description: "The query holds a value. The error gives the request that would set it.", content: *error}
    NotOffered: {description: A setup or destructive control, content: *error}
    Unknown: {description: Nothing has this name, content: *error}
    Refused: {description: "The device refused, or read back something else", content: *error}
    NoAnswer: {description: The device is offline or silent, content: *error}
