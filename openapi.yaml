openapi: 3.1.0
info:
  title: platenest
  description: Plans how to cut irregular parts from steel plate. Lengths are millimetres and angles degrees. Errors are RFC 9457 problem documents with a stable `code`.
  version: 0.1.0
paths:
  /healthz:
    get:
      tags:
      - operations
      summary: Is the process alive?
      operationId: get_health
      responses:
        '200':
          description: It is
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
  /metrics:
    get:
      tags:
      - operations
      summary: Prometheus metrics
      operationId: get_metrics
      responses:
        '200':
          description: The text format
          content:
            text/plain:
              schema:
                type: string
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /readyz:
    get:
      tags:
      - operations
      summary: Does the database answer, and take writes?
      operationId: get_readiness
      responses:
        '200':
          description: It does
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
  /v1/changes:
    get:
      tags:
      - stock
      summary: Read the log of changes
      operationId: list_changes
      parameters:
      - name: sort
        in: query
        description: '`newest` by default. `oldest` is the order in which the entries were committed.'
        required: false
        schema:
          type: string
          enum:
          - newest
          - oldest
      - name: leftover_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: layout_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: plan_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: job_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: plate_id
        in: query
        required: false
        schema:
          type: string
      - name: order_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: stock_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: author
        in: query
        description: A key's name.
        required: false
        schema:
          type: string
      - name: action
        in: query
        required: false
        schema:
          type: string
        example: layout.cut
      - name: created_after
        in: query
        description: 'At this time or later: a date (midnight in the server''s time zone) or an RFC 3339 time.'
        required: false
        schema:
          type: string
        example: 2026-03-01
      - name: created_before
        in: query
        description: Before this date or time.
        required: false
        schema:
          type: string
        example: 2026-03-02T18:00:00Z
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first, unless `sort` says otherwise
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Change'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/drawings/compose:
    post:
      tags:
      - orders
      summary: Compose the parts of several files
      description: |-
        Matches the rows of cut lists with drawings as an order does, and gives items that may still lack fields. A file
        that is refused says so under `files`, and the answer is a 200 all the same. Nothing is stored.
      operationId: compose_parts_list
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PartsListForm'
        required: true
      responses:
        '200':
          description: The parts, and how each file was read
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartsList'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/drawings/inspect:
    post:
      tags:
      - orders
      summary: Inspect a drawing or a cut list
      description: Send one file, as a form's part or as the whole body. Nothing is stored.
      operationId: inspect_drawing
      parameters:
      - name: name
        in: query
        description: The file's name, which names the parts, for a body that is the file itself.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: Replaces the file's own, such as `mm` or `in`.
        required: false
        schema:
          type: string
      - name: layers
        in: query
        description: The layers to cut, separated by commas.
        required: false
        schema:
          type: string
      - name: mark_layers
        in: query
        description: The layers to engrave, separated by commas.
        required: false
        schema:
          type: string
      - name: cut_colours
        in: query
        description: 'The only colours to cut, separated by commas: names such as `red`, a DXF''s numbers, or `#rrggbb`.'
        required: false
        schema:
          type: string
      - name: mark_colours
        in: query
        description: The colours to engrave.
        required: false
        schema:
          type: string
      - name: tolerance
        in: query
        description: Loose ends no further apart than this many millimetres are joined.
        required: false
        schema:
          type: string
      - name: pick_contours
        in: query
        description: The numbers of the only contours to cut, with what lies in them, separated by commas.
        required: false
        schema:
          type: string
      - name: drop_contours
        in: query
        description: The numbers of contours to leave out.
        required: false
        schema:
          type: string
      - name: mark_contours
        in: query
        description: The numbers of contours to engrave.
        required: false
        schema:
          type: string
      - name: scale
        in: query
        description: The drawing's scale, such as `1:2`.
        required: false
        schema:
          type: string
      - name: column
        in: query
        description: What a cut list's columns mean, such as `Cant.=quantity`, one to a line. A form may repeat it.
        required: false
        schema:
          type: string
      - name: sheet
        in: query
        description: A workbook's sheet, by its name or its number.
        required: false
        schema:
          type: string
      - name: list_units
        in: query
        description: The units of a cut list's bare lengths.
        required: false
        schema:
          type: string
      - name: hidden_rows
        in: query
        description: '`yes` reads a workbook''s hidden rows too.'
        required: false
        schema:
          type: string
      - name: per_assembly
        in: query
        description: '`yes` multiplies the quantities under an assembly''s row by its number, and `no` takes them as totals.'
        required: false
        schema:
          type: string
      - name: gauges
        in: query
        description: '`yes` reads a thickness such as `#14` as a gauge, and `no` as millimetres.'
        required: false
        schema:
          type: string
      - name: pool
        in: query
        description: '`yes` reads a cut list''s columns for the order, the customer and the due date.'
        required: false
        schema:
          type: string
      - name: dates
        in: query
        description: '`dmy` or `mdy`, for dates that do not show whether the day or the month comes first.'
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              $ref: '#/components/schemas/Binary'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/InspectionForm'
        required: true
      responses:
        '200':
          description: Its parts, as items
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contents'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/drawings/preview:
    post:
      tags:
      - orders
      summary: Preview a drawing or a cut list
      description: |-
        Gives a drawing's numbered contours, or a cut list's sheets and columns, even where inspecting it is refused. It
        takes the same file and settings. Nothing is stored.
      operationId: preview_drawing
      parameters:
      - name: name
        in: query
        description: The file's name, which names the parts, for a body that is the file itself.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: Replaces the file's own, such as `mm` or `in`.
        required: false
        schema:
          type: string
      - name: layers
        in: query
        description: The layers to cut, separated by commas.
        required: false
        schema:
          type: string
      - name: mark_layers
        in: query
        description: The layers to engrave, separated by commas.
        required: false
        schema:
          type: string
      - name: cut_colours
        in: query
        description: 'The only colours to cut, separated by commas: names such as `red`, a DXF''s numbers, or `#rrggbb`.'
        required: false
        schema:
          type: string
      - name: mark_colours
        in: query
        description: The colours to engrave.
        required: false
        schema:
          type: string
      - name: tolerance
        in: query
        description: Loose ends no further apart than this many millimetres are joined.
        required: false
        schema:
          type: string
      - name: pick_contours
        in: query
        description: The numbers of the only contours to cut, with what lies in them, separated by commas.
        required: false
        schema:
          type: string
      - name: drop_contours
        in: query
        description: The numbers of contours to leave out.
        required: false
        schema:
          type: string
      - name: mark_contours
        in: query
        description: The numbers of contours to engrave.
        required: false
        schema:
          type: string
      - name: scale
        in: query
        description: The drawing's scale, such as `1:2`.
        required: false
        schema:
          type: string
      - name: column
        in: query
        description: What a cut list's columns mean, such as `Cant.=quantity`, one to a line. A form may repeat it.
        required: false
        schema:
          type: string
      - name: sheet
        in: query
        description: A workbook's sheet, by its name or its number.
        required: false
        schema:
          type: string
      - name: list_units
        in: query
        description: The units of a cut list's bare lengths.
        required: false
        schema:
          type: string
      - name: hidden_rows
        in: query
        description: '`yes` reads a workbook''s hidden rows too.'
        required: false
        schema:
          type: string
      - name: per_assembly
        in: query
        description: '`yes` multiplies the quantities under an assembly''s row by its number, and `no` takes them as totals.'
        required: false
        schema:
          type: string
      - name: gauges
        in: query
        description: '`yes` reads a thickness such as `#14` as a gauge, and `no` as millimetres.'
        required: false
        schema:
          type: string
      - name: pool
        in: query
        description: '`yes` reads a cut list''s columns for the order, the customer and the due date.'
        required: false
        schema:
          type: string
      - name: dates
        in: query
        description: '`dmy` or `mdy`, for dates that do not show whether the day or the month comes first.'
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              $ref: '#/components/schemas/Binary'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/InspectionForm'
        required: true
      responses:
        '200':
          description: What the settings can choose among
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/equivalents:
    get:
      tags:
      - stock
      summary: List the equivalents
      operationId: list_equivalents
      responses:
        '200':
          description: Oldest first, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Equivalence'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - stock
      summary: Say that thicknesses, or materials, are the same steel
      description: The stock, the catalogue and the pool then take one for the other. A repeat gives the same set.
      operationId: add_equivalents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SameSteel'
        required: true
      responses:
        '201':
          description: The set
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Equivalence'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
  /v1/equivalents/{id}:
    delete:
      tags:
      - stock
      summary: Remove a set of equivalents
      description: What has been reserved stays so.
      operationId: delete_equivalents
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The set that was removed
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Equivalence'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
  /v1/jobs:
    get:
      tags:
      - jobs
      summary: List jobs
      operationId: list_jobs
      parameters:
      - name: status
        in: query
        required: false
        schema:
          $ref: '#/components/schemas/JobStatus'
      - name: reference
        in: query
        description: The whole reference, exactly.
        required: false
        schema:
          type: string
      - name: q
        in: query
        description: |-
          The last 8 digits of the job's or the plan's id; or words that each begin a word of the reference, a customer, a
          material or an item's id. Case, accents and leading zeros do not matter. The nearest references come first.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Job'
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - jobs
      summary: Nest what is due
      description: |-
        The job's `order_id` names a batch, an order that the server composes of waiting parts. It takes the most urgent
        first, up to the limits of one order. 409 `nothing_due` if no part is due.
      operationId: post_job
      parameters:
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PoolJob'
      responses:
        '202':
          description: The job
          headers:
            Location:
              schema:
                type: string
              description: The job's path
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '429':
          $ref: '#/components/responses/QueueFull'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/jobs/{id}:
    get:
      tags:
      - jobs
      summary: Get a job
      description: Send its `ETag` back as `If-None-Match` to get a 304 while nothing has changed.
      operationId: get_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: wait
        in: query
        description: Answer when the job ends, or after this many seconds (an hour at most).
        required: false
        schema:
          type: number
          format: double
          minimum: 0
        example: 30
      responses:
        '200':
          description: The job
          headers:
            ETag:
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/jobs/{id}/cancel:
    post:
      tags:
      - jobs
      summary: Stop searching and keep no plan
      operationId: cancel_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The cancelled job
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/jobs/{id}/events:
    get:
      tags:
      - jobs
      summary: Follow a job
      description: |-
        Server-sent events, each with the whole job as its data: one at once, then one for each change. Those of a job of
        over 16 kB are spaced out, and skip the changes in between. The stream closes after the event in which the job has
        ended.
      operationId: follow_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: brief
        in: query
        description: |-
          Each event holds only the job's `id`, `status`, `finish_requested`, `progress`, `plates_used`, `utilization`,
          `plan_id` and `error`.
        required: false
        schema:
          type: boolean
      responses:
        '200':
          description: The stream
          content:
            text/event-stream:
              example: |+
                data: {"id":"019cae5b-90a1-7c3d-8f20-6b7c8d9e0f11","status":"running", …}

        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/jobs/{id}/finish:
    post:
      tags:
      - jobs
      summary: Stop searching and keep the best plan
      operationId: finish_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The job, which is about to succeed
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/jobs/{id}/history:
    get:
      tags:
      - jobs
      summary: Get a job's utilization over time
      operationId: get_history
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: By subproblem, then by time, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Improvement'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/jobs/{id}/preview:
    get:
      tags:
      - jobs
      summary: Get the best plan so far
      description: |-
        Its status is `preview`, it has the groups that have begun, and its ids name nothing. For a job that has
        succeeded, it is the stored plan.
      operationId: get_preview
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The plan
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts:
    get:
      tags:
      - plans
      summary: List plates to cut, or that are cut
      operationId: list_layouts
      parameters:
      - name: status
        in: query
        required: false
        schema:
          $ref: '#/components/schemas/PlanStatus'
      - name: machine
        in: query
        description: Its id; empty for the layouts that were planned for none.
        required: false
        schema:
          type: string
      - name: thickness
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: material
        in: query
        required: false
        schema:
          type: string
      - name: heat_number
        in: query
        required: false
        schema:
          type: string
      - name: plan_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: order_id
        in: query
        description: It has parts of this order.
        required: false
        schema:
          type: string
          format: uuid
      - name: from
        in: query
        description: Cut on this day or later, in the server's time zone.
        required: false
        schema:
          type: string
          format: date
      - name: to
        in: query
        description: Cut on this day or earlier.
        required: false
        schema:
          type: string
          format: date
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_LayoutSummary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}:
    get:
      tags:
      - plans
      summary: Get a layout
      operationId: get_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    patch:
      tags:
      - plans
      summary: Correct a cut's plate, heat or rejects
      operationId: correct_cut
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CutCorrection'
        required: true
      responses:
        '200':
          description: The layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/appearance:
    get:
      tags:
      - plans
      summary: Get a layout's colours and labels
      description: For a screen that draws the layout itself. The SVG and the PDF follow the same rules.
      operationId: get_layout_appearance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: Each item's colour, and where its name fits
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appearance'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/candidates:
    get:
      tags:
      - plans
      summary: List the waiting parts that may be added to a plate
      operationId: list_candidates
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The most urgent first, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_WaitingPart'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/check:
    post:
      tags:
      - plans
      summary: Check a revision
      description: The same checks as for revising. Nothing is stored.
      operationId: check_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Revision'
        required: true
      responses:
        '200':
          description: Its faults, or its figures
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Judgement'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/cut:
    post:
      tags:
      - plans
      summary: Report a layout cut
      description: |-
        The piece that it lay on is consumed, and the leftovers become available, with its heat number. A repeat answers with
        `already_cut`, and may only add a heat number that was missing, and rejects.
      operationId: cut_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CutReport'
      responses:
        '200':
          description: The cut layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/discard:
    post:
      tags:
      - plans
      summary: Give up one uncut plate
      description: Its steel is freed, and its parts wait again.
      operationId: discard_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The discarded layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/drawing.dxf:
    get:
      tags:
      - plans
      summary: Download a layout for CAM
      operationId: get_layout_dxf
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: Closed contours with true arcs, in millimetres
          content:
            image/vnd.dxf:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/drawing.svg:
    get:
      tags:
      - plans
      summary: Draw a layout
      operationId: get_layout_svg
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The plate, its labelled parts and its leftovers
          content:
            image/svg+xml:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/program:
    get:
      tags:
      - plans
      summary: Download a layout's program
      description: |-
        It was verified when the plate was planned, and stays the same. 409 `no_program` says why a plate has none: it is
        discarded, it was planned for no machine, or a part cannot be cut. No real machine has run these programs, so the
        first must be a dry run.
      operationId: get_program
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: format
        in: query
        description: In place of the machine's.
        required: false
        schema:
          type: string
          enum:
          - linuxcnc
          - qtplasmac
          - eia
          - fangling
          - essi
      - name: skip
        in: query
        description: Indices into `placements` of parts to leave out, such as `0,4,7`.
        required: false
        schema:
          type: string
      - name: from_cut
        in: query
        description: Go on from this cut, without the marks. The paper and the toolpath give the numbers.
        required: false
        schema:
          type: integer
          minimum: 0
      - name: zero
        in: query
        description: The point of the plate that is the program's zero, such as `1200,0`.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: In the machine's format, or the one that is asked for
          content:
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/revise:
    post:
      tags:
      - plans
      summary: Revise a planned plate
      description: |-
        A successor is stored in a plan of its own, and this layout is discarded. 409 `layout_started`, `layout_cut` or
        `layout_replaced` if it is too late.
      operationId: revise_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Revision'
        required: true
      responses:
        '201':
          description: The successor
          headers:
            Location:
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/start:
    post:
      tags:
      - plans
      summary: Note that a plate is on the table
      description: 'From then on it cannot be topped up, revised or discarded: 409 `layout_started`.'
      operationId: start_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/toolpath:
    get:
      tags:
      - plans
      summary: Get a layout's toolpath
      description: What its program does, for a picture.
      operationId: get_toolpath
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: In the order of work
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Toolpath'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/uncut:
    post:
      tags:
      - plans
      summary: Take back a cut that was reported by mistake
      description: If its leftovers are in use, or its rejects have been nested again, it is a 409 whose `layout_ids` are those plates.
      operationId: uncut_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The planned layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/layouts/{id}/unstart:
    post:
      tags:
      - plans
      summary: Note that a plate came off the table untouched
      description: It can be topped up and revised again.
      operationId: unstart_layout
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The layout
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayoutOfPlan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers:
    get:
      tags:
      - stock
      summary: List leftovers
      operationId: list_leftovers
      parameters:
      - name: q
        in: query
        description: Words of its short code, heat number, certificate, location or material, whatever their case and accents.
        required: false
        schema:
          type: string
      - name: material_contains
        in: query
        description: A part of the material's name.
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: '#/components/schemas/LeftoverStatus'
      - name: thickness
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: material
        in: query
        required: false
        schema:
          type: string
      - name: min_width
        in: query
        description: With `min_height`, a rectangle that its bounding box holds, either way round.
        required: false
        schema:
          type: number
          format: double
      - name: min_height
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: within_outline
        in: query
        description: That rectangle must lie within its outline and clear of its holes. A page may then be short, or empty.
        required: false
        schema:
          type: boolean
      - name: min_area
        in: query
        description: mm².
        required: false
        schema:
          type: number
          format: double
      - name: max_area
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: heat_number
        in: query
        required: false
        schema:
          type: string
      - name: location
        in: query
        required: false
        schema:
          type: string
      - name: parent_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: layout_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Leftover'
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - stock
      summary: Enter a leftover by hand
      operationId: enter_leftover
      parameters:
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewLeftover'
        required: true
      responses:
        '201':
          description: The available leftover
          headers:
            Location:
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers/{id}:
    get:
      tags:
      - stock
      summary: Get a leftover
      operationId: get_leftover
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The leftover
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    patch:
      tags:
      - stock
      summary: Correct a leftover's record
      description: |-
        A new shape for a reserved leftover is a 409 whose `layout_ids` has the plate that is planned on it.
        An `erp` key changes only the prices, and a `shop` key all but the prices.
      operationId: correct_leftover
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LeftoverCorrection'
      responses:
        '200':
          description: The leftover
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers/{id}/code.svg:
    get:
      tags:
      - stock
      summary: Draw a leftover's QR code
      description: It leads to the leftover's page, under the server's public address or else the request's `Host`.
      operationId: get_leftover_code
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: Black on white, with its margin
          content:
            image/svg+xml:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers/{id}/reprice:
    post:
      tags:
      - stock
      summary: Correct the price of a leftover's whole delivery
      description: Unlike a `PATCH`, it reaches every plate of the delivery, and changes the cost of what has been cut from them.
      operationId: reprice_leftover
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Repricing'
        required: true
      responses:
        '200':
          description: The leftover
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers/{id}/scrap:
    post:
      tags:
      - stock
      summary: Scrap, sell or return a leftover
      operationId: scrap_leftover
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scrapping'
      responses:
        '200':
          description: The scrapped leftover
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers/{id}/split:
    post:
      tags:
      - stock
      summary: Cut a leftover in two
      description: The cut runs across its longer side. The first half keeps the id, and both keep the heat and the price.
      operationId: split_leftover
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Split'
        required: true
      responses:
        '200':
          description: The two halves
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/leftovers/{id}/undo:
    post:
      tags:
      - stock
      summary: Take back a leftover's scrapping or correction
      description: If it is not scrapped, its shape and grade become what they were before their last correction. A repeat changes nothing.
      operationId: undo_on_leftover
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Undo'
      responses:
        '200':
          description: The leftover
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Leftover'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/machines:
    get:
      tags:
      - plans
      summary: List the machines
      operationId: list_machines
      responses:
        '200':
          description: By id, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Machine'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/machines/{id}:
    get:
      tags:
      - plans
      summary: Get a machine
      operationId: get_machine
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: oxy-1
      responses:
        '200':
          description: With an `ETag`
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    put:
      tags:
      - plans
      summary: Add or replace a machine
      description: |-
        A job reads a stored machine when it is accepted, so later jobs of the pool take this one, also for orders that
        wait already. Plans keep their programs. With `If-None-Match: *` it only adds, and with `If-Match` it only
        replaces the machine of that `ETag`: else 409 `machine_exists` or `machine_changed`.
      operationId: put_machine
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: oxy-1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Machine'
        required: true
      responses:
        '200':
          description: It was replaced
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '201':
          description: It is new
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
    delete:
      tags:
      - plans
      summary: Remove a machine
      description: |-
        Plans that were made for it keep their programs. With `If-Match` it only removes the machine of that `ETag`: else
        412 `machine_changed`.
      operationId: delete_machine
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: oxy-1
      responses:
        '200':
          description: The machine that was removed
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
  /v1/machines/{id}/move:
    post:
      tags:
      - plans
      summary: Move a machine's planned plates to another
      description: |-
        Each is revised for that machine. One that fails its kerf, its pierces or its bed is discarded, and its parts wait again.
        Started plates stay.
      operationId: move_plates
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: plasma-1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineMove'
        required: true
      responses:
        '200':
          description: What became of each
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MovedPlates'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/movements:
    get:
      tags:
      - reports
      summary: List the movements of the stock
      description: Entries are only ever added, so their sum up to a day is the stock of that day.
      operationId: list_movements
      parameters:
      - name: from
        in: query
        description: The first day, in the server's time zone.
        required: false
        schema:
          type: string
          format: date
      - name: to
        in: query
        description: The last day, which is included.
        required: false
        schema:
          type: string
          format: date
      - name: thickness
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: material
        in: query
        required: false
        schema:
          type: string
      - name: stock_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Movement'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/movements.csv:
    get:
      tags:
      - reports
      summary: Download the movements of the stock
      operationId: get_movements_csv
      parameters:
      - name: from
        in: query
        description: The first day, in the server's time zone.
        required: false
        schema:
          type: string
          format: date
      - name: to
        in: query
        description: The last day, which is included.
        required: false
        schema:
          type: string
          format: date
      - name: thickness
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: material
        in: query
        required: false
        schema:
          type: string
      - name: stock_id
        in: query
        required: false
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: A row for each, oldest first
          content:
            text/csv:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/orders:
    get:
      tags:
      - orders
      summary: List orders
      description: Batches are not among them.
      operationId: list_orders
      parameters:
      - name: reference
        in: query
        description: The whole reference, exactly.
        required: false
        schema:
          type: string
      - name: customer
        in: query
        description: The whole name, in any case.
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: '#/components/schemas/OrderStatus'
      - name: due_by
        in: query
        description: It has a line that is due by this day, or at once.
        required: false
        schema:
          type: string
          format: date
      - name: q
        in: query
        description: Each of its words must begin a word of the reference, the customer, a material or an item's id.
        required: false
        schema:
          type: string
      - name: heat_number
        in: query
        description: It has parts that were cut from this heat.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_OrderSummary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - orders
      summary: Post an order
      description: Once it is answered, the order is durable. With `pool` its parts wait, and no job starts.
      operationId: post_order
      parameters:
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: confirm
        in: query
        description: Takes everything as it was read. The questions then become warnings of the order, the plan and the PDF.
        required: false
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderForm'
        required: true
      responses:
        '201':
          description: It is in the pool
          headers:
            Location:
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PooledOrder'
        '202':
          description: Its job
          headers:
            Location:
              schema:
                type: string
              description: The job's path
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '429':
          $ref: '#/components/responses/QueueFull'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/orders/validate:
    post:
      tags:
      - orders
      summary: Check an order
      description: The same checks as for posting it. Nothing is stored.
      operationId: validate_order
      parameters:
      - name: confirm
        in: query
        description: Takes everything as it was read. The questions then become warnings of the order, the plan and the PDF.
        required: false
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderForm'
        required: true
      responses:
        '200':
          description: Its subproblems and warnings
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validation'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}:
    get:
      tags:
      - orders
      summary: Get an order
      description: |-
        Drawings have become outlines, and plates from the catalogue are listed. It can be posted again as it is. Its
        lines have the quantities and dates that hold now.
      operationId: get_order
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The order
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    patch:
      tags:
      - orders
      summary: Change an order's reference, customer, date, priority or machine
      description: Plates that are planned stay as they are.
      operationId: change_order
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrderChange'
        required: true
      responses:
        '200':
          description: The order
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderSummary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/cancel:
    post:
      tags:
      - orders
      summary: Cancel an order
      description: |-
        Nothing more of it is nested, also by the jobs that run. Its plates that are planned stay so, since other orders may
        share them: `GET /v1/layouts?order_id=…&status=planned` lists them.
      operationId: cancel_order
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The cancelled order
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderSummary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/heats:
    get:
      tags:
      - reports
      summary: List an order's cut parts by heat
      operationId: get_heats
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: Line by line, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_HeatParts'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/heats.csv:
    get:
      tags:
      - reports
      summary: Download an order's cut parts by heat
      operationId: get_heats_csv
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: A row for each line and heat
          content:
            text/csv:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/heats.pdf:
    get:
      tags:
      - reports
      summary: Download an order's certificate of origin
      operationId: get_heats_pdf
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: Its cut parts by heat, for the customer
          content:
            application/pdf:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/lines:
    get:
      tags:
      - orders
      summary: List an order's lines
      operationId: list_lines
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: One for each item, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Line'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - orders
      summary: Add a line to an order
      description: The body is one item, or a form with one drawing. The parts wait.
      operationId: add_line
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: confirm
        in: query
        description: Takes everything as it was read. The questions then become warnings of the order, the plan and the PDF.
        required: false
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Item'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderForm'
        required: true
      responses:
        '201':
          description: The line
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Line'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/lines/{item_id}:
    put:
      tags:
      - orders
      summary: Replace a line's item
      description: |-
        For a revised drawing. 409 `parts_planned`, with `layout_ids`, while planned plates hold the old shape. Old parts that are
        cut count towards the quantity. A quantity that is left out stays.
      operationId: replace_line
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: item_id
        in: path
        required: true
        schema:
          type: string
        example: gusset
      - name: confirm
        in: query
        description: Takes everything as it was read. The questions then become warnings of the order, the plan and the PDF.
        required: false
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Item'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderForm'
        required: true
      responses:
        '200':
          description: The line
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Line'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
    patch:
      tags:
      - orders
      summary: Change a line's quantity, date or steel
      description: Lowering it below what is planned is a 409 whose `layout_ids` are the plates with its parts.
      operationId: change_line
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: item_id
        in: path
        required: true
        schema:
          type: string
        example: gusset
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LineChange'
        required: true
      responses:
        '200':
          description: The line
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Line'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/orders/{id}/revise:
    post:
      tags:
      - orders
      summary: Revise an order
      description: |-
        The body is a whole new set of items or files, as for posting an order. Only its items count. They are compared with the
        lines by their ids, and applied with `confirm`: all of them, or none if a planned plate stands in the way.
      operationId: revise_order
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: confirm
        in: query
        description: Takes everything as it was read. The questions then become warnings of the order, the plan and the PDF.
        required: false
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OrderForm'
        required: true
      responses:
        '200':
          description: The lines that differ
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderRevision'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/plans:
    get:
      tags:
      - plans
      summary: List plans
      operationId: list_plans
      parameters:
      - name: reference
        in: query
        description: The whole reference, exactly.
        required: false
        schema:
          type: string
      - name: thickness
        in: query
        description: Of any of its groups.
        required: false
        schema:
          type: number
          format: double
      - name: material
        in: query
        description: Of any of its groups; of the same one, if `thickness` is given.
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: '#/components/schemas/PlanStatus'
      - name: created_after
        in: query
        description: 'Stored at this time or later: a date (midnight in the server''s time zone) or an RFC 3339 time.'
        required: false
        schema:
          type: string
        example: 2026-03-01
      - name: created_before
        in: query
        description: Stored before this date or time.
        required: false
        schema:
          type: string
        example: 2026-03-02T18:00:00Z
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_PlanSummary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}:
    get:
      tags:
      - plans
      summary: Get a plan
      operationId: get_plan
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The plan
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                id: 019cae5c-05d2-7e61-9b04-1c2d3e4f5a6b
                job_id: 019cae5b-90a1-7c3d-8f20-6b7c8d9e0f11
                order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
                reference: PO-1042
                status: planned
                created_at: 2026-03-02T14:08:01Z
                quote: false
                complete: true
                plates_used: 1
                utilization: 0.8
                figures:
                  parts: 1
                  plate_area: 2000000
                  parts_area: 400000
                  leftovers_area: 1500000
                  plate_kg: 157
                  parts_kg: 31.4
                  leftovers_kg: 117.75
                  scrap_kg: 7.85
                  cut_length: 2600
                  crop_length: 1000
                  pierces: 1
                groups:
                - thickness: 10
                  material: A36
                  kerf: 0
                  spacing: 0
                  margin: 0
                  plates_used: 1
                  lower_bound: 1
                  min_used_width: 500
                  utilization: 0.8
                  figures:
                    parts: 1
                    plate_area: 2000000
                    parts_area: 400000
                    leftovers_area: 1500000
                    plate_kg: 157
                    parts_kg: 31.4
                    leftovers_kg: 117.75
                    scrap_kg: 7.85
                    cut_length: 2600
                    crop_length: 1000
                    pierces: 1
                  items:
                  - item_id: base
                    quantity: 1
                    parts_kg: 31.4
                    steel_kg: 39.25
                    share: 1
                    cut_length: 2600
                    pierces: 1
                  solver:
                    algorithm: auto
                    seed: 7
                    threads: 2
                    seconds: 0.1
                  layouts:
                  - id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
                    pattern: 1
                    status: planned
                    plate:
                      id: A36-10
                      leftover_id: null
                      width: 2000
                      height: 1000
                      density: 7850
                    used_width: 500
                    utilization: 0.8
                    figures:
                      parts: 1
                      plate_area: 2000000
                      parts_area: 400000
                      leftovers_area: 1500000
                      plate_kg: 157
                      parts_kg: 31.4
                      leftovers_kg: 117.75
                      scrap_kg: 7.85
                      cut_length: 2600
                      crop_length: 1000
                      pierces: 1
                    placements:
                    - item_id: base
                      x: 0
                      y: 0
                      rotation: 0
                      mirrored: false
                    leftovers:
                    - id: 019cae5c-1f00-7b52-8c3e-5a1b2c3d4e5f
                      outline:
                      - - 500
                        - 0
                      - - 2000
                        - 0
                      - - 2000
                        - 1000
                      - - 500
                        - 1000
                      holes: []
                      width: 1500
                      height: 1000
                      area: 1500000
                      weight_kg: 117.75
                    crop_lines:
                    - - - 500
                        - 0
                      - - 500
                        - 1000
                  unplaced: []
                unplaced: []
        '304':
          description: Unchanged
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/accept:
    post:
      tags:
      - plans
      summary: Accept a quote
      description: |-
        It becomes a plan as it stands, and takes its steel and its parts. 409 `steel_taken` or `parts_taken` if they are gone.
        With `pool`, the quoted order's parts go to the pool instead, and the quote stays a quote.
      operationId: accept_quote
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Acceptance'
      responses:
        '200':
          description: The live plan
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/discard:
    post:
      tags:
      - plans
      summary: Discard a plan
      description: |-
        Gives up its uncut layouts, frees the steel that they reserved and voids the leftovers that they would have left.
        Their parts wait again.
      operationId: discard_plan
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The discarded plan
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/drawings.zip:
    get:
      tags:
      - plans
      summary: Download a plan for CAM
      operationId: get_plan_drawings
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: One DXF for each pattern, and its program if the plan has a machine
          content:
            application/zip:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/labels.pdf:
    get:
      tags:
      - plans
      summary: Download labels for a plan's parts
      operationId: get_plan_labels
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: plate
        in: query
        description: Only those of the plate with this number.
        required: false
        schema:
          type: integer
          minimum: 0
      responses:
        '200':
          description: Each part's name, order, steel and heat, on A4 sheets of 3 × 8 labels
          content:
            application/pdf:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/parts.csv:
    get:
      tags:
      - plans
      summary: Download a plan for the ERP
      operationId: get_plan_parts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The parts by plate
          content:
            text/csv:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/purchases:
    get:
      tags:
      - plans
      summary: List the plates to buy
      description: Those that the plan or the quote opens, and the stock lacks.
      operationId: list_purchases
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The most urgent first, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Purchase'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/purchases.csv:
    get:
      tags:
      - plans
      summary: Download the plates to buy
      operationId: get_purchases_csv
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: A row for each grade and size
          content:
            text/csv:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plans/{id}/report.pdf:
    get:
      tags:
      - plans
      summary: Download a plan for the floor
      operationId: get_plan_report
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: A summary, then a page for each pattern
          content:
            application/pdf:
              schema:
                $ref: '#/components/schemas/Binary'
            application/octet-stream:
              schema:
                $ref: '#/components/schemas/Binary'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plates:
    get:
      tags:
      - stock
      summary: List the catalogue
      operationId: list_plates
      responses:
        '200':
          description: By id, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Plate'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/plates/{id}:
    get:
      tags:
      - stock
      summary: Get a plate size
      operationId: get_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: A36-12.5
      responses:
        '200':
          description: With an `ETag`
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    put:
      tags:
      - stock
      summary: Add or replace a plate size
      description: |-
        With `If-None-Match: *` it only adds, and with `If-Match` it only replaces the plate of that `ETag`: else 412
        `plate_exists` or `plate_changed`.
      operationId: put_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: A36-12.5
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CataloguePlate'
        required: true
      responses:
        '200':
          description: It was replaced
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plate'
        '201':
          description: It is new
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - stock
      summary: Add a plate size
      description: 409 `plate_exists` if another plate has this id. A repeat changes nothing.
      operationId: add_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: A36-12.5
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CataloguePlate'
        required: true
      responses:
        '201':
          description: The plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
    delete:
      tags:
      - stock
      summary: Remove a plate size
      description: Orders that were accepted keep their own copy of it.
      operationId: delete_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: A36-12.5
      responses:
        '200':
          description: The plate that was removed
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
    patch:
      tags:
      - stock
      summary: Change some fields of a plate size
      operationId: change_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
        example: A36-12.5
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlateChange'
        required: true
      responses:
        '200':
          description: The plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - admin
      - session:
        - admin
  /v1/pool:
    get:
      tags:
      - orders
      summary: Get what waits in the pool
      operationId: get_pool
      responses:
        '200':
          description: By thickness and material, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_PoolGrade'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/reports/closing:
    get:
      tags:
      - reports
      summary: Get a period's closing
      description: With one day as `from` and `to`, it is the closing of that day.
      operationId: get_closing
      parameters:
      - name: from
        in: query
        description: The first day, in the server's time zone. Without it, from the start.
        required: false
        schema:
          type: string
          format: date
      - name: to
        in: query
        description: The last day, which is included. Without it, until now.
        required: false
        schema:
          type: string
          format: date
      responses:
        '200':
          description: By thickness and material, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Closing'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/reports/yield:
    get:
      tags:
      - reports
      summary: Get a period's yield
      operationId: get_yield
      parameters:
      - name: from
        in: query
        description: The first day, in the server's time zone. Without it, from the start.
        required: false
        schema:
          type: string
          format: date
      - name: to
        in: query
        description: The last day, which is included. Without it, until now.
        required: false
        schema:
          type: string
          format: date
      responses:
        '200':
          description: By thickness and material, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Yield'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/reports/yield.csv:
    get:
      tags:
      - reports
      summary: Download a period's yield
      operationId: get_yield_csv
      parameters:
      - name: from
        in: query
        description: The first day, in the server's time zone. Without it, from the start.
        required: false
        schema:
          type: string
          format: date
      - name: to
        in: query
        description: The last day, which is included. Without it, until now.
        required: false
        schema:
          type: string
          format: date
      responses:
        '200':
          description: A row for each thickness and material
          content:
            text/csv:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/session:
    get:
      tags:
      - access
      summary: Who am I
      operationId: get_session
      responses:
        '200':
          description: The caller
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      tags:
      - access
      summary: Sign a browser in
      operationId: sign_in
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignIn'
        required: true
      responses:
        '200':
          description: Signed in; the answer sets the cookie
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
    delete:
      tags:
      - access
      summary: Sign a browser out
      operationId: sign_out
      responses:
        '200':
          description: Signed out
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
  /v1/shortages:
    get:
      tags:
      - stock
      summary: List what live plans need and the stock lacks
      operationId: list_shortages
      responses:
        '200':
          description: The most urgent first, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Shortage'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/stock:
    get:
      tags:
      - stock
      summary: List new plates
      operationId: list_stock
      parameters:
      - name: q
        in: query
        description: Words of its short code, heat number, certificate, location or material, whatever their case and accents.
        required: false
        schema:
          type: string
      - name: material_contains
        in: query
        description: A part of the material's name.
        required: false
        schema:
          type: string
      - name: status
        in: query
        required: false
        schema:
          $ref: '#/components/schemas/LeftoverStatus'
      - name: thickness
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: material
        in: query
        required: false
        schema:
          type: string
      - name: min_width
        in: query
        description: With `min_height`, a rectangle that it holds, either way round.
        required: false
        schema:
          type: number
          format: double
      - name: min_height
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: heat_number
        in: query
        required: false
        schema:
          type: string
      - name: certificate
        in: query
        required: false
        schema:
          type: string
      - name: location
        in: query
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: The most items on the page.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          maximum: 500
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before; empty for the first.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Newest first
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    post:
      tags:
      - stock
      summary: Receive new plates
      description: Those that cover a shortage are reserved at once.
      operationId: receive_plates
      parameters:
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Delivery'
        required: true
      responses:
        '201':
          description: A record for each plate, on one page
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/stock/import:
    post:
      tags:
      - stock
      summary: Receive new plates from a list
      description: |-
        It has columns for the thickness, the width and the length, and any of the quantity, material, heat, certificate,
        location and price per kg. It is taken whole or not at all. Without an `Idempotency-Key`, the file and its settings
        are the key: sending them twice receives the plates once. A doubt refuses the list until `confirm` settles it.
      operationId: import_plates
      parameters:
      - name: column
        in: query
        description: What a column means, such as `Cant.=quantity`, one to a line.
        required: false
        schema:
          type: string
      - name: sheet
        in: query
        description: A workbook's sheet, by its name or its number.
        required: false
        schema:
          type: string
      - name: list_units
        in: query
        description: The units of bare lengths.
        required: false
        schema:
          type: string
      - name: hidden_rows
        in: query
        description: '`yes` reads a workbook''s hidden rows too.'
        required: false
        schema:
          type: string
      - name: gauges
        in: query
        description: '`yes` reads a thickness such as `#14` as a gauge, and `no` as millimetres.'
        required: false
        schema:
          type: string
      - name: confirm
        in: query
        description: |-
          Take the list as it was read, though it raises questions: unlikely sizes, doubtful cells, or plates that the
          stock has already.
        required: false
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/octet-stream:
            schema:
              $ref: '#/components/schemas/Binary'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StockListForm'
        required: true
      responses:
        '201':
          description: Its plates
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedPlates'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/stock/{id}:
    get:
      tags:
      - stock
      summary: Get a new plate
      operationId: get_stock_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
    patch:
      tags:
      - stock
      summary: Correct a new plate's record
      description: A `shop` key cannot change a price. A new size or grade for a reserved plate is a question that names the plan.
      operationId: correct_stock_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StockCorrection'
        required: true
      responses:
        '200':
          description: The plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/stock/{id}/reprice:
    post:
      tags:
      - stock
      summary: Correct the price of a new plate's whole delivery
      description: Unlike a `PATCH`, it reaches every plate of the delivery, and changes the cost of what has been cut from them.
      operationId: reprice_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Repricing'
        required: true
      responses:
        '200':
          description: The plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - admin
      - session:
        - admin
  /v1/stock/{id}/scrap:
    post:
      tags:
      - stock
      summary: Scrap, sell or return a new plate
      description: If a layout has reserved it, that is a question. The layout then takes another plate, or becomes a shortage.
      operationId: scrap_stock_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Scrapping'
      responses:
        '200':
          description: The scrapped plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/stock/{id}/split:
    post:
      tags:
      - stock
      summary: Cut a new plate in two
      description: The cut runs across its longer side. The first half keeps the id, and both keep the heat and the price.
      operationId: split_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      - name: Idempotency-Key
        in: header
        description: |-
          The caller's name for this request. A repeat with the same body gives the first answer's record, and one with
          another body a 422.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Split'
        required: true
      responses:
        '200':
          description: The two halves
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
  /v1/stock/{id}/undo:
    post:
      tags:
      - stock
      summary: Take back a new plate's scrapping or correction
      description: If it is not scrapped, its shape and grade become what they were before their last correction. A repeat changes nothing.
      operationId: undo_on_plate
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Undo'
      responses:
        '200':
          description: The plate
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StockPlate'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          $ref: '#/components/responses/Conflict'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/Invalid'
        '500':
          $ref: '#/components/responses/Internal'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - key:
        - erp
      - session:
        - erp
      - key:
        - shop
      - session:
        - shop
      - key:
        - admin
      - session:
        - admin
components:
  schemas:
    Acceptance:
      type: object
      properties:
        pool:
          type:
          - boolean
          - 'null'
          description: The quoted order's parts go to the pool, and no steel is reserved.
      additionalProperties: false
      examples:
      - pool: true
    Algorithm:
      type: string
      enum:
      - auto
      - brkga
      - bottom-left
    Appearance:
      type: object
      description: The colours and the names on one plate.
      required:
      - items
      - leftovers
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemAppearance'
          description: The items that are on the plate.
        leftovers:
          type: array
          items:
            type: array
            items:
              $ref: '#/components/schemas/FittedLabel'
          description: The labels of each of the layout's leftovers, in their order.
    Axis:
      type: string
      enum:
      - x
      - y
    Bed:
      type: object
      required:
      - width
      - height
      properties:
        width:
          type: number
          format: double
        height:
          type: number
          format: double
    Binary:
      type: string
      format: binary
      description: The bytes of a file.
    Blank:
      type: object
      required:
      - outline
      - holes
      properties:
        outline:
          $ref: '#/components/schemas/Ring'
        holes:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
    CataloguePlate:
      type: object
      description: A plate as in an order, whose `id` may be left out. Its `quantity` is the most that one order may take, and cutting does not count it down.
      required:
      - thickness
      properties:
        id:
          type:
          - string
          - 'null'
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type:
          - number
          - 'null'
          format: double
        height:
          type:
          - number
          - 'null'
          format: double
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
          - type: 'null'
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
          description: Areas that cannot be used.
        quantity:
          type:
          - integer
          - 'null'
          description: How many are on hand; unlimited by default.
          minimum: 0
        cost:
          type:
          - number
          - 'null'
          format: double
          description: Of one plate; its area by default. All the plates of one thickness and material have it, or none.
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³; 7,850 by default.
        own_grade:
          oneOf:
          - $ref: '#/components/schemas/Grade'
            description: What the plate really is, where it serves under an equivalent thickness or material.
          - type: 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: 'An unlikely size is meant: a side under 20 mm or over 30 m.'
      example:
        thickness: 12.5
        material: A36
        width: 3000
        height: 1500
    Change:
      type: object
      description: One entry of the log.
      required:
      - id
      - created_at
      - author
      - action
      - detail
      properties:
        id:
          type: string
          format: uuid
        created_at:
          type: string
          format: date-time
        author:
          type: string
          description: The name of the key that made the change, or that posted the order whose plan made it.
        key_id:
          type:
          - string
          - 'null'
          format: uuid
        action:
          type: string
          description: The kind of record and what happened to it, such as `leftover.reserved` or `layout.cut`.
        leftover_id:
          type:
          - string
          - 'null'
          format: uuid
        layout_id:
          type:
          - string
          - 'null'
          format: uuid
        plan_id:
          type:
          - string
          - 'null'
          format: uuid
        job_id:
          type:
          - string
          - 'null'
          format: uuid
        plate_id:
          type:
          - string
          - 'null'
        order_id:
          type:
          - string
          - 'null'
          format: uuid
        stock_id:
          type:
          - string
          - 'null'
          format: uuid
        detail:
          type: object
          description: The values that changed.
      examples:
      - id: 7d0c1c1e-51f5-4a0b-9a55-0b1f6c3f8a10
        created_at: 2026-03-02T14:07:31Z
        author: table-2
        key_id: 0b9f6a52-6c2e-4d0e-8a7b-3f1d2c4e5a60
        action: leftover.corrected
        leftover_id: 019cae5c-1f00-7b52-8c3e-5a1b2c3d4e5f
        layout_id: null
        plan_id: null
        job_id: null
        plate_id: null
        order_id: null
        stock_id: null
        detail:
          location:
            from: rack 1
            to: rack 4
    Charges:
      type: object
      description: What the `steel` objective adds to the steel used, in square metres of plate.
      properties:
        load:
          type:
          - number
          - 'null'
          format: double
          description: For each plate that goes on the table.
        program:
          type:
          - number
          - 'null'
          format: double
          description: For each distinct pattern.
        leftover:
          type:
          - number
          - 'null'
          format: double
          description: For each leftover that is kept.
        hour:
          type:
          - number
          - 'null'
          format: double
          description: For each hour on the machine. By default it follows from the machine's hourly rate and the plates' cost.
    ClearancesFrom:
      type: string
      description: Where the kerf and the spacing came from. With `touching`, nothing states them and the plan is not for cutting.
      enum:
      - stated
      - starting_values
      - touching
      - no_machine
    Closing:
      type: object
      description: One grade's stock. `opening_kg` and the four signed sums add up to `closing_kg`.
      required:
      - thickness
      - opening_kg
      - opening_value
      - received_kg
      - cut_kg
      - scrapped_kg
      - corrected_kg
      - closing_kg
      - closing_value
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        opening_kg:
          type: number
          format: double
        opening_value:
          type: number
          format: double
          description: Steel without a price counts as 0.
        received_kg:
          type: number
          format: double
        cut_kg:
          type: number
          format: double
          description: The pieces that went on the table, less the leftovers that came back.
        scrapped_kg:
          type: number
          format: double
          description: Scrapped in the yard, sold or returned.
        corrected_kg:
          type: number
          format: double
        closing_kg:
          type: number
          format: double
        closing_value:
          type: number
          format: double
      examples:
      - thickness: 12.5
        material: A36
        opening_kg: 883
        opening_value: 5474.6
        received_kg: 441
        cut_kg: -600
        scrapped_kg: -24
        corrected_kg: 0
        closing_kg: 700
        closing_value: 4340
    Contents:
      oneOf:
      - $ref: '#/components/schemas/DrawingInspection'
      - $ref: '#/components/schemas/CutListRows'
      description: What a file holds.
    ContourRole:
      type: string
      enum:
      - outline
      - hole
      - mark
      - dropped
    CutAs:
      type: object
      description: The steel that a part is cut from, in place of the drawn one. A field that is left out stays as it is drawn.
      properties:
        thickness:
          type:
          - number
          - 'null'
          format: double
        material:
          type:
          - string
          - 'null'
    CutCorrection:
      type: object
      description: A field that is left out stays, and null clears it.
      properties:
        heat_number:
          type:
          - string
          - 'null'
          description: A heat that another plate in stock has means that plate. Any other renames the plate and all that is cut from it.
          maxLength: 200
        certificate:
          type:
          - string
          - 'null'
          maxLength: 200
        rejected:
          type:
          - array
          - 'null'
          items:
            type: integer
            minimum: 0
          description: All the parts that were spoilt, as indices into `placements`.
        stock_id:
          type:
          - string
          - 'null'
          format: uuid
          description: 'The piece that was really cut: any free plate or leftover that holds the parts.'
        confirm:
          type:
          - boolean
          - 'null'
          description: That piece is of another grade than was planned, and was cut all the same.
      additionalProperties: false
      examples:
      - rejected:
        - 3
        - 17
    CutListRows:
      type: object
      description: A cut list's rows as an order's items. They may lack fields, and may name drawings.
      required:
      - items
      - warnings
      - decisions
      properties:
        items:
          type: array
          items:
            type: object
        warnings:
          type: array
          items:
            type: string
        decisions:
          type: array
          items:
            type: string
          description: 'Those of the warnings that are questions: they refuse an order until it is confirmed.'
      additionalProperties: false
    CutReport:
      type: object
      properties:
        heat_number:
          type:
          - string
          - 'null'
          description: From the plate's mill certificate. A heat that another plate in stock has means that plate.
          maxLength: 200
        rejected:
          type:
          - array
          - 'null'
          items:
            type: integer
            minimum: 0
          description: The parts that were spoilt, as indices into `placements`. They wait again.
        not_cut:
          type:
          - array
          - 'null'
          items:
            type: integer
            minimum: 0
          description: The parts that were never cut, as indices into `placements`. They wait again, and their steel is a leftover.
        cut_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When it was cut, if that was earlier than now.
        stock_id:
          type:
          - string
          - 'null'
          format: uuid
          description: 'The piece that was really cut: any free plate or leftover that holds the parts.'
        confirm:
          type:
          - boolean
          - 'null'
          description: That piece is of another grade than was planned, and was cut all the same.
      additionalProperties: false
      examples:
      - heat_number: H-88213
    Cutting:
      type: object
      description: |-
        The spacing between parts is `kerf + kerf_per_thickness × thickness + gap`. What is left out comes from the machine.
        Without one it is 0 beside a stated kerf or gap, and else a starting value for the thickness.
      properties:
        kerf:
          type:
          - number
          - 'null'
          format: double
          description: With a machine, the path always has the machine's kerf, and a wider one here only widens the spacing.
        kerf_per_thickness:
          type:
          - number
          - 'null'
          format: double
        gap:
          type:
          - number
          - 'null'
          format: double
        margin:
          type:
          - number
          - 'null'
          format: double
          description: The least distance from a part to the plate's edge or to one of its holes.
        by_thickness:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/CuttingRow'
        part_in_part:
          type:
          - boolean
          - 'null'
          description: Parts may lie in other parts' holes; true by default.
        common_line:
          type:
          - boolean
          - 'null'
          description: Neighbours may lie one kerf apart and share a straight cut. By default the machine's row says, or else false.
    CuttingRow:
      type: object
      description: Numbers that replace those of `cutting` for one thickness.
      required:
      - thickness
      properties:
        thickness:
          type: number
          format: double
        kerf:
          type:
          - number
          - 'null'
          format: double
        kerf_per_thickness:
          type:
          - number
          - 'null'
          format: double
        gap:
          type:
          - number
          - 'null'
          format: double
        margin:
          type:
          - number
          - 'null'
          format: double
    Delivery:
      type: object
      description: Equal new plates that have arrived.
      required:
      - thickness
      - width
      - height
      properties:
        quantity:
          type:
          - integer
          - 'null'
          description: 1 by default.
          maximum: 20000
          minimum: 1
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³.
        heat_number:
          type:
          - string
          - 'null'
        certificate:
          type:
          - string
          - 'null'
          description: The number of the mill's certificate.
        location:
          type:
          - string
          - 'null'
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
          description: What its scrap sells for; 0 by default.
        metadata:
          type:
          - object
          - 'null'
          description: Your own, such as an invoice or the ERP's code. It is given back as it came.
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is. Only their orders use it, and it costs nothing.
        held:
          type:
          - boolean
          - 'null'
          description: No job takes it.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: In the piece's own coordinates. By default a new plate's longer side, and unknown for a leftover.
          - type: 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: 'An unlikely size is meant: a side under 20 mm or over 30 m, or a thickness over 400 mm.'
      additionalProperties: false
      examples:
      - quantity: 4
        thickness: 12.5
        material: A36
        width: 3000
        height: 1500
        heat_number: H-88213
        certificate: C-501
        location: bay 2
        price_per_kg: 6.2
    Deviation:
      type: object
      description: The steel that was cut, and the steel that was planned.
      required:
      - thickness
      - planned_thickness
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        planned_thickness:
          type: number
          format: double
        planned_material:
          type:
          - string
          - 'null'
    DrawingContour:
      type: object
      required:
      - number
      - role
      - width
      - height
      - ring
      properties:
        number:
          type: integer
          description: From 1, the largest first. It changes with the layers and the tolerance.
          minimum: 0
        role:
          $ref: '#/components/schemas/ContourRole'
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        ring:
          $ref: '#/components/schemas/Ring'
    DrawingInspection:
      allOf:
      - $ref: '#/components/schemas/Inspection'
      - type: object
        required:
        - decisions
        - name_suggests
        - text_suggests
        properties:
          decisions:
            type: array
            items:
              type: string
            description: 'Those of the warnings that are questions: they refuse an order until it is confirmed. The others are remarks.'
          name_suggests:
            $ref: '#/components/schemas/NameHints'
          text_suggests:
            $ref: '#/components/schemas/NameHints'
      description: The parts in a drawing, and what is left to decide.
    DrawingLayer:
      type: object
      description: A layer on which something is drawn, and what became of it.
      required:
      - name
      - role
      properties:
        name:
          type: string
        role:
          $ref: '#/components/schemas/LayerRole'
    DrawingPreview:
      type: object
      description: A drawing's lines on the layers that are cut, in millimetres and where they were drawn.
      required:
      - contours
      - lines
      properties:
        contours:
          type: array
          items:
            $ref: '#/components/schemas/DrawingContour'
        lines:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
          description: Open lines.
      additionalProperties: false
    DrawingReading:
      type: object
      required:
      - row_layers
      - parts
      properties:
        row_units:
          type:
          - string
          - 'null'
          description: The row's own, which come before the file's settings.
        row_layers:
          type: array
          items:
            type: string
        units:
          type:
          - string
          - 'null'
          description: Those that it was read in, unless it is refused.
        parts:
          type: integer
          minimum: 0
    DueParts:
      type: object
      required:
      - parts
      - weight_kg
      properties:
        due:
          type:
          - string
          - 'null'
          format: date
          description: Null is due at once.
        parts:
          type: integer
          format: int64
        weight_kg:
          type: number
          format: double
    Equivalence:
      type: object
      description: Thicknesses or materials that are the same steel. The other list is empty.
      required:
      - id
      - thicknesses
      - materials
      properties:
        id:
          type: string
          format: uuid
        thicknesses:
          type: array
          items:
            type: number
            format: double
        materials:
          type: array
          items:
            type: string
      examples:
      - id: 019cae5a-22bb-7b52-8c3e-5a1b2c3d4e5f
        thicknesses:
        - 19
        - 19.05
        materials: []
    Fault:
      type: object
      required:
      - pointer
      - code
      - detail
      properties:
        pointer:
          type: string
          description: A JSON pointer to the field at fault; empty for the whole body.
          example: /items/0/quantity
        code:
          type: string
          description: A stable name for the kind of fault, such as `missing` or `crosses_itself`. Later releases may add names.
          example: below_minimum
        detail:
          type: string
          description: What to change.
        question:
          type: boolean
          description: 'The request may be right as it is: `confirm` takes everything as it was read.'
    Figures:
      type: object
      description: The plate's weight is that of the parts, the leftovers and the scrap. Areas are mm².
      required:
      - parts
      - plate_area
      - parts_area
      - leftovers_area
      - plate_kg
      - parts_kg
      - leftovers_kg
      - scrap_kg
      - cut_length
      - crop_length
      - pierces
      properties:
        parts:
          type: integer
          minimum: 0
        plate_area:
          type: number
          format: double
        parts_area:
          type: number
          format: double
        leftovers_area:
          type: number
          format: double
        plate_kg:
          type: number
          format: double
        parts_kg:
          type: number
          format: double
        leftovers_kg:
          type: number
          format: double
        scrap_kg:
          type: number
          format: double
        cut_length:
          type: number
          format: double
          description: Around every outline and hole that is cut.
        crop_length:
          type: number
          format: double
          description: Along the crop lines.
        pierces:
          type: integer
          description: How often the program lights the torch. Without a program, one for every outline and hole.
          minimum: 0
        cost:
          type:
          - number
          - 'null'
          format: double
          description: Of the new plates that have a cost.
        saved_s:
          oneOf:
          - $ref: '#/components/schemas/TimeSaved'
            description: Absent if nothing is saved.
          - type: 'null'
    FileReport:
      type: object
      required:
      - name
      - is_cut_list
      - faults
      - decisions
      - omissions
      - remarks
      - readings
      - name_suggests
      - text_suggests
      properties:
        name:
          type: string
        is_cut_list:
          type: boolean
        faults:
          type: array
          items:
            type: string
          description: Why it is refused. An order of these files would be refused too.
        decisions:
          type: array
          items:
            type: string
          description: 'The questions: the part, the count or the steel may be wrong.'
        omissions:
          type: array
          items:
            type: string
          description: Remarks on what is not made, such as bevels. With the questions, they belong in its items' `notes`.
        remarks:
          type: array
          items:
            type: string
          description: Warnings that only say how it was read.
        readings:
          type: array
          items:
            $ref: '#/components/schemas/DrawingReading'
          description: One for each choice of units and layers that the rows make of this drawing.
        name_suggests:
          $ref: '#/components/schemas/NameHints'
        text_suggests:
          $ref: '#/components/schemas/NameHints'
    FittedLabel:
      type: object
      description: A name that fits its shape, in that shape's coordinates.
      required:
      - lines
      - size
      - x
      - y
      properties:
        lines:
          type: array
          items:
            type: string
        size:
          type: number
          format: double
          description: Millimetres. Smaller letters fit too.
        x:
          type: number
          format: double
          description: The middle of the text.
        y:
          type: number
          format: double
        angle:
          type:
          - number
          - 'null'
          format: double
          description: Degrees, counter-clockwise. Without one the text stays level, however its part is turned.
    Grade:
      type: object
      required:
      - thickness
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
    Group:
      type: object
      required:
      - thickness
      - kerf
      - spacing
      - margin
      - plates_used
      - lower_bound
      - min_used_width
      - utilization
      - figures
      - items
      - solver
      - layouts
      - unplaced
      properties:
        thickness:
          type: number
          format: double
          description: Of the plate that is really cut, which may be an equivalent of what was ordered.
        material:
          type:
          - string
          - 'null'
        machine:
          type:
          - string
          - 'null'
          description: The id of the machine that cuts it.
        kerf:
          type: number
          format: double
          description: The cut's width.
        spacing:
          type: number
          format: double
        margin:
          type: number
          format: double
        part_in_part:
          type:
          - boolean
          - 'null'
          description: Parts may lie in other parts' holes.
        common_line:
          type: boolean
          description: Neighbours may lie one kerf apart and share a straight cut.
        clearances_from:
          oneOf:
          - $ref: '#/components/schemas/ClearancesFrom'
          - type: 'null'
        plates_used:
          type: integer
          minimum: 0
        lower_bound:
          type: integer
          description: A proven least number of plates.
          minimum: 0
        min_used_width:
          type: number
          format: double
          description: The least of its layouts' used widths.
        utilization:
          type: number
          format: double
          description: Part area over plate area less kept leftovers.
        figures:
          $ref: '#/components/schemas/Figures'
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemShare'
          description: Each item's share of the steel used.
        solver:
          $ref: '#/components/schemas/SolverReport'
        layouts:
          type: array
          items:
            $ref: '#/components/schemas/Layout'
          description: One for each physical plate.
        unplaced:
          type: array
          items:
            $ref: '#/components/schemas/Unplaced'
        coverage:
          type: number
          format: double
          description: Part area over plate area, whatever is kept of the rest.
        new_kg:
          type: number
          format: double
          description: The weight of the new plates that it opens.
        table_loads:
          type: integer
          description: Plates and leftovers that go on the table.
          minimum: 0
        steel_cost:
          type:
          - number
          - 'null'
          format: double
          description: Its plates less its leftovers at their price, less what its scrap sells for. Null if a plate has no price.
        cutting_s:
          type:
          - number
          - 'null'
          format: double
          description: On the machine. Absent unless each plate has a program.
        cutting_cost:
          type:
          - number
          - 'null'
          format: double
          description: At the machine's hourly rate.
    GroupRules:
      type: object
      description: The rules of the items of one thickness and material.
      required:
      - thickness
      - use_leftovers
      - plates
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        use_leftovers:
          type: boolean
        plates:
          type: array
          items:
            $ref: '#/components/schemas/PlateRules'
          description: For each thickness of plate that they may be cut from.
    GroupSummary:
      type: object
      required:
      - thickness
      - plates_used
      - utilization
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        plates_used:
          type: integer
          format: int64
        utilization:
          type: number
          format: double
    Health:
      type: object
      required:
      - status
      properties:
        status:
          type: string
      examples:
      - status: ok
    HeatParts:
      type: object
      description: The good parts of one line that were cut from one heat.
      required:
      - item_id
      - thickness
      - ordered_thickness
      - quantity
      - weight_kg
      properties:
        item_id:
          type: string
        thickness:
          type: number
          format: double
          description: The plate's own.
        material:
          type:
          - string
          - 'null'
        ordered_thickness:
          type: number
          format: double
        ordered_material:
          type:
          - string
          - 'null'
        heat_number:
          type:
          - string
          - 'null'
        certificate:
          type:
          - string
          - 'null'
        quantity:
          type: integer
          format: int64
        weight_kg:
          type: number
          format: double
      examples:
      - item_id: gusset
        thickness: 12.5
        material: A36
        heat_number: H-88213
        certificate: C-501
        ordered_thickness: 12.5
        ordered_material: A36
        quantity: 40
        weight_kg: 58.9
    ImportedPlates:
      type: object
      required:
      - items
      - repeated
      - warnings
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/StockPlate'
          description: A record for each plate.
        repeated:
          type: boolean
          description: The same list had been imported before, so nothing was added now.
        warnings:
          type: array
          items:
            type: string
          description: What was not read, or was guessed.
    Improvement:
      type: object
      description: A better plan that a search found.
      required:
      - subproblem
      - seconds
      - plates_used
      - utilization
      - min_used_width
      properties:
        subproblem:
          type: integer
          format: int32
          description: An index into the job's `subproblems`.
        seconds:
          type: number
          format: double
          description: Since that subproblem started.
        plates_used:
          type: integer
          format: int64
        utilization:
          type: number
          format: double
        min_used_width:
          type: number
          format: double
      examples:
      - subproblem: 0
        seconds: 2.4
        plates_used: 1
        utilization: 0.78
        min_used_width: 512.4
    InspectedItem:
      type: object
      description: An order's item, as far as a drawing tells it.
      required:
      - id
      - quantity
      - outline
      - holes
      properties:
        id:
          type: string
        quantity:
          type: integer
          description: How often the drawing shows the part, or the quantity that an NC1 file states.
          minimum: 0
        thickness:
          type:
          - number
          - 'null'
          format: double
        material:
          type:
          - string
          - 'null'
        outline:
          $ref: '#/components/schemas/Ring'
        holes:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
        marks:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
          description: Open paths to engrave.
    Inspection:
      type: object
      description: The parts in a drawing.
      required:
      - items
      - sizes
      - units
      - units_source
      - layers
      - warnings
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/InspectedItem'
          description: In millimetres, each with its bounding box at (0, 0).
        sizes:
          type: array
          items:
            $ref: '#/components/schemas/ItemSize'
          description: One for each item, in the same order.
        units:
          type: string
          description: The units in which the file was read.
          example: mm
        units_source:
          $ref: '#/components/schemas/UnitsSource'
        layers:
          type: array
          items:
            $ref: '#/components/schemas/DrawingLayer'
        warnings:
          type: array
          items:
            type: string
    InspectionForm:
      type: object
      required:
      - file
      properties:
        file:
          type: string
          format: binary
          description: A DXF, SVG or NC1 drawing, or a cut list in CSV, XLSX, XLS or ODS.
        units:
          type: string
          example: mm
        layers:
          type: string
    Item:
      type: object
      description: Its shape is exactly one of `outline`, `width` and `height`, `diameter`, or `drawing`.
      required:
      - id
      properties:
        id:
          type: string
          description: Unique in the order.
        quantity:
          type:
          - integer
          - 'null'
          description: Copies to cut; 1 by default.
          minimum: 1
        thickness:
          type:
          - number
          - 'null'
          format: double
          description: Required, unless the item's drawing states it.
        material:
          type:
          - string
          - 'null'
          description: Compared trimmed and without case.
        cut_as:
          oneOf:
          - $ref: '#/components/schemas/CutAs'
          - type: 'null'
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
          - type: 'null'
        width:
          type:
          - number
          - 'null'
          format: double
          description: Of a rectangle from the origin.
        height:
          type:
          - number
          - 'null'
          format: double
        diameter:
          type:
          - number
          - 'null'
          format: double
          description: Of a disc centred on the origin.
        drawing:
          type:
          - string
          - 'null'
          description: The name of a file that is sent with the order.
        units:
          type:
          - string
          - 'null'
          description: Replaces the drawing's own units, such as `mm` or `in`.
        layers:
          type:
          - array
          - 'null'
          items:
            type: string
          description: The drawing's layers to cut.
        part:
          type:
          - integer
          - 'null'
          description: 'Which of the drawing''s parts, from 1. Without it, each becomes an item: `id#1`, `id#2`…'
          minimum: 0
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
        marks:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
          description: Open paths that are engraved and not cut.
        rotations:
          oneOf:
          - $ref: '#/components/schemas/Rotations'
            description: '`[0, 90, 180, 270]` by default.'
          - type: 'null'
        mirror:
          type:
          - boolean
          - 'null'
          description: The part may be cut face down.
        common_line:
          type:
          - boolean
          - 'null'
          description: With `false` it shares no cut with a neighbour, even where others may.
        rolling:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: This axis of its drawing must lie along the plate's rolling direction.
          - type: 'null'
        allowance:
          type:
          - number
          - 'null'
          format: double
          description: Millimetres that are left for machining, outside its outline and inside its holes.
        blank:
          oneOf:
          - $ref: '#/components/schemas/Blank'
            description: 'Given by the server, and ignored in a request: the shape that is cut, with the `allowance`.'
          - type: 'null'
        machine:
          type:
          - string
          - 'null'
          description: 'Given by the server, and ignored in a request: the one of the order''s `machines` that cuts it.'
        steel_owner:
          type:
          - string
          - 'null'
          description: 'In a batch, and ignored in a request: its customer, on whose own steel it is nested first.'
        metadata:
          type:
          - object
          - 'null'
          description: Any JSON object, returned as it came.
        notes:
          type:
          - array
          - 'null'
          items:
            type: string
          description: Texts that stay with the order as `warnings`.
        due:
          type:
          - string
          - 'null'
          format: date
          description: Comes before the order's.
        filler:
          type:
          - boolean
          - 'null'
          description: 'Never due: cut only in room that would be scrap, up to its quantity.'
        order:
          type:
          - string
          - 'null'
          description: |-
            In a list for the pool: the reference of its order. The list gives one order for each, and an `id` may repeat
            among them.
        customer:
          type:
          - string
          - 'null'
          description: 'In a list for the pool: its order''s.'
        source:
          oneOf:
          - $ref: '#/components/schemas/Source'
            description: In a batch; ignored in a request.
          - type: 'null'
        set_aside:
          oneOf:
          - $ref: '#/components/schemas/UnplacedReason'
            description: 'In a batch, and ignored in a request: why the item is only listed, and not nested.'
          - type: 'null'
    ItemAppearance:
      type: object
      required:
      - item_id
      - colour
      - labels
      properties:
        item_id:
          type: string
        colour:
          type: integer
          description: A place in a palette of eight, from 0. Items that lie side by side get different ones.
          minimum: 0
        labels:
          type: array
          items:
            $ref: '#/components/schemas/FittedLabel'
          description: Each has more lines and larger letters than the one before.
    ItemShare:
      type: object
      description: What all the placed copies of one item take.
      required:
      - item_id
      - quantity
      - parts_kg
      - steel_kg
      - share
      - cut_length
      - pierces
      properties:
        item_id:
          type: string
        quantity:
          type: integer
          minimum: 0
        parts_kg:
          type: number
          format: double
        steel_kg:
          type: number
          format: double
          description: The parts and their share of the scrap, by the room that they take.
        share:
          type: number
          format: double
          description: Of the group's steel used, from 0 to 1.
        cut_length:
          type: number
          format: double
        pierces:
          type: integer
          minimum: 0
        to_drill:
          type: integer
          description: How many holes of one part the machine does not cut.
          minimum: 0
        ordered_as:
          oneOf:
          - $ref: '#/components/schemas/Grade'
            description: The steel that was ordered, if that is not its group's.
          - type: 'null'
        cancelled:
          type: boolean
          description: Its order was cancelled after it was planned.
        source:
          oneOf:
          - $ref: '#/components/schemas/Source'
            description: In the plan of a batch.
          - type: 'null'
        metadata:
          type:
          - object
          - 'null'
          description: The item's, as it came.
        steel_cost:
          type:
          - number
          - 'null'
          format: double
          description: Its share of the group's `steel_cost`.
        cutting_s:
          type:
          - number
          - 'null'
          format: double
          description: On the machine. Absent unless each plate of its group has a program.
        cutting_cost:
          type:
          - number
          - 'null'
          format: double
          description: At the machine's hourly rate.
    ItemSize:
      type: object
      description: An item's bounding box in the drawing, in millimetres, and its area without the holes.
      required:
      - id
      - x
      - y
      - width
      - height
      - area
      properties:
        id:
          type: string
        x:
          type: number
          format: double
        y:
          type: number
          format: double
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        area:
          type: number
          format: double
    Job:
      type: object
      description: The planning of one order.
      required:
      - id
      - order_id
      - status
      - priority
      - quote
      - finish_requested
      - progress
      - unplaced
      - created_at
      - subproblems
      properties:
        id:
          type: string
          format: uuid
        order_id:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
        status:
          $ref: '#/components/schemas/JobStatus'
        priority:
          type: integer
          format: int32
        quote:
          type: boolean
        metadata:
          type:
          - object
          - 'null'
          description: The order's, as it came.
        finish_requested:
          type: boolean
        progress:
          type: number
          format: double
          description: The mean of its subproblems', from 0 to 1.
        plates_used:
          type:
          - integer
          - 'null'
          format: int64
          description: Of the best so far.
        utilization:
          type:
          - number
          - 'null'
          format: double
          description: The plan's; until there is one, the mean of the best so far by plates.
        plan_id:
          type:
          - string
          - 'null'
          format: uuid
        plan:
          oneOf:
          - $ref: '#/components/schemas/PlanProgress'
            description: What has become of its plan since.
          - type: 'null'
        unplaced:
          type: array
          items:
            $ref: '#/components/schemas/Unplaced'
        error:
          type:
          - string
          - 'null'
          description: Why it failed.
        created_at:
          type: string
          format: date-time
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
        subproblems:
          type: array
          items:
            $ref: '#/components/schemas/Subproblem'
          description: One for each thickness and material.
      examples:
      - id: 019cae5b-90a1-7c3d-8f20-6b7c8d9e0f11
        order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
        reference: PO-1042
        status: running
        priority: 0
        quote: false
        metadata: null
        finish_requested: false
        progress: 0.4
        plates_used: 1
        utilization: 0.78
        plan_id: null
        plan: null
        unplaced: []
        error: null
        created_at: 2026-03-02T14:07:31Z
        started_at: 2026-03-02T14:07:31Z
        finished_at: null
        subproblems:
        - thickness: 12.5
          material: A36
          parts: 40
          status: running
          progress: 0.4
          plates_used: 1
          utilization: 0.78
          min_used_width: 512.4
          failures: 0
          lost_races: 0
          started_at: 2026-03-02T14:07:31Z
          finished_at: null
    JobStatus:
      type: string
      enum:
      - queued
      - running
      - succeeded
      - failed
      - cancelled
    Judgement:
      type: object
      description: Whether a revision could be stored.
      required:
      - errors
      properties:
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: One for each part that a fault concerns.
        bounds:
          oneOf:
          - $ref: '#/components/schemas/RevisionBounds'
            description: Null if the machine or the piece is itself the fault.
          - type: 'null'
        figures:
          oneOf:
          - $ref: '#/components/schemas/Figures'
            description: Null if it has errors, as are all that follow.
          - type: 'null'
        utilization:
          type:
          - number
          - 'null'
          format: double
        cutting_s:
          type:
          - number
          - 'null'
          format: double
        layout:
          oneOf:
          - $ref: '#/components/schemas/Layout'
            description: With its leftovers and its crop lines. Its ids name no record.
          - type: 'null'
    LayerRole:
      type: string
      enum:
      - cut
      - mark
      - ignored
    Layout:
      type: object
      required:
      - id
      - pattern
      - plate
      - used_width
      - utilization
      - figures
      - placements
      - leftovers
      - crop_lines
      properties:
        id:
          type: string
          format: uuid
        pattern:
          type: integer
          description: Shared by the plan's identical layouts.
          minimum: 0
        status:
          type:
          - string
          - 'null'
          description: Whether it is cut, on a server.
        heat_number:
          type:
          - string
          - 'null'
        cut_at:
          type:
          - string
          - 'null'
          format: date-time
        plate:
          $ref: '#/components/schemas/LayoutPlate'
        used_width:
          type: number
          format: double
          description: From the plate's left edge to the rightmost point of any part.
        utilization:
          type: number
          format: double
        figures:
          $ref: '#/components/schemas/Figures'
        placements:
          type: array
          items:
            $ref: '#/components/schemas/Placement'
        leftovers:
          type: array
          items:
            $ref: '#/components/schemas/LayoutLeftover'
        crop_lines:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
          description: Open paths that cut the leftovers free.
        rooms:
          type: object
          description: 'By item: the mm² that its parts take, their empty holes included. The parts share the plate''s steel by these.'
          additionalProperties:
            type: number
            format: double
          propertyNames:
            type: string
        deviation:
          oneOf:
          - $ref: '#/components/schemas/Deviation'
            description: It was cut from another steel than was planned, and someone confirmed that.
          - type: 'null'
        coverage:
          type: number
          format: double
          description: Part area over plate area, whatever is kept of the rest.
        ready:
          type:
          - boolean
          - 'null'
          description: 'While it is planned: false if its new plate is a shortage.'
        certificate:
          type:
          - string
          - 'null'
        cut_by:
          type:
          - string
          - 'null'
          description: The name of the key that reported the cut.
        rejected:
          type:
          - array
          - 'null'
          items:
            type: integer
            format: int32
          description: 'Once it is cut: indices into `placements`.'
        not_cut:
          type: array
          items:
            type: integer
            minimum: 0
          description: 'Indices into `placements`: the parts that were left when the torch stopped. The figures are without them.'
        started_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When it was laid on the table.
        replaces:
          type:
          - string
          - 'null'
          format: uuid
          description: The layout that was topped up or revised to give this one.
        replaced_by:
          type:
          - string
          - 'null'
          format: uuid
          description: Its successor. It is discarded itself.
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
        cutting_s:
          type:
          - number
          - 'null'
          format: double
          description: On the machine. Absent unless it has a program.
        cutting_cost:
          type:
          - number
          - 'null'
          format: double
          description: At the machine's hourly rate.
    LayoutLeftover:
      type: object
      description: An offcut that is worth keeping, in its plate's coordinates.
      required:
      - id
      - outline
      - holes
      - width
      - height
      - area
      - weight_kg
      properties:
        id:
          type: string
          format: uuid
        outline:
          $ref: '#/components/schemas/Ring'
        holes:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        area:
          type: number
          format: double
        weight_kg:
          type: number
          format: double
    LayoutOfPlan:
      allOf:
      - $ref: '#/components/schemas/Layout'
      - type: object
        required:
        - plan_id
        - order_id
        - number
        - thickness
        properties:
          plan_id:
            type: string
            format: uuid
          order_id:
            type: string
            format: uuid
          reference:
            type:
            - string
            - 'null'
          number:
            type: integer
            format: int32
            description: Its place in the plan, from 1.
          thickness:
            type: number
            format: double
          material:
            type:
            - string
            - 'null'
          already_cut:
            type:
            - boolean
            - 'null'
            description: In the answer to a report that repeats an earlier one, whose time and author are `cut_at` and `cut_by`.
      description: One plate of a plan, with where it belongs.
    LayoutPlate:
      type: object
      required:
      - id
      - width
      - height
      - density
      properties:
        id:
          type: string
          description: The order's name for the plate, or the stored leftover's id.
        leftover_id:
          type:
          - string
          - 'null'
          format: uuid
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        density:
          type: number
          format: double
          description: kg/m³.
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
            description: Left out for a new plate that is a plain rectangle from the origin.
          - type: 'null'
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
        stock_id:
          type:
          - string
          - 'null'
          format: uuid
          description: The new plate in stock that it has reserved or consumed.
        thickness:
          type:
          - number
          - 'null'
          format: double
          description: 'On a server: that of the piece in stock, which may be an equivalent of its group''s.'
        material:
          type:
          - string
          - 'null'
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: As it lies in the layout. Absent if it is not known.
          - type: 'null'
        turned:
          type: boolean
          description: It is a leftover that lies a quarter turn, counter-clockwise, from how the stock has it.
    LayoutSummary:
      type: object
      description: One plate of a plan, without its geometry.
      required:
      - id
      - plan_id
      - order_id
      - number
      - status
      - orders
      - thickness
      - plate
      - parts
      - rejected
      - not_cut
      - created_at
      properties:
        id:
          type: string
          format: uuid
        plan_id:
          type: string
          format: uuid
        order_id:
          type: string
          format: uuid
          description: Its plan's, which may be a batch.
        reference:
          type:
          - string
          - 'null'
        number:
          type: integer
          format: int32
          description: Its place in the plan, from 1.
        status:
          $ref: '#/components/schemas/PlanStatus'
        ready:
          type:
          - boolean
          - 'null'
          description: 'While it is planned: false if its new plate is a shortage.'
        machine:
          type:
          - string
          - 'null'
          description: The id of the machine that it was planned for.
        due:
          type:
          - string
          - 'null'
          format: date
          description: The earliest of its parts' dates; null if one is due at once.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderOnPlate'
          description: Those with parts on it, the most urgent first.
        location:
          type:
          - string
          - 'null'
          description: 'While it is planned: where its plate or its leftover lies.'
        thickness:
          type: number
          format: double
          description: Of the piece that it lies on, or the planned ones while it has none.
        material:
          type:
          - string
          - 'null'
        deviation:
          oneOf:
          - $ref: '#/components/schemas/Deviation'
            description: It was cut from another steel than was planned.
          - type: 'null'
        plate:
          $ref: '#/components/schemas/PlateSummary'
        parts:
          type: integer
          format: int32
        rejected:
          type: array
          items:
            type: integer
            format: int32
          description: Indices into its placements.
        not_cut:
          type: array
          items:
            type: integer
            format: int32
          description: 'Indices into its placements: the parts that were left when the torch stopped.'
        cutting_s:
          type:
          - number
          - 'null'
          format: double
          description: On its machine.
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        replaces:
          type:
          - string
          - 'null'
          format: uuid
          description: The layout that was topped up or revised to give this one.
        replaced_by:
          type:
          - string
          - 'null'
          format: uuid
        heat_number:
          type:
          - string
          - 'null'
        certificate:
          type:
          - string
          - 'null'
        cut_at:
          type:
          - string
          - 'null'
          format: date-time
        cut_by:
          type:
          - string
          - 'null'
        created_at:
          type: string
          format: date-time
      examples:
      - id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
        plan_id: 019cae5c-05d2-7e61-9b04-1c2d3e4f5a6b
        order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
        reference: PO-1042
        number: 1
        status: planned
        ready: true
        thickness: 12.5
        material: A36
        parts: 40
        rejected: []
        not_cut: []
        heat_number: H-88213
        certificate: C-501
        cut_at: null
        cut_by: null
        created_at: 2026-03-02T14:08:01Z
        machine: oxy-1
        due: 2026-03-31
        location: bay 2
        orders:
        - id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
          reference: PO-1042
          customer: Metalúrgica Sul
          cancelled: false
        plate:
          width: 3000
          height: 1500
          leftover_id: null
          stock_id: 019cae5a-11aa-7b52-8c3e-5a1b2c3d4e5f
    Lead:
      type: string
      description: The form of the leads, where there is room for more than a straight one.
      enum:
      - arc
      - line
    Leftover:
      type: object
      description: A piece of plate that is, was or will be in stock.
      required:
      - id
      - status
      - thickness
      - outline
      - holes
      - width
      - height
      - area
      - weight_kg
      - can_undo
      - held
      - created_at
      - updated_at
      properties:
        id:
          type: string
          format: uuid
        status:
          $ref: '#/components/schemas/LeftoverStatus'
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        outline:
          $ref: '#/components/schemas/Ring'
          description: With its bounding box at (0, 0).
        holes:
          type: array
          items:
            $ref: '#/components/schemas/Ring'
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        area:
          type: number
          format: double
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³, if it is known.
        weight_kg:
          type: number
          format: double
        heat_number:
          type:
          - string
          - 'null'
          description: This, the certificate and the prices are those of the plate that it comes from.
        certificate:
          type:
          - string
          - 'null'
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
        location:
          type:
          - string
          - 'null'
        parent_id:
          type:
          - string
          - 'null'
          format: uuid
          description: The leftover that it was cut from.
        layout_id:
          type:
          - string
          - 'null'
          format: uuid
          description: The layout that left it.
        used_by_layout_id:
          type:
          - string
          - 'null'
          format: uuid
          description: The layout that has reserved or consumed it.
        metadata:
          type:
          - object
          - 'null'
          description: As it came.
        reason:
          oneOf:
          - $ref: '#/components/schemas/ScrapReason'
            description: Why it is `scrapped`.
          - type: 'null'
        can_undo:
          type: boolean
          description: '`POST …/undo` would take back its scrapping, or a correction of its shape or grade.'
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is.
        held:
          type: boolean
          description: No job takes it.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: In its own coordinates. Null if it is not known.
          - type: 'null'
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
      examples:
      - id: 019cae5c-1f00-7b52-8c3e-5a1b2c3d4e5f
        status: available
        thickness: 12.5
        material: A36
        outline:
        - - 0
          - 0
        - - 2480
          - 0
        - - 2480
          - 1500
        - - 0
          - 1500
        holes: []
        width: 2480
        height: 1500
        area: 3720000
        density: 7850
        weight_kg: 365.025
        heat_number: H-88213
        location: rack 4
        parent_id: null
        layout_id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
        used_by_layout_id: null
        can_undo: false
        held: false
        created_at: 2026-03-02T14:08:01Z
        updated_at: 2026-03-03T09:12:44Z
    LeftoverCorrection:
      type: object
      description: A field that is left out stays, and null clears it.
      properties:
        location:
          type:
          - string
          - 'null'
          maxLength: 200
        heat_number:
          type:
          - string
          - 'null'
          description: Like the certificate and the prices, it changes for the plate that this came from and all that is cut from it.
          maxLength: 200
        certificate:
          type:
          - string
          - 'null'
          maxLength: 200
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
        metadata:
          type:
          - object
          - 'null'
          description: Your own, such as an invoice or the ERP's code. It is given back as it came.
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is. Only their orders use it, and it costs nothing.
        held:
          type:
          - boolean
          - 'null'
          description: No job takes it.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: In the piece's own coordinates. By default a new plate's longer side, and unknown for a leftover.
          - type: 'null'
        thickness:
          type:
          - number
          - 'null'
          format: double
        material:
          type:
          - string
          - 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: An unlikely size is meant.
        width:
          type:
          - number
          - 'null'
          format: double
          description: Resizes a rectangle, and crops any other shape at its right.
        height:
          type:
          - number
          - 'null'
          format: double
          description: Resizes a rectangle, and crops any other shape at its top.
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
            description: Replaces its shape.
          - type: 'null'
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
      additionalProperties: false
      examples:
      - location: rack 4
    LeftoverRules:
      type: object
      properties:
        use:
          type:
          - boolean
          - 'null'
          description: Cut from leftovers in stock before new plates.
          default: true
        min_width:
          type:
          - number
          - 'null'
          format: double
          description: An offcut is kept if it holds `min_width` by `min_height`, either way round.
          default: 200.0
        min_height:
          type:
          - number
          - 'null'
          format: double
          default: 200.0
    LeftoverStatus:
      type: string
      enum:
      - expected
      - available
      - reserved
      - consumed
      - scrapped
      - void
    Line:
      type: object
      description: One item of an order. `ordered` is always `waiting + planned + cut + withdrawn`.
      required:
      - item_id
      - thickness
      - unit_weight_kg
      - filler
      - ordered
      - waiting
      - withdrawn
      - planned
      - nesting
      - cut
      - rejected
      properties:
        item_id:
          type: string
        thickness:
          type: number
          format: double
          description: As it was ordered.
        material:
          type:
          - string
          - 'null'
        cut_as:
          oneOf:
          - $ref: '#/components/schemas/CutAs'
            description: The steel that its waiting parts will be cut from, if that is another.
          - type: 'null'
        unit_weight_kg:
          type: number
          format: double
          description: At 7,850 kg/m³.
        due:
          type:
          - string
          - 'null'
          format: date
          description: Null is due at once, or never for a filler.
        filler:
          type: boolean
        ordered:
          type: integer
          format: int32
        waiting:
          type: integer
          format: int32
        withdrawn:
          type: integer
          format: int32
          description: The parts that no longer wait, because the order was cancelled.
        planned:
          type: integer
          format: int32
          description: On plates that are not cut yet, or in a job that runs.
        nesting:
          type: integer
          format: int32
          description: Those of `planned` that are in a job that runs.
        cut:
          type: integer
          format: int32
          description: Good parts.
        rejected:
          type: integer
          format: int32
          description: Spoilt parts, each of which has gone back to wait.
        steel_cost:
          type:
          - number
          - 'null'
          format: double
          description: Of the steel that its planned, cut and rejected parts use up. Null if there are none, or a plate has no price.
        to_drill:
          type:
          - integer
          - 'null'
          format: int32
          description: The most holes of one part that a machine leaves for the drill. Null while no plate of it tells.
      examples:
      - item_id: gusset
        thickness: 12.5
        material: A36
        unit_weight_kg: 1.47
        due: 2026-03-31
        filler: false
        ordered: 40
        waiting: 10
        withdrawn: 0
        planned: 18
        nesting: 0
        cut: 12
        rejected: 1
        steel_cost: 281.5
        to_drill: 0
    LineChange:
      type: object
      description: A field that is left out stays.
      properties:
        quantity:
          type:
          - integer
          - 'null'
          description: Not less than what is planned or cut.
          minimum: 0
        due:
          type:
          - string
          - 'null'
          format: date
          description: Null makes it due at once.
        cut_as:
          oneOf:
          - $ref: '#/components/schemas/CutAs'
            description: For the parts that are not nested yet. Null gives them the ordered steel again.
          - type: 'null'
      additionalProperties: false
      examples:
      - quantity: 12
        due: 2026-03-31
    LineDifference:
      type: object
      required:
      - item_id
      - old_quantity
      - quantity
      - redrawn
      - layout_ids
      - cut
      properties:
        item_id:
          type: string
        old_quantity:
          type: integer
          format: int32
        quantity:
          type: integer
          format: int32
        redrawn:
          type: boolean
          description: It is another shape or another steel. Its planned plates must be discarded or revised first.
        layout_ids:
          type: array
          items:
            type: string
            format: uuid
          description: The planned plates that have its parts.
        cut:
          type: integer
          format: int32
          description: The old parts that are cut already. They count towards the quantity.
    ListColumn:
      type: object
      required:
      - label
      - heading
      - samples
      properties:
        label:
          type: string
          description: 'How the setting `column` names it: its heading, or else its number.'
        heading:
          type: string
        meaning:
          type:
          - string
          - 'null'
          description: What it is read as, if it is read.
          example: quantity
        samples:
          type: array
          items:
            type: string
          description: Its first cells.
    ListPreview:
      type: object
      description: A cut list's sheets and columns.
      required:
      - sheets
      - columns
      - has_hidden_rows
      properties:
        sheets:
          type: array
          items:
            type: string
          description: A workbook's visible sheets.
        sheet:
          type:
          - string
          - 'null'
          description: The one that is read.
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ListColumn'
        has_hidden_rows:
          type: boolean
          description: Whether that sheet has hidden rows.
      additionalProperties: false
    Machine:
      type: object
      description: A cutting machine. Lengths are millimetres, and speeds are millimetres a minute.
      required:
      - format
      - by_thickness
      properties:
        id:
          type:
          - string
          - 'null'
        note:
          type:
          - string
          - 'null'
          description: For people.
        format:
          $ref: '#/components/schemas/ProgramFormat'
        bed:
          oneOf:
          - $ref: '#/components/schemas/Bed'
            description: No larger plate or leftover is taken. Without it, any is.
          - type: 'null'
        min_thickness:
          type: number
          format: double
          description: Thinner plate is not sent to it. 0 by default.
        out_of_service:
          type: boolean
          description: No job takes it.
        rapid_speed:
          type: number
          format: double
          description: 10,000 by default.
        marker:
          type: boolean
          description: It has a marker. Without one, its programs mark nothing.
        mark_names:
          type: boolean
          description: The marker writes each part's name on it.
        marking_speed:
          type:
          - number
          - 'null'
          format: double
          description: By default the speed of cutting.
        hourly_rate:
          type:
          - number
          - 'null'
          format: double
          description: What an hour of cutting costs.
        acceleration:
          type:
          - number
          - 'null'
          format: double
          description: In millimetres a second squared. Without it, times take each speed as reached at once.
        load_s:
          type:
          - number
          - 'null'
          format: double
          description: Seconds to lay one plate on the table and to clear it. 0 by default.
        torches:
          oneOf:
          - $ref: '#/components/schemas/Torches'
            description: Without it, the machine has one torch.
          - type: 'null'
        lead:
          $ref: '#/components/schemas/Lead'
        starts:
          oneOf:
          - $ref: '#/components/schemas/Starts'
            description: By default `pierce` for `qtplasmac`, and else `any`.
          - type: 'null'
        lines:
          oneOf:
          - $ref: '#/components/schemas/MachineLines'
          - type: 'null'
        by_thickness:
          type: array
          items:
            $ref: '#/components/schemas/MachineRow'
      examples:
      - format: linuxcnc
        bed:
          width: 12000
          height: 3000
        rapid_speed: 12000
        by_thickness:
        - up_to: 25
          kerf: 3
          gap: 7
          margin: 15
          speed: 500
          pierce_s: 8
          pierce_clearance: 12
          least_hole: 20
    MachineChoice:
      oneOf:
      - type: string
      - $ref: '#/components/schemas/Machine'
      description: The id of a stored machine, or the machine itself. An accepted order has the machine as it was then.
    MachineLines:
      type: object
      description: |-
        Each replaces the format's usual lines. `{pierce_s}`, `{speed}` and `{hole_percent}` in it are filled in.
        Lines that would change the path, or whose effect cannot be checked, are refused.
      properties:
        start:
          type:
          - array
          - 'null'
          items:
            type: string
        end:
          type:
          - array
          - 'null'
          items:
            type: string
        torch_on:
          type:
          - array
          - 'null'
          items:
            type: string
        torch_off:
          type:
          - array
          - 'null'
          items:
            type: string
        marks_start:
          type:
          - array
          - 'null'
          items:
            type: string
          description: Before all the marks.
        marks_end:
          type:
          - array
          - 'null'
          items:
            type: string
          description: After all the marks.
        marker_on:
          type:
          - array
          - 'null'
          items:
            type: string
        marker_off:
          type:
          - array
          - 'null'
          items:
            type: string
        hole_start:
          type:
          - array
          - 'null'
          items:
            type: string
          description: After the torch is lit in a hole under `slow_hole`.
        hole_end:
          type:
          - array
          - 'null'
          items:
            type: string
          description: After it is put out there.
    MachineMove:
      type: object
      required:
      - to
      properties:
        to:
          type: string
          description: The id of another stored machine.
      additionalProperties: false
      examples:
      - to: oxy-1
    MachineRow:
      type: object
      description: An unstated `margin`, `pierce_s` or `pierce_clearance` gets the starting value for the thickness `up_to`.
      required:
      - up_to
      - kerf
      - gap
      - speed
      properties:
        up_to:
          type: number
          format: double
          description: The thinnest row that is at least the plate's thickness applies.
        kerf:
          type: number
          format: double
        gap:
          type: number
          format: double
        margin:
          type:
          - number
          - 'null'
          format: double
        speed:
          type: number
          format: double
        pierce_s:
          type:
          - number
          - 'null'
          format: double
        pierce_clearance:
          type:
          - number
          - 'null'
          format: double
          description: The least distance from a pierce to any part's edge, its own included.
        least_hole:
          type: number
          format: double
          description: A smaller hole is left for the drill. 0 by default.
        hole_speed:
          type:
          - number
          - 'null'
          format: double
          description: The speed in holes under `slow_hole`. By default `speed`.
        slow_hole:
          type: number
          format: double
          description: A hole of a smaller diameter is cut at `hole_speed`, from its centre and with the height held. 0 by default.
        edge_start_s:
          type:
          - number
          - 'null'
          format: double
          description: Seconds that a start at the plate's edge or in a kerf takes. By default `pierce_s`.
        common_line:
          type:
          - boolean
          - 'null'
          description: Neighbours may share a straight cut, unless their order says otherwise. False by default.
    MovedPlate:
      type: object
      required:
      - from
      - to
      properties:
        from:
          type: string
          format: uuid
        to:
          type: string
          format: uuid
          description: Its successor.
    MovedPlates:
      type: object
      required:
      - moved
      - discarded
      - started
      properties:
        moved:
          type: array
          items:
            $ref: '#/components/schemas/MovedPlate'
        discarded:
          type: array
          items:
            $ref: '#/components/schemas/RefusedPlate'
          description: Their parts wait again.
        started:
          type: array
          items:
            type: string
            format: uuid
          description: They are on the table, and stay.
    Movement:
      type: object
      description: One change of the stock. `kg` and `value` are negative for steel that leaves it.
      required:
      - id
      - at
      - day
      - kind
      - stock_id
      - thickness
      - kg
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        day:
          type: string
          format: date
          description: In the server's time zone.
        kind:
          type: string
          description: '`opening`, `received`, `entered`, `cut`, `uncut`, `corrected`, `repriced`, `split`, `scrap`, `sold` or `returned`.'
        stock_id:
          type: string
          format: uuid
          description: A new plate or a leftover.
        layout_id:
          type:
          - string
          - 'null'
          format: uuid
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        heat_number:
          type:
          - string
          - 'null'
        kg:
          type: number
          format: double
        value:
          type:
          - number
          - 'null'
          format: double
          description: Null for steel without a price.
      examples:
      - id: 7d0c1c1e-51f5-4a0b-9a55-0b1f6c3f8a10
        at: 2026-03-02T14:07:31Z
        day: 2026-03-02
        kind: cut
        stock_id: 019cae5a-11aa-7b52-8c3e-5a1b2c3d4e5f
        layout_id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
        thickness: 12.5
        material: A36
        heat_number: H-88213
        kg: -441.5625
        value: -2737.69
    NameHints:
      type: object
      description: What a file's name or a drawing's text suggests. It is never applied unasked.
      properties:
        quantity:
          type:
          - integer
          - 'null'
          minimum: 0
        thickness:
          type:
          - number
          - 'null'
          format: double
          description: Millimetres.
        material:
          type:
          - string
          - 'null'
    NewLeftover:
      type: object
      description: A leftover that the shop has on hand. Its shape is `width` and `height`, or `outline`.
      required:
      - thickness
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³.
        heat_number:
          type:
          - string
          - 'null'
        certificate:
          type:
          - string
          - 'null'
        location:
          type:
          - string
          - 'null'
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
        metadata:
          type:
          - object
          - 'null'
          description: Your own, such as an invoice or the ERP's code. It is given back as it came.
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is. Only their orders use it, and it costs nothing.
        held:
          type:
          - boolean
          - 'null'
          description: No job takes it.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: In the piece's own coordinates. By default a new plate's longer side, and unknown for a leftover.
          - type: 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: 'An unlikely size is meant: a side under 20 mm or over 30 m, or a thickness over 400 mm.'
        width:
          type:
          - number
          - 'null'
          format: double
        height:
          type:
          - number
          - 'null'
          format: double
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
          - type: 'null'
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
          description: Areas that cannot be used.
      examples:
      - thickness: 12.5
        material: A36
        heat_number: H-88213
        location: rack 4
        outline:
        - - 0
          - 0
        - - 1200
          - 0
        - - 1200
          - 400
        - - 400
          - 400
        - - 400
          - 1000
        - - 0
          - 1000
    Objective:
      type: string
      enum:
      - steel
      - width
    Order:
      type: object
      description: Lengths are millimetres and angles degrees.
      required:
      - items
      properties:
        reference:
          type:
          - string
          - 'null'
          description: The caller's own name for the order; searchable.
        priority:
          type:
          - integer
          - 'null'
          format: int32
          description: A higher number is started first.
          maximum: 32767
          minimum: -32767
        metadata:
          type:
          - object
          - 'null'
          description: Any JSON object, returned as it came.
        quote:
          type:
          - boolean
          - 'null'
          description: 'Plan and price only: reserves no leftover and records none.'
        pool:
          type:
          - boolean
          - 'null'
          description: The parts wait in the pool, and no job starts.
        customer:
          type:
          - string
          - 'null'
          description: Searchable.
        due:
          type:
          - string
          - 'null'
          format: date
          description: For the items without a date of their own. Without it they are due at once.
        due_by:
          type:
          - string
          - 'null'
          format: date
          description: Items that are due after this day are placed only where that saves steel or a table load.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Item'
          minItems: 1
        plates:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Plate'
          description: Without them, the plate catalogue serves.
        cutting:
          oneOf:
          - $ref: '#/components/schemas/Cutting'
          - type: 'null'
        leftovers:
          oneOf:
          - $ref: '#/components/schemas/LeftoverRules'
          - type: 'null'
        solver:
          oneOf:
          - $ref: '#/components/schemas/Solver'
          - type: 'null'
        machine:
          oneOf:
          - $ref: '#/components/schemas/MachineChoice'
          - type: 'null'
        machines:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/MachineChoice'
          description: The ids of stored machines, the preferred first. Each grade goes to the first in service that can cut it.
        top_up:
          oneOf:
          - $ref: '#/components/schemas/TopUp'
          - type: 'null'
        id:
          type:
          - string
          - 'null'
          format: uuid
          description: Given by the server, and ignored in a request.
        status:
          type:
          - string
          - 'null'
          description: 'Given by the server, and ignored in a request: an `OrderStatus`, or `batch`.'
        created_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Given by the server, and ignored in a request.
        confirm:
          type:
          - boolean
          - 'null'
          description: Takes everything as it was read. The questions then become `warnings`.
        warnings:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Given by the server, and ignored in a request: the confirmed questions, and remarks on what is not made.'
        rules:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/GroupRules'
          description: 'Given by the server, and ignored in a request: what its job settled on, for each thickness and material.'
      example:
        reference: PO-1042
        items:
        - id: gusset
          quantity: 40
          thickness: 12.5
          outline:
          - - 0
            - 0
          - - 200
            - 0
          - - 0
            - 150
        plates:
        - id: standard
          thickness: 12.5
          width: 3000
          height: 1500
        cutting:
          kerf: 2
          gap: 5
          margin: 10
        solver:
          time_limit_s: 2
    OrderChange:
      type: object
      description: A field that is left out stays, and null clears it.
      properties:
        reference:
          type:
          - string
          - 'null'
        customer:
          type:
          - string
          - 'null'
        due:
          type:
          - string
          - 'null'
          format: date
          description: For the lines that have the order's date, and not one of their own.
        priority:
          type:
          - integer
          - 'null'
          format: int32
        machine:
          type:
          - string
          - 'null'
          description: The id of a stored machine, for the parts that are not nested yet.
      additionalProperties: false
      examples:
      - due: 2026-04-07
        priority: 5
    OrderForm:
      type: object
      description: |-
        An order as files: a JSON order or a cut list with the drawings that it names, or drawings alone. Any further part
        with no file name is a setting, such as `kerf`, `gap`, `margin`, `quantity`, `units` or `time_limit_s`.
      properties:
        order:
          type: string
          format: binary
          description: An order in JSON.
        cut_list:
          type: string
          format: binary
          description: A CSV, XLSX, XLS or ODS file, a row for each item.
        drawing:
          type: array
          items:
            type: string
            format: binary
            description: The bytes of a file.
          description: A part for each DXF, SVG or NC1 file, or zip of them.
        plate:
          type: array
          items:
            type: string
          description: A part for each plate size, which is offered in every thickness and material.
          example:
          - 3000x1500
        reference:
          type: string
        thickness:
          type: string
          description: For the items that state none.
        material:
          type: string
          description: For the items that state none.
        machine:
          type: string
          description: The id of a stored machine.
        pool:
          type: string
          description: '`yes` sends the parts to the pool. A cut list with a column for the order then gives one order for each.'
        customer:
          type: string
        due:
          type: string
          example: 2026-03-31
        confirm:
          type: string
          description: '`yes` takes everything as it was read, and asks no question.'
    OrderOnPlate:
      type: object
      required:
      - id
      - cancelled
      properties:
        id:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
        customer:
          type:
          - string
          - 'null'
        cancelled:
          type: boolean
          description: Nobody wants its parts any more.
    OrderRevision:
      type: object
      description: What a new set of items does to an order's lines. A line that stays as it is is in no list.
      required:
      - applied
      - added
      - changed
      - removed
      properties:
        applied:
          type: boolean
          description: False until it is sent with `confirm`.
        added:
          type: array
          items:
            $ref: '#/components/schemas/LineDifference'
        changed:
          type: array
          items:
            $ref: '#/components/schemas/LineDifference'
        removed:
          type: array
          items:
            $ref: '#/components/schemas/LineDifference'
          description: Each keeps the parts that are cut.
    OrderStatus:
      type: string
      description: 'It follows the lines: `waiting` while any part that is owed waits, and `cut` once all are cut. Fillers are not owed.'
      enum:
      - waiting
      - planned
      - partly_cut
      - cut
      - cancelled
      - quote
    OrderSummary:
      type: object
      description: An order without its items, with the sums of its lines.
      required:
      - id
      - pool
      - status
      - ordered
      - waiting
      - withdrawn
      - planned
      - cut
      - rejected
      - created_at
      properties:
        id:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
        customer:
          type:
          - string
          - 'null'
        pool:
          type: boolean
        status:
          $ref: '#/components/schemas/OrderStatus'
        due:
          type:
          - string
          - 'null'
          format: date
          description: The earliest date of its lines.
        ordered:
          type: integer
          format: int64
        waiting:
          type: integer
          format: int64
        withdrawn:
          type: integer
          format: int64
          description: The parts that waited when it was cancelled, or have come back since.
        planned:
          type: integer
          format: int64
        cut:
          type: integer
          format: int64
        rejected:
          type: integer
          format: int64
        job_id:
          type:
          - string
          - 'null'
          format: uuid
          description: Its own, if it was not posted to the pool.
        created_at:
          type: string
          format: date-time
      examples:
      - id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
        reference: PO-1042
        customer: Metalúrgica Sul
        pool: true
        status: waiting
        due: 2026-03-31
        ordered: 40
        waiting: 10
        withdrawn: 0
        planned: 18
        cut: 12
        rejected: 1
        job_id: null
        created_at: 2026-03-02T14:07:31Z
    Page_Change:
      type: object
      description: One page of the log.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Change'
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
        resume_cursor:
          type:
          - string
          - 'null'
          description: 'With `sort=oldest`, also on the last page: as `cursor` it gives every later entry, each once.'
    Page_Closing:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: One grade's stock. `opening_kg` and the four signed sums add up to `closing_kg`.
            required:
            - thickness
            - opening_kg
            - opening_value
            - received_kg
            - cut_kg
            - scrapped_kg
            - corrected_kg
            - closing_kg
            - closing_value
            properties:
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              opening_kg:
                type: number
                format: double
              opening_value:
                type: number
                format: double
                description: Steel without a price counts as 0.
              received_kg:
                type: number
                format: double
              cut_kg:
                type: number
                format: double
                description: The pieces that went on the table, less the leftovers that came back.
              scrapped_kg:
                type: number
                format: double
                description: Scrapped in the yard, sold or returned.
              corrected_kg:
                type: number
                format: double
              closing_kg:
                type: number
                format: double
              closing_value:
                type: number
                format: double
            examples:
            - thickness: 12.5
              material: A36
              opening_kg: 883
              opening_value: 5474.6
              received_kg: 441
              cut_kg: -600
              scrapped_kg: -24
              corrected_kg: 0
              closing_kg: 700
              closing_value: 4340
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Equivalence:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: Thicknesses or materials that are the same steel. The other list is empty.
            required:
            - id
            - thicknesses
            - materials
            properties:
              id:
                type: string
                format: uuid
              thicknesses:
                type: array
                items:
                  type: number
                  format: double
              materials:
                type: array
                items:
                  type: string
            examples:
            - id: 019cae5a-22bb-7b52-8c3e-5a1b2c3d4e5f
              thicknesses:
              - 19
              - 19.05
              materials: []
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_HeatParts:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: The good parts of one line that were cut from one heat.
            required:
            - item_id
            - thickness
            - ordered_thickness
            - quantity
            - weight_kg
            properties:
              item_id:
                type: string
              thickness:
                type: number
                format: double
                description: The plate's own.
              material:
                type:
                - string
                - 'null'
              ordered_thickness:
                type: number
                format: double
              ordered_material:
                type:
                - string
                - 'null'
              heat_number:
                type:
                - string
                - 'null'
              certificate:
                type:
                - string
                - 'null'
              quantity:
                type: integer
                format: int64
              weight_kg:
                type: number
                format: double
            examples:
            - item_id: gusset
              thickness: 12.5
              material: A36
              heat_number: H-88213
              certificate: C-501
              ordered_thickness: 12.5
              ordered_material: A36
              quantity: 40
              weight_kg: 58.9
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Improvement:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: A better plan that a search found.
            required:
            - subproblem
            - seconds
            - plates_used
            - utilization
            - min_used_width
            properties:
              subproblem:
                type: integer
                format: int32
                description: An index into the job's `subproblems`.
              seconds:
                type: number
                format: double
                description: Since that subproblem started.
              plates_used:
                type: integer
                format: int64
              utilization:
                type: number
                format: double
              min_used_width:
                type: number
                format: double
            examples:
            - subproblem: 0
              seconds: 2.4
              plates_used: 1
              utilization: 0.78
              min_used_width: 512.4
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Job:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: The planning of one order.
            required:
            - id
            - order_id
            - status
            - priority
            - quote
            - finish_requested
            - progress
            - unplaced
            - created_at
            - subproblems
            properties:
              id:
                type: string
                format: uuid
              order_id:
                type: string
                format: uuid
              reference:
                type:
                - string
                - 'null'
              status:
                $ref: '#/components/schemas/JobStatus'
              priority:
                type: integer
                format: int32
              quote:
                type: boolean
              metadata:
                type:
                - object
                - 'null'
                description: The order's, as it came.
              finish_requested:
                type: boolean
              progress:
                type: number
                format: double
                description: The mean of its subproblems', from 0 to 1.
              plates_used:
                type:
                - integer
                - 'null'
                format: int64
                description: Of the best so far.
              utilization:
                type:
                - number
                - 'null'
                format: double
                description: The plan's; until there is one, the mean of the best so far by plates.
              plan_id:
                type:
                - string
                - 'null'
                format: uuid
              plan:
                oneOf:
                - $ref: '#/components/schemas/PlanProgress'
                  description: What has become of its plan since.
                - type: 'null'
              unplaced:
                type: array
                items:
                  $ref: '#/components/schemas/Unplaced'
              error:
                type:
                - string
                - 'null'
                description: Why it failed.
              created_at:
                type: string
                format: date-time
              started_at:
                type:
                - string
                - 'null'
                format: date-time
              finished_at:
                type:
                - string
                - 'null'
                format: date-time
              subproblems:
                type: array
                items:
                  $ref: '#/components/schemas/Subproblem'
                description: One for each thickness and material.
            examples:
            - id: 019cae5b-90a1-7c3d-8f20-6b7c8d9e0f11
              order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
              reference: PO-1042
              status: running
              priority: 0
              quote: false
              metadata: null
              finish_requested: false
              progress: 0.4
              plates_used: 1
              utilization: 0.78
              plan_id: null
              plan: null
              unplaced: []
              error: null
              created_at: 2026-03-02T14:07:31Z
              started_at: 2026-03-02T14:07:31Z
              finished_at: null
              subproblems:
              - thickness: 12.5
                material: A36
                parts: 40
                status: running
                progress: 0.4
                plates_used: 1
                utilization: 0.78
                min_used_width: 512.4
                failures: 0
                lost_races: 0
                started_at: 2026-03-02T14:07:31Z
                finished_at: null
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_LayoutSummary:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: One plate of a plan, without its geometry.
            required:
            - id
            - plan_id
            - order_id
            - number
            - status
            - orders
            - thickness
            - plate
            - parts
            - rejected
            - not_cut
            - created_at
            properties:
              id:
                type: string
                format: uuid
              plan_id:
                type: string
                format: uuid
              order_id:
                type: string
                format: uuid
                description: Its plan's, which may be a batch.
              reference:
                type:
                - string
                - 'null'
              number:
                type: integer
                format: int32
                description: Its place in the plan, from 1.
              status:
                $ref: '#/components/schemas/PlanStatus'
              ready:
                type:
                - boolean
                - 'null'
                description: 'While it is planned: false if its new plate is a shortage.'
              machine:
                type:
                - string
                - 'null'
                description: The id of the machine that it was planned for.
              due:
                type:
                - string
                - 'null'
                format: date
                description: The earliest of its parts' dates; null if one is due at once.
              orders:
                type: array
                items:
                  $ref: '#/components/schemas/OrderOnPlate'
                description: Those with parts on it, the most urgent first.
              location:
                type:
                - string
                - 'null'
                description: 'While it is planned: where its plate or its leftover lies.'
              thickness:
                type: number
                format: double
                description: Of the piece that it lies on, or the planned ones while it has none.
              material:
                type:
                - string
                - 'null'
              deviation:
                oneOf:
                - $ref: '#/components/schemas/Deviation'
                  description: It was cut from another steel than was planned.
                - type: 'null'
              plate:
                $ref: '#/components/schemas/PlateSummary'
              parts:
                type: integer
                format: int32
              rejected:
                type: array
                items:
                  type: integer
                  format: int32
                description: Indices into its placements.
              not_cut:
                type: array
                items:
                  type: integer
                  format: int32
                description: 'Indices into its placements: the parts that were left when the torch stopped.'
              cutting_s:
                type:
                - number
                - 'null'
                format: double
                description: On its machine.
              started_at:
                type:
                - string
                - 'null'
                format: date-time
              replaces:
                type:
                - string
                - 'null'
                format: uuid
                description: The layout that was topped up or revised to give this one.
              replaced_by:
                type:
                - string
                - 'null'
                format: uuid
              heat_number:
                type:
                - string
                - 'null'
              certificate:
                type:
                - string
                - 'null'
              cut_at:
                type:
                - string
                - 'null'
                format: date-time
              cut_by:
                type:
                - string
                - 'null'
              created_at:
                type: string
                format: date-time
            examples:
            - id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
              plan_id: 019cae5c-05d2-7e61-9b04-1c2d3e4f5a6b
              order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
              reference: PO-1042
              number: 1
              status: planned
              ready: true
              thickness: 12.5
              material: A36
              parts: 40
              rejected: []
              not_cut: []
              heat_number: H-88213
              certificate: C-501
              cut_at: null
              cut_by: null
              created_at: 2026-03-02T14:08:01Z
              machine: oxy-1
              due: 2026-03-31
              location: bay 2
              orders:
              - id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
                reference: PO-1042
                customer: Metalúrgica Sul
                cancelled: false
              plate:
                width: 3000
                height: 1500
                leftover_id: null
                stock_id: 019cae5a-11aa-7b52-8c3e-5a1b2c3d4e5f
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Leftover:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: A piece of plate that is, was or will be in stock.
            required:
            - id
            - status
            - thickness
            - outline
            - holes
            - width
            - height
            - area
            - weight_kg
            - can_undo
            - held
            - created_at
            - updated_at
            properties:
              id:
                type: string
                format: uuid
              status:
                $ref: '#/components/schemas/LeftoverStatus'
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              outline:
                $ref: '#/components/schemas/Ring'
                description: With its bounding box at (0, 0).
              holes:
                type: array
                items:
                  $ref: '#/components/schemas/Ring'
              width:
                type: number
                format: double
              height:
                type: number
                format: double
              area:
                type: number
                format: double
              density:
                type:
                - number
                - 'null'
                format: double
                description: kg/m³, if it is known.
              weight_kg:
                type: number
                format: double
              heat_number:
                type:
                - string
                - 'null'
                description: This, the certificate and the prices are those of the plate that it comes from.
              certificate:
                type:
                - string
                - 'null'
              price_per_kg:
                type:
                - number
                - 'null'
                format: double
              scrap_per_kg:
                type:
                - number
                - 'null'
                format: double
              location:
                type:
                - string
                - 'null'
              parent_id:
                type:
                - string
                - 'null'
                format: uuid
                description: The leftover that it was cut from.
              layout_id:
                type:
                - string
                - 'null'
                format: uuid
                description: The layout that left it.
              used_by_layout_id:
                type:
                - string
                - 'null'
                format: uuid
                description: The layout that has reserved or consumed it.
              metadata:
                type:
                - object
                - 'null'
                description: As it came.
              reason:
                oneOf:
                - $ref: '#/components/schemas/ScrapReason'
                  description: Why it is `scrapped`.
                - type: 'null'
              can_undo:
                type: boolean
                description: '`POST …/undo` would take back its scrapping, or a correction of its shape or grade.'
              owner:
                type:
                - string
                - 'null'
                description: The customer whose steel it is.
              held:
                type: boolean
                description: No job takes it.
              rolling_direction:
                oneOf:
                - $ref: '#/components/schemas/Axis'
                  description: In its own coordinates. Null if it is not known.
                - type: 'null'
              created_at:
                type: string
                format: date-time
              updated_at:
                type: string
                format: date-time
            examples:
            - id: 019cae5c-1f00-7b52-8c3e-5a1b2c3d4e5f
              status: available
              thickness: 12.5
              material: A36
              outline:
              - - 0
                - 0
              - - 2480
                - 0
              - - 2480
                - 1500
              - - 0
                - 1500
              holes: []
              width: 2480
              height: 1500
              area: 3720000
              density: 7850
              weight_kg: 365.025
              heat_number: H-88213
              location: rack 4
              parent_id: null
              layout_id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
              used_by_layout_id: null
              can_undo: false
              held: false
              created_at: 2026-03-02T14:08:01Z
              updated_at: 2026-03-03T09:12:44Z
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Line:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: One item of an order. `ordered` is always `waiting + planned + cut + withdrawn`.
            required:
            - item_id
            - thickness
            - unit_weight_kg
            - filler
            - ordered
            - waiting
            - withdrawn
            - planned
            - nesting
            - cut
            - rejected
            properties:
              item_id:
                type: string
              thickness:
                type: number
                format: double
                description: As it was ordered.
              material:
                type:
                - string
                - 'null'
              cut_as:
                oneOf:
                - $ref: '#/components/schemas/CutAs'
                  description: The steel that its waiting parts will be cut from, if that is another.
                - type: 'null'
              unit_weight_kg:
                type: number
                format: double
                description: At 7,850 kg/m³.
              due:
                type:
                - string
                - 'null'
                format: date
                description: Null is due at once, or never for a filler.
              filler:
                type: boolean
              ordered:
                type: integer
                format: int32
              waiting:
                type: integer
                format: int32
              withdrawn:
                type: integer
                format: int32
                description: The parts that no longer wait, because the order was cancelled.
              planned:
                type: integer
                format: int32
                description: On plates that are not cut yet, or in a job that runs.
              nesting:
                type: integer
                format: int32
                description: Those of `planned` that are in a job that runs.
              cut:
                type: integer
                format: int32
                description: Good parts.
              rejected:
                type: integer
                format: int32
                description: Spoilt parts, each of which has gone back to wait.
              steel_cost:
                type:
                - number
                - 'null'
                format: double
                description: Of the steel that its planned, cut and rejected parts use up. Null if there are none, or a plate has no price.
              to_drill:
                type:
                - integer
                - 'null'
                format: int32
                description: The most holes of one part that a machine leaves for the drill. Null while no plate of it tells.
            examples:
            - item_id: gusset
              thickness: 12.5
              material: A36
              unit_weight_kg: 1.47
              due: 2026-03-31
              filler: false
              ordered: 40
              waiting: 10
              withdrawn: 0
              planned: 18
              nesting: 0
              cut: 12
              rejected: 1
              steel_cost: 281.5
              to_drill: 0
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Machine:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: A cutting machine. Lengths are millimetres, and speeds are millimetres a minute.
            required:
            - format
            - by_thickness
            properties:
              id:
                type:
                - string
                - 'null'
              note:
                type:
                - string
                - 'null'
                description: For people.
              format:
                $ref: '#/components/schemas/ProgramFormat'
              bed:
                oneOf:
                - $ref: '#/components/schemas/Bed'
                  description: No larger plate or leftover is taken. Without it, any is.
                - type: 'null'
              min_thickness:
                type: number
                format: double
                description: Thinner plate is not sent to it. 0 by default.
              out_of_service:
                type: boolean
                description: No job takes it.
              rapid_speed:
                type: number
                format: double
                description: 10,000 by default.
              marker:
                type: boolean
                description: It has a marker. Without one, its programs mark nothing.
              mark_names:
                type: boolean
                description: The marker writes each part's name on it.
              marking_speed:
                type:
                - number
                - 'null'
                format: double
                description: By default the speed of cutting.
              hourly_rate:
                type:
                - number
                - 'null'
                format: double
                description: What an hour of cutting costs.
              acceleration:
                type:
                - number
                - 'null'
                format: double
                description: In millimetres a second squared. Without it, times take each speed as reached at once.
              load_s:
                type:
                - number
                - 'null'
                format: double
                description: Seconds to lay one plate on the table and to clear it. 0 by default.
              torches:
                oneOf:
                - $ref: '#/components/schemas/Torches'
                  description: Without it, the machine has one torch.
                - type: 'null'
              lead:
                $ref: '#/components/schemas/Lead'
              starts:
                oneOf:
                - $ref: '#/components/schemas/Starts'
                  description: By default `pierce` for `qtplasmac`, and else `any`.
                - type: 'null'
              lines:
                oneOf:
                - $ref: '#/components/schemas/MachineLines'
                - type: 'null'
              by_thickness:
                type: array
                items:
                  $ref: '#/components/schemas/MachineRow'
            examples:
            - format: linuxcnc
              bed:
                width: 12000
                height: 3000
              rapid_speed: 12000
              by_thickness:
              - up_to: 25
                kerf: 3
                gap: 7
                margin: 15
                speed: 500
                pierce_s: 8
                pierce_clearance: 12
                least_hole: 20
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Movement:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: One change of the stock. `kg` and `value` are negative for steel that leaves it.
            required:
            - id
            - at
            - day
            - kind
            - stock_id
            - thickness
            - kg
            properties:
              id:
                type: string
                format: uuid
              at:
                type: string
                format: date-time
              day:
                type: string
                format: date
                description: In the server's time zone.
              kind:
                type: string
                description: '`opening`, `received`, `entered`, `cut`, `uncut`, `corrected`, `repriced`, `split`, `scrap`, `sold` or `returned`.'
              stock_id:
                type: string
                format: uuid
                description: A new plate or a leftover.
              layout_id:
                type:
                - string
                - 'null'
                format: uuid
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              heat_number:
                type:
                - string
                - 'null'
              kg:
                type: number
                format: double
              value:
                type:
                - number
                - 'null'
                format: double
                description: Null for steel without a price.
            examples:
            - id: 7d0c1c1e-51f5-4a0b-9a55-0b1f6c3f8a10
              at: 2026-03-02T14:07:31Z
              day: 2026-03-02
              kind: cut
              stock_id: 019cae5a-11aa-7b52-8c3e-5a1b2c3d4e5f
              layout_id: 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
              thickness: 12.5
              material: A36
              heat_number: H-88213
              kg: -441.5625
              value: -2737.69
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_OrderSummary:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: An order without its items, with the sums of its lines.
            required:
            - id
            - pool
            - status
            - ordered
            - waiting
            - withdrawn
            - planned
            - cut
            - rejected
            - created_at
            properties:
              id:
                type: string
                format: uuid
              reference:
                type:
                - string
                - 'null'
              customer:
                type:
                - string
                - 'null'
              pool:
                type: boolean
              status:
                $ref: '#/components/schemas/OrderStatus'
              due:
                type:
                - string
                - 'null'
                format: date
                description: The earliest date of its lines.
              ordered:
                type: integer
                format: int64
              waiting:
                type: integer
                format: int64
              withdrawn:
                type: integer
                format: int64
                description: The parts that waited when it was cancelled, or have come back since.
              planned:
                type: integer
                format: int64
              cut:
                type: integer
                format: int64
              rejected:
                type: integer
                format: int64
              job_id:
                type:
                - string
                - 'null'
                format: uuid
                description: Its own, if it was not posted to the pool.
              created_at:
                type: string
                format: date-time
            examples:
            - id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
              reference: PO-1042
              customer: Metalúrgica Sul
              pool: true
              status: waiting
              due: 2026-03-31
              ordered: 40
              waiting: 10
              withdrawn: 0
              planned: 18
              cut: 12
              rejected: 1
              job_id: null
              created_at: 2026-03-02T14:07:31Z
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_PlanSummary:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: A plan without its layouts.
            required:
            - id
            - order_id
            - status
            - complete
            - plates_used
            - utilization
            - created_at
            - groups
            properties:
              id:
                type: string
                format: uuid
              job_id:
                type:
                - string
                - 'null'
                format: uuid
                description: Null for the plan of a revised plate.
              order_id:
                type: string
                format: uuid
              reference:
                type:
                - string
                - 'null'
              status:
                $ref: '#/components/schemas/PlanStatus'
              complete:
                type: boolean
              plates_used:
                type: integer
                format: int64
              utilization:
                type: number
                format: double
              created_at:
                type: string
                format: date-time
              groups:
                type: array
                items:
                  $ref: '#/components/schemas/GroupSummary'
            examples:
            - id: 019cae5c-05d2-7e61-9b04-1c2d3e4f5a6b
              job_id: 019cae5b-90a1-7c3d-8f20-6b7c8d9e0f11
              order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
              reference: PO-1042
              status: planned
              complete: true
              plates_used: 1
              utilization: 0.78
              created_at: 2026-03-02T14:08:01Z
              groups:
              - thickness: 12.5
                material: A36
                plates_used: 1
                utilization: 0.78
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Plate:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: Its shape is `width` and `height`, or an `outline`.
            required:
            - id
            - thickness
            properties:
              id:
                type: string
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              width:
                type:
                - number
                - 'null'
                format: double
              height:
                type:
                - number
                - 'null'
                format: double
              outline:
                oneOf:
                - $ref: '#/components/schemas/Ring'
                - type: 'null'
              holes:
                type: array
                items:
                  $ref: '#/components/schemas/Ring'
                description: Areas that cannot be used.
              quantity:
                type:
                - integer
                - 'null'
                description: How many are on hand; unlimited by default.
                minimum: 0
              cost:
                type:
                - number
                - 'null'
                format: double
                description: Of one plate; its area by default. All the plates of one thickness and material have it, or none.
              density:
                type:
                - number
                - 'null'
                format: double
                description: kg/m³; 7,850 by default.
              own_grade:
                oneOf:
                - $ref: '#/components/schemas/Grade'
                  description: What the plate really is, where it serves under an equivalent thickness or material.
                - type: 'null'
            example:
              id: A36-10
              thickness: 10
              material: A36
              width: 3000
              height: 1500
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_PoolGrade:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: What waits of one thickness and material, under all its equivalent names. Weights are at 7,850 kg/m³.
            required:
            - thickness
            - parts
            - weight_kg
            - fillers
            - by_due
            properties:
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              parts:
                type: integer
                format: int64
                description: Without the fillers.
              weight_kg:
                type: number
                format: double
              earliest_due:
                type:
                - string
                - 'null'
                format: date
                description: Of the parts that have a date.
              fillers:
                type: integer
                format: int64
              by_due:
                type: array
                items:
                  $ref: '#/components/schemas/DueParts'
                description: The most urgent first.
            examples:
            - thickness: 12.5
              material: A36
              parts: 40
              weight_kg: 58.9
              earliest_due: 2026-03-31
              fillers: 0
              by_due:
              - due: 2026-03-31
                parts: 40
                weight_kg: 58.9
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Purchase:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: Plates of one grade and size that must be bought.
            required:
            - thickness
            - width
            - height
            - quantity
            - kg
            properties:
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              width:
                type: number
                format: double
                description: The longer side.
              height:
                type: number
                format: double
              quantity:
                type: integer
                format: int64
              kg:
                type: number
                format: double
              due:
                type:
                - string
                - 'null'
                format: date
                description: Of the most urgent part on them; null if one is due at once.
            examples:
            - thickness: 12.5
              material: A36
              width: 3000
              height: 1500
              quantity: 2
              kg: 883.125
              due: 2026-03-31
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Shortage:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: New plates of one size that planned layouts need and the stock lacks.
            required:
            - thickness
            - width
            - height
            - quantity
            - weight_kg
            - layout_ids
            - ordered_as
            properties:
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              width:
                type: number
                format: double
              height:
                type: number
                format: double
              quantity:
                type: integer
                minimum: 0
              weight_kg:
                type: number
                format: double
              layout_ids:
                type: array
                items:
                  type: string
                  format: uuid
                description: The first 100 of the layouts that wait for them, in the order in which a delivery covers them.
              ordered_as:
                type: array
                items:
                  $ref: '#/components/schemas/Grade'
                description: The other grades that the parts on those layouts were ordered in.
            examples:
            - thickness: 12.5
              material: A36
              width: 3000
              height: 1500
              quantity: 1
              weight_kg: 441.5625
              ordered_as: []
              layout_ids:
              - 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_StockPlate:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: A new plate that is or was in stock.
            required:
            - id
            - status
            - thickness
            - width
            - height
            - area
            - weight_kg
            - can_undo
            - held
            - created_at
            - updated_at
            properties:
              id:
                type: string
                format: uuid
              status:
                $ref: '#/components/schemas/LeftoverStatus'
                description: Never `expected` or `void`.
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              width:
                type: number
                format: double
              height:
                type: number
                format: double
              area:
                type: number
                format: double
              density:
                type:
                - number
                - 'null'
                format: double
                description: kg/m³, if it is known.
              weight_kg:
                type: number
                format: double
              heat_number:
                type:
                - string
                - 'null'
              certificate:
                type:
                - string
                - 'null'
              location:
                type:
                - string
                - 'null'
              price_per_kg:
                type:
                - number
                - 'null'
                format: double
              scrap_per_kg:
                type:
                - number
                - 'null'
                format: double
              used_by_layout_id:
                type:
                - string
                - 'null'
                format: uuid
                description: The layout that has reserved or consumed it.
              metadata:
                type:
                - object
                - 'null'
                description: As it came.
              reason:
                oneOf:
                - $ref: '#/components/schemas/ScrapReason'
                  description: Why it is `scrapped`.
                - type: 'null'
              can_undo:
                type: boolean
                description: '`POST …/undo` would take back its scrapping, or a correction of its shape or grade.'
              owner:
                type:
                - string
                - 'null'
                description: The customer whose steel it is.
              held:
                type: boolean
                description: No job takes it.
              rolling_direction:
                oneOf:
                - $ref: '#/components/schemas/Axis'
                  description: In its own coordinates. Null if it is not known.
                - type: 'null'
              created_at:
                type: string
                format: date-time
              updated_at:
                type: string
                format: date-time
            examples:
            - id: 019cae5a-11aa-7b52-8c3e-5a1b2c3d4e5f
              status: available
              thickness: 12.5
              material: A36
              width: 3000
              height: 1500
              area: 4500000
              density: null
              weight_kg: 441.5625
              heat_number: H-88213
              certificate: C-501
              location: bay 2
              price_per_kg: 6.2
              scrap_per_kg: 1.1
              used_by_layout_id: null
              can_undo: false
              held: false
              created_at: 2026-03-02T14:08:01Z
              updated_at: 2026-03-02T14:08:01Z
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_WaitingPart:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: A line whose parts wait.
            required:
            - order_id
            - item_id
            - waiting
            - item
            properties:
              order_id:
                type: string
                format: uuid
              item_id:
                type: string
              reference:
                type:
                - string
                - 'null'
              customer:
                type:
                - string
                - 'null'
              due:
                type:
                - string
                - 'null'
                format: date
              waiting:
                type: integer
                minimum: 0
              item:
                $ref: '#/components/schemas/Item'
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    Page_Yield:
      type: object
      description: One page of a list.
      required:
      - items
      - next_cursor
      properties:
        items:
          type: array
          items:
            type: object
            description: One grade's steel. `new_kg + from_leftovers_kg` equals `parts_kg + rejected_kg + to_leftovers_kg + scrap_kg`.
            required:
            - thickness
            - ordered_as
            - table_loads
            - new_kg
            - from_leftovers_kg
            - parts_kg
            - rejected_kg
            - to_leftovers_kg
            - scrap_kg
            - yield
            properties:
              thickness:
                type: number
                format: double
              material:
                type:
                - string
                - 'null'
              ordered_as:
                type: array
                items:
                  $ref: '#/components/schemas/Grade'
                description: The other grades that the parts were ordered in.
              table_loads:
                type: integer
                format: int64
              new_kg:
                type: number
                format: double
              from_leftovers_kg:
                type: number
                format: double
              parts_kg:
                type: number
                format: double
                description: The good ones.
              rejected_kg:
                type: number
                format: double
              to_leftovers_kg:
                type: number
                format: double
              scrap_kg:
                type: number
                format: double
              yield:
                type: number
                format: double
                description: Good parts over all that did not go to leftovers.
            examples:
            - thickness: 12.5
              material: A36
              ordered_as: []
              table_loads: 3
              new_kg: 883
              from_leftovers_kg: 120
              parts_kg: 700
              rejected_kg: 3
              to_leftovers_kg: 160
              scrap_kg: 140
              yield: 0.83
        next_cursor:
          type:
          - string
          - 'null'
          description: Send it as `cursor` to get the next page; null on the last.
    PartsList:
      type: object
      description: The parts that some files make, and how each file was read.
      required:
      - rows
      - files
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/PartsListRow'
          description: The lists' rows, and then the drawings that no list names. A drawing of several parts gives one for each.
        files:
          type: array
          items:
            $ref: '#/components/schemas/FileReport'
          description: In the order in which they came.
    PartsListForm:
      type: object
      required:
      - file
      properties:
        file:
          type: array
          items:
            type: string
            format: binary
            description: The bytes of a file.
          description: A part for each drawing and each cut list.
        settings:
          type: string
          description: |-
            A JSON list with an object for each file, in their order. Its members are texts, named as the settings of
            `/v1/drawings/inspect`.
          example: '[{"list_units": "in"}, {"layers": "CUT"}]'
    PartsListRow:
      type: object
      required:
      - item
      - entry
      properties:
        item:
          type: object
          description: An order's item, which may lack its thickness. If its drawing is missing or refused, it has `drawing` and no shape.
        entry:
          type: string
          description: The item's id before its drawing's parts were numbered.
        list:
          type:
          - integer
          - 'null'
          description: The cut list that it is from, as an index into `files`.
          minimum: 0
        row:
          type:
          - integer
          - 'null'
          description: Its row in that list, as a spreadsheet shows it.
          minimum: 0
        drawing:
          type:
          - integer
          - 'null'
          description: The drawing that it is from, as an index into `files`.
          minimum: 0
        place:
          oneOf:
          - $ref: '#/components/schemas/ItemSize'
            description: Where it lies in that drawing.
          - type: 'null'
    Placement:
      type: object
      description: |-
        Takes the item's own coordinates, mirrors them if `mirrored` (x becomes −x), rotates them counter-clockwise about
        the origin, then adds (`x`, `y`).
      required:
      - item_id
      - x
      - y
      - rotation
      - mirrored
      properties:
        item_id:
          type: string
        x:
          type: number
          format: double
        y:
          type: number
          format: double
        rotation:
          type: number
          format: double
        mirrored:
          type: boolean
    Plan:
      type: object
      required:
      - id
      - quote
      - complete
      - plates_used
      - utilization
      - figures
      - groups
      - unplaced
      properties:
        id:
          type: string
          format: uuid
        job_id:
          type:
          - string
          - 'null'
          format: uuid
        order_id:
          type:
          - string
          - 'null'
          format: uuid
        reference:
          type:
          - string
          - 'null'
        status:
          type:
          - string
          - 'null'
          description: Follows its layouts, on a server.
        created_at:
          type:
          - string
          - 'null'
          format: date-time
        quote:
          type: boolean
        metadata:
          type:
          - object
          - 'null'
          description: The order's, as it came.
        complete:
          type: boolean
          description: Every part is placed.
        plates_used:
          type: integer
          description: This and all other sums leave out discarded plates, unless the whole plan is discarded.
          minimum: 0
        utilization:
          type: number
          format: double
        figures:
          $ref: '#/components/schemas/Figures'
        groups:
          type: array
          items:
            $ref: '#/components/schemas/Group'
          description: One for each thickness and material.
        unplaced:
          type: array
          items:
            $ref: '#/components/schemas/Unplaced'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: |-
            `fallback`: a search failed, and its group is the best from before that. It is checked like any other. The
            others say what was confirmed or assumed, and what is not made as drawn.
        machine:
          type:
          - string
          - 'null'
          description: The id of the machine that it was made for.
        coverage:
          type: number
          format: double
          description: Part area over plate area, whatever is kept of the rest.
        new_kg:
          type: number
          format: double
          description: The weight of the new plates that it opens.
        table_loads:
          type: integer
          description: Plates and leftovers that go on the table.
          minimum: 0
        steel_cost:
          type:
          - number
          - 'null'
          format: double
          description: The sum of its groups', if each has one.
        cutting_s:
          type:
          - number
          - 'null'
          format: double
          description: On the machine. Absent unless each plate has a program.
        cutting_cost:
          type:
          - number
          - 'null'
          format: double
          description: At the machine's hourly rate.
    PlanProgress:
      type: object
      description: A plan's status, and how many of its plates have each. A quote's are in none of the counts.
      required:
      - status
      - plates_planned
      - plates_cut
      - plates_discarded
      properties:
        status:
          $ref: '#/components/schemas/PlanStatus'
        plates_planned:
          type: integer
          format: int64
        plates_cut:
          type: integer
          format: int64
        plates_discarded:
          type: integer
          format: int64
    PlanStatus:
      type: string
      description: '`discarded` once the uncut layouts are given up, whether or not others were cut.'
      enum:
      - planned
      - partly_cut
      - cut
      - discarded
      - quote
    PlanSummary:
      type: object
      description: A plan without its layouts.
      required:
      - id
      - order_id
      - status
      - complete
      - plates_used
      - utilization
      - created_at
      - groups
      properties:
        id:
          type: string
          format: uuid
        job_id:
          type:
          - string
          - 'null'
          format: uuid
          description: Null for the plan of a revised plate.
        order_id:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
        status:
          $ref: '#/components/schemas/PlanStatus'
        complete:
          type: boolean
        plates_used:
          type: integer
          format: int64
        utilization:
          type: number
          format: double
        created_at:
          type: string
          format: date-time
        groups:
          type: array
          items:
            $ref: '#/components/schemas/GroupSummary'
      examples:
      - id: 019cae5c-05d2-7e61-9b04-1c2d3e4f5a6b
        job_id: 019cae5b-90a1-7c3d-8f20-6b7c8d9e0f11
        order_id: 019cae5b-90a1-7c3d-8f20-6b6a5b4c3d2e
        reference: PO-1042
        status: planned
        complete: true
        plates_used: 1
        utilization: 0.78
        created_at: 2026-03-02T14:08:01Z
        groups:
        - thickness: 12.5
          material: A36
          plates_used: 1
          utilization: 0.78
    Plate:
      type: object
      description: Its shape is `width` and `height`, or an `outline`.
      required:
      - id
      - thickness
      properties:
        id:
          type: string
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type:
          - number
          - 'null'
          format: double
        height:
          type:
          - number
          - 'null'
          format: double
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
          - type: 'null'
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
          description: Areas that cannot be used.
        quantity:
          type:
          - integer
          - 'null'
          description: How many are on hand; unlimited by default.
          minimum: 0
        cost:
          type:
          - number
          - 'null'
          format: double
          description: Of one plate; its area by default. All the plates of one thickness and material have it, or none.
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³; 7,850 by default.
        own_grade:
          oneOf:
          - $ref: '#/components/schemas/Grade'
            description: What the plate really is, where it serves under an equivalent thickness or material.
          - type: 'null'
      example:
        id: A36-10
        thickness: 10
        material: A36
        width: 3000
        height: 1500
    PlateChange:
      type: object
      description: A field that is left out stays, and null clears it.
      properties:
        id:
          type:
          - string
          - 'null'
        thickness:
          type:
          - number
          - 'null'
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type:
          - number
          - 'null'
          format: double
        height:
          type:
          - number
          - 'null'
          format: double
        outline:
          oneOf:
          - $ref: '#/components/schemas/Ring'
          - type: 'null'
        holes:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Ring'
          description: Areas that cannot be used.
        quantity:
          type:
          - integer
          - 'null'
          description: How many are on hand; unlimited by default.
          minimum: 0
        cost:
          type:
          - number
          - 'null'
          format: double
          description: Of one plate; its area by default. All the plates of one thickness and material have it, or none.
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³; 7,850 by default.
        own_grade:
          oneOf:
          - $ref: '#/components/schemas/Grade'
            description: What the plate really is, where it serves under an equivalent thickness or material.
          - type: 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: 'An unlikely size is meant: a side under 20 mm or over 30 m.'
      example:
        cost: 2750
    PlateRules:
      allOf:
      - $ref: '#/components/schemas/Rules'
      - type: object
        required:
        - thickness
        properties:
          thickness:
            type: number
            format: double
    PlateSummary:
      type: object
      required:
      - width
      - height
      properties:
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        leftover_id:
          type:
          - string
          - 'null'
          format: uuid
        stock_id:
          type:
          - string
          - 'null'
          format: uuid
    PoolGrade:
      type: object
      description: What waits of one thickness and material, under all its equivalent names. Weights are at 7,850 kg/m³.
      required:
      - thickness
      - parts
      - weight_kg
      - fillers
      - by_due
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        parts:
          type: integer
          format: int64
          description: Without the fillers.
        weight_kg:
          type: number
          format: double
        earliest_due:
          type:
          - string
          - 'null'
          format: date
          description: Of the parts that have a date.
        fillers:
          type: integer
          format: int64
        by_due:
          type: array
          items:
            $ref: '#/components/schemas/DueParts'
          description: The most urgent first.
      examples:
      - thickness: 12.5
        material: A36
        parts: 40
        weight_kg: 58.9
        earliest_due: 2026-03-31
        fillers: 0
        by_due:
        - due: 2026-03-31
          parts: 40
          weight_kg: 58.9
    PoolJob:
      type: object
      description: What to nest of the pool, and how.
      properties:
        due_by:
          type:
          - string
          - 'null'
          format: date
          description: Parts that are due by this day must be placed; all of them by default.
        thickness:
          type:
          - number
          - 'null'
          format: double
        material:
          type:
          - string
          - 'null'
        order_ids:
          type:
          - array
          - 'null'
          items:
            type: string
            format: uuid
          description: Only these orders. One that was not posted to the pool is taken only if it is named here.
        fill:
          type:
          - boolean
          - 'null'
          description: Later parts and fillers may be taken where that saves steel or table loads; true by default.
        cutting:
          oneOf:
          - $ref: '#/components/schemas/Cutting'
            description: What it leaves out is the strictest that the due orders and the machine state.
          - type: 'null'
        machine:
          oneOf:
          - $ref: '#/components/schemas/MachineChoice'
            description: Without it, the one that the orders name. A stored one is read as it is now.
          - type: 'null'
        machines:
          type:
          - array
          - 'null'
          items:
            type: string
          description: |-
            The ids of stored machines, the preferred first. Each grade goes to the first in service that can cut it, and an
            order that names a machine goes only to that one.
        top_up:
          oneOf:
          - $ref: '#/components/schemas/TopUp'
          - type: 'null'
        leftovers:
          oneOf:
          - $ref: '#/components/schemas/LeftoverRules'
          - type: 'null'
        solver:
          oneOf:
          - $ref: '#/components/schemas/Solver'
          - type: 'null'
        quote:
          type:
          - boolean
          - 'null'
          description: 'Plan and price only: the parts go on waiting.'
        priority:
          type:
          - integer
          - 'null'
          format: int32
        reference:
          type:
          - string
          - 'null'
        metadata:
          type:
          - object
          - 'null'
        plates:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Plate'
          description: 'Without them: the stock, and then every size that a due order names, or the catalogue''s for one that names none.'
      additionalProperties: false
      examples:
      - due_by: 2026-03-31
        cutting:
          kerf: 2
          gap: 5
          margin: 10
    PooledOrder:
      allOf:
      - $ref: '#/components/schemas/Order'
      - type: object
        required:
        - orders
        properties:
          orders:
            type: array
            items:
              $ref: '#/components/schemas/OrderSummary'
            description: 'All that the body held: one for each `order` that its items name.'
      description: An order that went to the pool. If the body held several, it is the first.
    Preview:
      oneOf:
      - $ref: '#/components/schemas/DrawingPreview'
      - $ref: '#/components/schemas/ListPreview'
      description: What there is to choose among in a file.
    Problem:
      type: object
      description: An RFC 9457 problem document.
      required:
      - type
      - title
      - status
      - code
      - detail
      properties:
        type:
          type: string
          description: 'Always `about:blank`: `code` tells the kinds apart.'
        title:
          type: string
        status:
          type: integer
          format: int32
          minimum: 0
        code:
          type: string
          description: A stable name for the kind of problem.
        detail:
          type: string
          description: What happened, and what to do.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: Every fault of a body.
        layout_ids:
          type: array
          items:
            type: string
            format: uuid
          description: The plates that stand in the way of an action.
        job_ids:
          type: array
          items:
            type: string
            format: uuid
          description: The jobs that stand in its way.
        stock_ids:
          type: array
          items:
            type: string
            format: uuid
          description: The new plates and leftovers that stand in its way.
    ProgramFormat:
      type: string
      enum:
      - linuxcnc
      - qtplasmac
      - eia
      - fangling
      - essi
    Purchase:
      type: object
      description: Plates of one grade and size that must be bought.
      required:
      - thickness
      - width
      - height
      - quantity
      - kg
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type: number
          format: double
          description: The longer side.
        height:
          type: number
          format: double
        quantity:
          type: integer
          format: int64
        kg:
          type: number
          format: double
        due:
          type:
          - string
          - 'null'
          format: date
          description: Of the most urgent part on them; null if one is due at once.
      examples:
      - thickness: 12.5
        material: A36
        width: 3000
        height: 1500
        quantity: 2
        kg: 883.125
        due: 2026-03-31
    RefusedPlate:
      type: object
      required:
      - id
      - errors
      properties:
        id:
          type: string
          format: uuid
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: Why the other machine cannot cut it.
    Repricing:
      type: object
      description: A price that is left out stays.
      properties:
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
      additionalProperties: false
      examples:
      - price_per_kg: 6.2
    Revision:
      type: object
      description: A field that is left out stays.
      properties:
        placements:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/WishedPlacement'
          description: The whole new list. Parts that are left out wait again.
        machine:
          type:
          - string
          - 'null'
          description: The id of a stored machine.
        stock_id:
          type:
          - string
          - 'null'
          format: uuid
          description: An available plate or leftover of the same steel.
      additionalProperties: false
      examples:
      - machine: oxy-1
    RevisionBounds:
      type: object
      description: What the parts must keep to, on the machine and the piece that the revision names.
      required:
      - plate
      - spacing
      - margin
      - part_in_part
      properties:
        plate:
          $ref: '#/components/schemas/LayoutPlate'
          description: As it lies under the placements.
        spacing:
          type: number
          format: double
        margin:
          type: number
          format: double
        part_in_part:
          type: boolean
    Ring:
      type: array
      items:
        type: array
        items:
          type: number
          format: double
      description: |-
        A list of `[x, y]` or `[x, y, bulge]`. The bulge makes the edge to the next vertex a circular arc, as in DXF: the
        tangent of a quarter of its angle, positive counter-clockwise.
      example:
      - - 0
        - 0
      - - 200
        - 0
        - 0.4142
      - - 0
        - 200
    Role:
      type: string
      description: What a key may do. All roles read; `erp` orders, `shop` cuts and keeps the leftovers, `admin` does everything.
      enum:
      - erp
      - shop
      - admin
    Rotations:
      oneOf:
      - type: array
        items:
          type: number
          format: double
      - type: string
      description: A list of angles, or `"free"`.
    Rules:
      type: object
      required:
      - kerf
      - spacing
      - margin
      - part_in_part
      - clearances_from
      properties:
        kerf:
          type: number
          format: double
          description: The cut's width.
        spacing:
          type: number
          format: double
        margin:
          type: number
          format: double
        part_in_part:
          type: boolean
        common_line:
          type: boolean
        clearances_from:
          $ref: '#/components/schemas/ClearancesFrom'
    SameSteel:
      type: object
      description: Two or more thicknesses, or two or more materials.
      properties:
        thicknesses:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
        materials:
          type:
          - array
          - 'null'
          items:
            type: string
      additionalProperties: false
      examples:
      - thicknesses:
        - 19
        - 19.05
      - materials:
        - A36
        - ASTM A-36
    ScrapReason:
      type: string
      description: Why a piece leaves the stock without being cut. `returned` is to the supplier.
      enum:
      - scrap
      - sold
      - returned
    Scrapping:
      type: object
      properties:
        reason:
          oneOf:
          - $ref: '#/components/schemas/ScrapReason'
            description: '`scrap` by default.'
          - type: 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: A layout that has reserved the plate may lose it.
      additionalProperties: false
      examples:
      - reason: sold
    Session:
      type: object
      description: Who the caller is.
      required:
      - open
      - role
      - name
      properties:
        open:
          type: boolean
          description: The server has no keys, and everyone is an admin.
        role:
          oneOf:
          - $ref: '#/components/schemas/Role'
            description: Null when the caller has to sign in.
          - type: 'null'
        name:
          type:
          - string
          - 'null'
          description: The key's name.
      examples:
      - open: false
        role: shop
        name: table-2
    Shortage:
      type: object
      description: New plates of one size that planned layouts need and the stock lacks.
      required:
      - thickness
      - width
      - height
      - quantity
      - weight_kg
      - layout_ids
      - ordered_as
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        quantity:
          type: integer
          minimum: 0
        weight_kg:
          type: number
          format: double
        layout_ids:
          type: array
          items:
            type: string
            format: uuid
          description: The first 100 of the layouts that wait for them, in the order in which a delivery covers them.
        ordered_as:
          type: array
          items:
            $ref: '#/components/schemas/Grade'
          description: The other grades that the parts on those layouts were ordered in.
      examples:
      - thickness: 12.5
        material: A36
        width: 3000
        height: 1500
        quantity: 1
        weight_kg: 441.5625
        ordered_as: []
        layout_ids:
        - 019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9
    SignIn:
      type: object
      required:
      - key
      properties:
        key:
          type: string
      additionalProperties: false
      examples:
      - key: pn_…
    Solver:
      type: object
      properties:
        algorithm:
          oneOf:
          - $ref: '#/components/schemas/Algorithm'
            default: auto
          - type: 'null'
        time_limit_s:
          type:
          - number
          - 'null'
          format: double
          description: 'Wall clock for each subproblem. Without it: 30 s, ending sooner when the search has stalled.'
          default: null
        seed:
          type:
          - integer
          - 'null'
          description: With a work budget and the same thread count, the same seed gives the same plan.
          default: null
          minimum: 0
        max_moves:
          type:
          - integer
          - 'null'
          description: The work budget of `auto`.
          default: null
          minimum: 0
        population:
          type:
          - integer
          - 'null'
          default: null
          minimum: 0
        generations:
          type:
          - integer
          - 'null'
          description: The work budget of `brkga`.
          default: null
          minimum: 0
        elite_fraction:
          type:
          - number
          - 'null'
          format: double
          default: 0.2
        mutant_fraction:
          type:
          - number
          - 'null'
          format: double
          default: 0.1
        rho:
          type:
          - number
          - 'null'
          format: double
          description: The chance that a child takes a key from its elite parent.
          default: 0.5
        objective:
          oneOf:
          - $ref: '#/components/schemas/Objective'
            description: What `auto` aims at once every part is placed. By default it is the server's, which is `steel` unless it is set.
          - type: 'null'
          default: null
        charges:
          oneOf:
          - $ref: '#/components/schemas/Charges'
          - type: 'null'
          default: null
    SolverReport:
      type: object
      description: What is needed to run the search again.
      required:
      - algorithm
      - seed
      - threads
      - seconds
      properties:
        algorithm:
          $ref: '#/components/schemas/Algorithm'
        seed:
          type: integer
          minimum: 0
        threads:
          type: integer
          minimum: 0
        seconds:
          type: number
          format: double
    Source:
      type: object
      description: The line that an item of a batch stands for.
      required:
      - order_id
      - item_id
      properties:
        order_id:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
        customer:
          type:
          - string
          - 'null'
        item_id:
          type: string
        revision:
          type:
          - integer
          - 'null'
          format: int32
          description: How often the line's drawing had been replaced, if ever.
        ordered_as:
          oneOf:
          - $ref: '#/components/schemas/Grade'
            description: The steel that was ordered, if the item is nested on another.
          - type: 'null'
    Split:
      type: object
      required:
      - at
      properties:
        at:
          type: number
          format: double
          description: 'Millimetres along the longer side: the length of the first half.'
        confirm:
          type:
          - boolean
          - 'null'
          description: A layout that has reserved the plate may lose it, or a half of under 20 mm is meant.
      additionalProperties: false
      examples:
      - at: 6000
    Starts:
      type: string
      description: |-
        Where a cut starts. `pierce`: only in solid steel. `any`: also at the plate's edge or in an open kerf. `edge`: there,
        wherever it can.
      enum:
      - pierce
      - any
      - edge
    StockCorrection:
      type: object
      description: A field that is left out stays, and null clears it.
      properties:
        location:
          type:
          - string
          - 'null'
        heat_number:
          type:
          - string
          - 'null'
          description: Like the certificate and the prices, it changes for all that is cut from this plate.
        certificate:
          type:
          - string
          - 'null'
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
        width:
          type:
          - number
          - 'null'
          format: double
        height:
          type:
          - number
          - 'null'
          format: double
        metadata:
          type:
          - object
          - 'null'
          description: Your own, such as an invoice or the ERP's code. It is given back as it came.
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is. Only their orders use it, and it costs nothing.
        held:
          type:
          - boolean
          - 'null'
          description: No job takes it.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: In the piece's own coordinates. By default a new plate's longer side, and unknown for a leftover.
          - type: 'null'
        thickness:
          type:
          - number
          - 'null'
          format: double
        material:
          type:
          - string
          - 'null'
        confirm:
          type:
          - boolean
          - 'null'
          description: An unlikely size is meant, or a layout that has reserved the plate may lose it.
      additionalProperties: false
      examples:
      - heat_number: H-88231
    StockListForm:
      type: object
      required:
      - file
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS or ODS.
    StockPlate:
      type: object
      description: A new plate that is or was in stock.
      required:
      - id
      - status
      - thickness
      - width
      - height
      - area
      - weight_kg
      - can_undo
      - held
      - created_at
      - updated_at
      properties:
        id:
          type: string
          format: uuid
        status:
          $ref: '#/components/schemas/LeftoverStatus'
          description: Never `expected` or `void`.
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        width:
          type: number
          format: double
        height:
          type: number
          format: double
        area:
          type: number
          format: double
        density:
          type:
          - number
          - 'null'
          format: double
          description: kg/m³, if it is known.
        weight_kg:
          type: number
          format: double
        heat_number:
          type:
          - string
          - 'null'
        certificate:
          type:
          - string
          - 'null'
        location:
          type:
          - string
          - 'null'
        price_per_kg:
          type:
          - number
          - 'null'
          format: double
        scrap_per_kg:
          type:
          - number
          - 'null'
          format: double
        used_by_layout_id:
          type:
          - string
          - 'null'
          format: uuid
          description: The layout that has reserved or consumed it.
        metadata:
          type:
          - object
          - 'null'
          description: As it came.
        reason:
          oneOf:
          - $ref: '#/components/schemas/ScrapReason'
            description: Why it is `scrapped`.
          - type: 'null'
        can_undo:
          type: boolean
          description: '`POST …/undo` would take back its scrapping, or a correction of its shape or grade.'
        owner:
          type:
          - string
          - 'null'
          description: The customer whose steel it is.
        held:
          type: boolean
          description: No job takes it.
        rolling_direction:
          oneOf:
          - $ref: '#/components/schemas/Axis'
            description: In its own coordinates. Null if it is not known.
          - type: 'null'
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
      examples:
      - id: 019cae5a-11aa-7b52-8c3e-5a1b2c3d4e5f
        status: available
        thickness: 12.5
        material: A36
        width: 3000
        height: 1500
        area: 4500000
        density: null
        weight_kg: 441.5625
        heat_number: H-88213
        certificate: C-501
        location: bay 2
        price_per_kg: 6.2
        scrap_per_kg: 1.1
        used_by_layout_id: null
        can_undo: false
        held: false
        created_at: 2026-03-02T14:08:01Z
        updated_at: 2026-03-02T14:08:01Z
    Stroke:
      type: object
      description: |-
        One mark or one cut. Its three paths are open, and run along the middle of the kerf. Where an outline starts just where
        the one before it ends, the torch stays lit.
      required:
      - kind
      - lead_in
      - path
      - lead_out
      properties:
        kind:
          $ref: '#/components/schemas/StrokeKind'
        number:
          type:
          - integer
          - 'null'
          description: Cuts count from 1, as on the paper and for `from_cut`. A mark has none.
          minimum: 0
        placement:
          type:
          - integer
          - 'null'
          description: An index into the layout's `placements`.
          minimum: 0
        edge_start:
          type: boolean
          description: It starts off the plate or in an open kerf, and so is not pierced.
        torches:
          oneOf:
          - $ref: '#/components/schemas/StrokeTorches'
            description: Where several torches cut it. The paths are those of the first.
          - type: 'null'
        lead_in:
          $ref: '#/components/schemas/Ring'
          description: It starts at the pierce.
        path:
          $ref: '#/components/schemas/Ring'
        lead_out:
          $ref: '#/components/schemas/Ring'
    StrokeKind:
      type: string
      enum:
      - mark
      - hole
      - outline
      - crop
    StrokeTorches:
      type: object
      required:
      - spacing
      - placements
      properties:
        spacing:
          type: number
          format: double
          description: From each torch to the next, in +y.
        placements:
          type: array
          items:
            type: integer
            minimum: 0
          description: The parts that the second and each further torch cut, as indices into `placements`.
    Subproblem:
      type: object
      description: The state of one thickness and material, with the figures of its best plan so far.
      required:
      - thickness
      - parts
      - status
      - progress
      - failures
      - lost_races
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        parts:
          type: integer
          format: int64
        status:
          $ref: '#/components/schemas/JobStatus'
        progress:
          type: number
          format: double
          description: The share of its time limit that has passed; 1 once it is solved.
        plates_used:
          type:
          - integer
          - 'null'
          format: int64
        utilization:
          type:
          - number
          - 'null'
          format: double
        min_used_width:
          type:
          - number
          - 'null'
          format: double
        failures:
          type: integer
          format: int32
          description: How many attempts panicked or died with their worker.
        lost_races:
          type: integer
          format: int32
          description: How often it was solved again because another plan took a leftover first.
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
    TimeSaved:
      type: object
      description: The seconds that the machine would take longer for the same parts without each saving.
      required:
      - common_lines
      - edge_starts
      - torches
      properties:
        common_lines:
          type: number
          format: double
        edge_starts:
          type: number
          format: double
          description: Starts at the plate's edge or in a kerf, and cuts that run on from part to part.
        torches:
          type: number
          format: double
          description: Less the time to set them.
    Toolpath:
      type: object
      description: A rapid move leads straight from `home` to the first stroke, and from each to the next.
      required:
      - home
      - rapid_length
      - strokes
      properties:
        home:
          type: array
          items:
            type: number
            format: double
        rapid_length:
          type: number
          format: double
        strokes:
          type: array
          items:
            $ref: '#/components/schemas/Stroke'
    TopUp:
      oneOf:
      - type: boolean
      - type: array
        items:
          type: string
          format: uuid
      description: '`true`, or the ids of layouts: planned plates that nobody has started may take more parts. Their own stay where they lie.'
    Torches:
      type: object
      description: Several torches on one gantry. The others repeat the first one's path, at equal distances in +y.
      required:
      - count
      properties:
        count:
          type: integer
          minimum: 0
        least_spacing:
          type: number
          format: double
          description: Between two torches. 0 by default.
        most_spacing:
          type:
          - number
          - 'null'
          format: double
          description: Without it, only the plate limits their spacing.
        setup_s:
          type: number
          format: double
          description: Seconds for each change of their number or spacing. 0 by default.
    Undo:
      type: object
      properties:
        confirm:
          type:
          - boolean
          - 'null'
          description: A layout that has reserved the plate may lose it.
      additionalProperties: false
      examples:
      - confirm: true
    UnitsSource:
      type: string
      description: Who said what a drawing's units are.
      enum:
      - file
      - assumed
      - override
    Unplaced:
      type: object
      required:
      - item_id
      - quantity
      - reason
      properties:
        item_id:
          type: string
        quantity:
          type: integer
          minimum: 0
        reason:
          $ref: '#/components/schemas/UnplacedReason'
    UnplacedReason:
      type: string
      enum:
      - too_large
      - out_of_stock
      - no_steel
      - no_machine
    ValidatedSubproblem:
      type: object
      required:
      - thickness
      - spacing
      - margin
      - parts
      - item_ids
      - plate_ids
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        spacing:
          type: number
          format: double
        margin:
          type: number
          format: double
        parts:
          type: integer
          description: The copies of all its items.
          minimum: 0
        item_ids:
          type: array
          items:
            type: string
        plate_ids:
          type: array
          items:
            type: string
    Validation:
      type: object
      description: How a good order would be split, and what is doubtful in it.
      required:
      - subproblems
      - warnings
      properties:
        subproblems:
          type: array
          items:
            $ref: '#/components/schemas/ValidatedSubproblem'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
    WaitingPart:
      type: object
      description: A line whose parts wait.
      required:
      - order_id
      - item_id
      - waiting
      - item
      properties:
        order_id:
          type: string
          format: uuid
        item_id:
          type: string
        reference:
          type:
          - string
          - 'null'
        customer:
          type:
          - string
          - 'null'
        due:
          type:
          - string
          - 'null'
          format: date
        waiting:
          type: integer
          minimum: 0
        item:
          $ref: '#/components/schemas/Item'
    Warning:
      type: object
      required:
      - pointer
      - code
      - detail
      properties:
        pointer:
          type: string
        code:
          type: string
          description: '`too_large`, `out_of_stock`, `unlikely_size`, `drawing`, `drawing_remark` and others; in a plan, `fallback`.'
        detail:
          type: string
    WishedPlacement:
      type: object
      description: Like a `Placement`. With `order_id`, `item_id` names a waiting line of that order.
      required:
      - item_id
      - x
      - y
      properties:
        item_id:
          type: string
        order_id:
          type:
          - string
          - 'null'
          format: uuid
        x:
          type: number
          format: double
        y:
          type: number
          format: double
        rotation:
          type:
          - number
          - 'null'
          format: double
        mirrored:
          type:
          - boolean
          - 'null'
      additionalProperties: false
    Yield:
      type: object
      description: One grade's steel. `new_kg + from_leftovers_kg` equals `parts_kg + rejected_kg + to_leftovers_kg + scrap_kg`.
      required:
      - thickness
      - ordered_as
      - table_loads
      - new_kg
      - from_leftovers_kg
      - parts_kg
      - rejected_kg
      - to_leftovers_kg
      - scrap_kg
      - yield
      properties:
        thickness:
          type: number
          format: double
        material:
          type:
          - string
          - 'null'
        ordered_as:
          type: array
          items:
            $ref: '#/components/schemas/Grade'
          description: The other grades that the parts were ordered in.
        table_loads:
          type: integer
          format: int64
        new_kg:
          type: number
          format: double
        from_leftovers_kg:
          type: number
          format: double
        parts_kg:
          type: number
          format: double
          description: The good ones.
        rejected_kg:
          type: number
          format: double
        to_leftovers_kg:
          type: number
          format: double
        scrap_kg:
          type: number
          format: double
        yield:
          type: number
          format: double
          description: Good parts over all that did not go to leftovers.
      examples:
      - thickness: 12.5
        material: A36
        ordered_as: []
        table_loads: 3
        new_kg: 883
        from_leftovers_kg: 120
        parts_kg: 700
        rejected_kg: 3
        to_leftovers_kg: 160
        scrap_kg: 140
        yield: 0.83
  responses:
    BadRequest:
      description: The body or a parameter cannot be read
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Bad Request
            status: 400
            code: malformed_body
            detail: The body or a parameter cannot be read
    Conflict:
      description: The record's state forbids this
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Conflict
            status: 409
            code: leftover_reserved
            detail: The record's state forbids this
    Forbidden:
      description: The key's role may not do this, or the Host or Origin is foreign
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Forbidden
            status: 403
            code: forbidden
            detail: The key's role may not do this, or the Host or Origin is foreign
    Internal:
      description: A fault of the server, logged under the answer's `X-Request-Id`
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Internal Server Error
            status: 500
            code: internal
            detail: A fault of the server, logged under the answer's `X-Request-Id`
    Invalid:
      description: The body has faults, and `errors` lists them all
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Unprocessable Entity
            status: 422
            code: invalid_body
            detail: The body has faults, and `errors` lists them all
            errors:
            - pointer: /items/0/quantity
              code: below_minimum
              detail: must be at least 1
    NotFound:
      description: There is no such record
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Not Found
            status: 404
            code: not_found
            detail: There is no such record
    QueueFull:
      description: The queue is full; try again after `Retry-After` seconds
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Too Many Requests
            status: 429
            code: queue_full
            detail: The queue is full; try again after `Retry-After` seconds
    Timeout:
      description: The body came too slowly
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Request Timeout
            status: 408
            code: body_timeout
            detail: The body came too slowly
    TooLarge:
      description: The body is over the limit
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Payload Too Large
            status: 413
            code: body_too_large
            detail: The body is over the limit
    Unauthorized:
      description: The server has keys, and the request has no valid one
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Unauthorized
            status: 401
            code: unauthorized
            detail: The server has keys, and the request has no valid one
    Unavailable:
      description: The database is away, full or read-only; try again after `Retry-After` seconds
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Service Unavailable
            status: 503
            code: database_unavailable
            detail: The database is away, full or read-only; try again after `Retry-After` seconds
  securitySchemes:
    key:
      type: http
      scheme: bearer
    session:
      type: apiKey
      in: cookie
      name: platenest_session
tags:
- name: orders
  description: What to cut, and what has become of each part
- name: jobs
  description: The planning of each order
- name: plans
  description: Where each part lies on each plate
- name: stock
  description: New plates, leftovers, the plate catalogue and the log of changes
- name: reports
  description: What was cut, and from which heat
- name: access
  description: Sessions for browsers
- name: operations
  description: Health and metrics
