info:
  description: 'Code seismic loads, response spectra, the R factor from a pushover curve, and fragility.


    Every calculation takes the same fields as a JSON body, in the query of a GET, or beside an uploaded
    file. `units` holds for request and reply. Accelerations are in g, times in s and ratios are fractions.
    Lists of storeys start at the lowest.'
  license: {name: MIT, identifier: MIT}
  title: Larzeh
  version: 0.1.0
security:
- {}
- bearer: []
- header: []
- query: []
paths:
  /v1/codes:
    get:
      summary: The codes, with the site fields and the routes of each.
      tags: [codes]
      operationId: get_codes
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Codes'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/codes/{code}/systems:
    get:
      summary: The lateral systems of a code, with their factors, period formulas and height limits.
      tags: [codes]
      operationId: get_systems
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LateralSystems'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    parameters:
    - name: code
      in: path
      example: asce7-22
      required: true
      schema: {type: string, minLength: 1}
  /v1/loads/iran-2800-4/spectrum:
    get:
      summary: The standard spectrum A B of Standard 2800, and the design spectrum A B I / Ru.
      tags: [loads]
      operationId: get_loads_iran_2800_4_spectrum
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: a
        in: query
        description: 'The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.3
      - name: soil
        in: query
        description: The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
        required: true
        example: III
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, default: 1.0}
      - name: infill
        in: query
        description: Whether infill walls restrain a moment frame.
        schema: {type: boolean, default: false}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
        example: steel-smf
      - name: periods
        in: query
        description: The periods, in any order. By default, a grid for plotting that holds every corner.
          [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
        example: [0, 0.2, 0.5, 1, 2]
      - name: component
        in: query
        description: The direction of shaking.
        schema:
          type: string
          enum: [horizontal, vertical]
          default: horizontal
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The standard spectrum A B of Standard 2800, and the design spectrum A B I / Ru.
      tags: [loads]
      operationId: post_loads_iran_2800_4_spectrum
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Iran2800SpectrumRequest'}
            example:
              a: 0.3
              soil: III
              system: steel-smf
              periods: [0, 0.2, 0.5, 1, 2]
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/iran-2800-4/static:
    get:
      summary: 'Standard 2800: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: get_loads_iran_2800_4_static
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: a
        in: query
        description: 'The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.3
      - name: soil
        in: query
        description: The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
        required: true
        example: III
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, default: 1.0}
      - name: infill
        in: query
        description: Whether infill walls restrain a moment frame.
        schema: {type: boolean, default: false}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: forces_for
        in: query
        description: '`drift` gives the smaller forces that the code allows for finding drifts.'
        schema:
          type: string
          enum: [strength, drift]
          default: strength
      - name: load_direction
        in: query
        description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        schema:
          type: string
          enum: [x, y]
      - name: floor_load
        in: query
        description: 'For a model: the seismic load on each floor''s area besides its elements, for all
          floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: roof_load
        in: query
        description: 'For a model: that load on the top floor, in place of floor_load. [si: kN/m2, us:
          kip/ft2, tonf: tonf/m2]'
        schema: {type: number, minimum: 0}
      - name: floor_areas
        in: query
        description: 'For a model: the area of all floors or of each, in place of that of its slabs. [si:
          m2, us: ft2, tonf: m2]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: building
        in: query
        description: 'For a model of several buildings: the name or GlobalId of one.'
        schema: {type: string}
      - name: base_level
        in: query
        description: 'For a model: the name or GlobalId of the level that is the seismic base. By default,
          the level at the building''s ±0.'
        schema: {type: string}
      - name: levels
        in: query
        description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: materials
        in: query
        description: 'For a model: materials, by any part of their names, that get unit_weights.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: unit_weights
        in: query
        description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
          [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: leave_out
        in: query
        description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Standard 2800: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: post_loads_iran_2800_4_static
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Iran2800StaticRequest'}
            example:
              a: 0.3
              soil: III
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, or an IFC model.
              - {$ref: '#/components/schemas/Iran2800StaticRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/iran-2800-4/modal:
    get:
      summary: 'Standard 2800: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: get_loads_iran_2800_4_modal
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: a
        in: query
        description: 'The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.3
      - name: soil
        in: query
        description: The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
        required: true
        example: III
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, default: 1.0}
      - name: infill
        in: query
        description: Whether infill walls restrain a moment frame.
        schema: {type: boolean, default: false}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [180000, 160000, 120000]
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: combination
        in: query
        description: How the modes are combined.
        schema:
          type: string
          enum: [cqc, srss]
          default: cqc
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Standard 2800: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: post_loads_iran_2800_4_modal
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Iran2800ModalRequest'}
            example:
              a: 0.3
              soil: III
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              stiffnesses: [180000, 160000, 120000]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
              - {$ref: '#/components/schemas/Iran2800ModalRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/iran-2800-4/drift:
    get:
      summary: 'Standard 2800: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: get_loads_iran_2800_4_drift
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: a
        in: query
        description: 'The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.3
      - name: soil
        in: query
        description: The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
        required: true
        example: III
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, default: 1.0}
      - name: infill
        in: query
        description: Whether infill walls restrain a moment frame.
        schema: {type: boolean, default: false}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: displacements
        in: query
        description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
          [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0.006, 0.011, 0.015]
      - name: drifts
        in: query
        description: 'In place of displacements: the elastic drift of each storey, as a length. Results
          of a modal analysis go here. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: shears
        in: query
        description: 'The storey shears that caused the drifts; the code''s static ones if not given.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: forces_for
        in: query
        description: Which static forces caused the drifts; those for `drift` if not given.
        schema:
          type: string
          enum: [strength, drift]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Standard 2800: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: post_loads_iran_2800_4_drift
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Iran2800DriftRequest'}
            example:
              a: 0.3
              soil: III
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              displacements: [0.006, 0.011, 0.015]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
              - {$ref: '#/components/schemas/Iran2800DriftRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-16/spectrum:
    get:
      summary: The design response spectrum Sa of ASCE 7-16, and Sa / (R / Ie).
      tags: [loads]
      operationId: get_loads_asce7_16_spectrum
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.55
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: ss
        in: query
        description: The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.5
      - name: site_class
        in: query
        description: The site class. B-estimated is rock that was not measured; D-default is unknown soil.
        schema:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
        example: C
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
        example: steel-smf
      - name: periods
        in: query
        description: The periods, in any order. By default, a grid for plotting that holds every corner.
          [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
        example: [0, 0.2, 0.5, 1, 2]
      - name: component
        in: query
        description: The direction of shaking.
        schema:
          type: string
          enum: [horizontal, vertical]
          default: horizontal
      - name: cv
        in: query
        description: 'For the vertical spectrum: Cv, in place of Table 11.9-1.'
        schema: {type: number, minimum: 0.5, maximum: 2}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The design response spectrum Sa of ASCE 7-16, and Sa / (R / Ie).
      tags: [loads]
      operationId: post_loads_asce7_16_spectrum
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce716SpectrumRequest'}
            example:
              ss: 1.5
              s1: 0.55
              site_class: C
              system: steel-smf
              periods: [0, 0.2, 0.5, 1, 2]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce716SpectrumRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-16/static:
    get:
      summary: 'ASCE 7-16: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: get_loads_asce7_16_static
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.55
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: ss
        in: query
        description: The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.5
      - name: site_class
        in: query
        description: The site class. B-estimated is rock that was not measured; D-default is unknown soil.
        schema:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
        example: C
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean, default: false}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: forces_for
        in: query
        description: '`drift` gives the smaller forces that the code allows for finding drifts.'
        schema:
          type: string
          enum: [strength, drift]
          default: strength
      - name: load_direction
        in: query
        description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        schema:
          type: string
          enum: [x, y]
      - name: floor_load
        in: query
        description: 'For a model: the seismic load on each floor''s area besides its elements, for all
          floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: roof_load
        in: query
        description: 'For a model: that load on the top floor, in place of floor_load. [si: kN/m2, us:
          kip/ft2, tonf: tonf/m2]'
        schema: {type: number, minimum: 0}
      - name: floor_areas
        in: query
        description: 'For a model: the area of all floors or of each, in place of that of its slabs. [si:
          m2, us: ft2, tonf: m2]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: building
        in: query
        description: 'For a model of several buildings: the name or GlobalId of one.'
        schema: {type: string}
      - name: base_level
        in: query
        description: 'For a model: the name or GlobalId of the level that is the seismic base. By default,
          the level at the building''s ±0.'
        schema: {type: string}
      - name: levels
        in: query
        description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: materials
        in: query
        description: 'For a model: materials, by any part of their names, that get unit_weights.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: unit_weights
        in: query
        description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
          [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: leave_out
        in: query
        description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'ASCE 7-16: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: post_loads_asce7_16_static
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce716StaticRequest'}
            example:
              ss: 1.5
              s1: 0.55
              site_class: C
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, or an IFC model. Or: For ASCE 7, a saved reply of the
                      USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, or an IFC model.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce716StaticRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-16/modal:
    get:
      summary: 'ASCE 7-16: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: get_loads_asce7_16_modal
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.55
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: ss
        in: query
        description: The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.5
      - name: site_class
        in: query
        description: The site class. B-estimated is rock that was not measured; D-default is unknown soil.
        schema:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
        example: C
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean, default: false}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [180000, 160000, 120000]
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: combination
        in: query
        description: How the modes are combined.
        schema:
          type: string
          enum: [cqc, srss]
          default: cqc
      - name: drift_class
        in: query
        description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
          if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        schema:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
      - name: redundancy
        in: query
        description: 'ρ, which divides the drift limit of moment frames in design categories D to F: 1.3
          if not given, or 1 where 12.3.4.2 is met.'
        schema: {type: number, minimum: 1, maximum: 1.3}
      - name: shear_demand_ratio
        in: query
        description: 'β of 12.8.7: the storey shear over the storey''s capacity, at its largest.'
        schema: {type: number, minimum: 0.05, maximum: 1, default: 1.0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'ASCE 7-16: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: post_loads_asce7_16_modal
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce716ModalRequest'}
            example:
              ss: 1.5
              s1: 0.55
              site_class: C
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              stiffnesses: [180000, 160000, 120000]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, with heights or elevations and weights or masses. Or:
                      For ASCE 7, a saved reply of the USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce716ModalRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-16/drift:
    get:
      summary: 'ASCE 7-16: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: get_loads_asce7_16_drift
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.55
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: ss
        in: query
        description: The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.5
      - name: site_class
        in: query
        description: The site class. B-estimated is rock that was not measured; D-default is unknown soil.
        schema:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
        example: C
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean, default: false}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: displacements
        in: query
        description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
          [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0.006, 0.011, 0.015]
      - name: drifts
        in: query
        description: 'In place of displacements: the elastic drift of each storey, as a length. Results
          of a modal analysis go here. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: shears
        in: query
        description: 'The storey shears that caused the drifts; the code''s static ones if not given.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: forces_for
        in: query
        description: Which static forces caused the drifts; those for `drift` if not given.
        schema:
          type: string
          enum: [strength, drift]
      - name: drift_class
        in: query
        description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
          if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        schema:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
      - name: redundancy
        in: query
        description: 'ρ, which divides the drift limit of moment frames in design categories D to F: 1.3
          if not given, or 1 where 12.3.4.2 is met.'
        schema: {type: number, minimum: 1, maximum: 1.3}
      - name: shear_demand_ratio
        in: query
        description: 'β of 12.8.7: the storey shear over the storey''s capacity, at its largest.'
        schema: {type: number, minimum: 0.05, maximum: 1, default: 1.0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'ASCE 7-16: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: post_loads_asce7_16_drift
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce716DriftRequest'}
            example:
              ss: 1.5
              s1: 0.55
              site_class: C
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              displacements: [0.006, 0.011, 0.015]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, with heights or elevations and weights or masses. Or:
                      For ASCE 7, a saved reply of the USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce716DriftRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-22/spectrum:
    get:
      summary: The multi-period or two-period design spectrum Sa of ASCE 7-22, and Sa / (R / Ie).
      tags: [loads]
      operationId: get_loads_asce7_22_spectrum
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.0
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: site_class
        in: query
        description: The site class for which the design values were found.
        schema:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
      - name: spectrum_periods
        in: query
        description: The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
        example: steel-smf
      - name: periods
        in: query
        description: The periods, in any order. By default, a grid for plotting that holds every corner.
          [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
        example: [0, 0.2, 0.5, 1, 2]
      - name: component
        in: query
        description: The direction of shaking.
        schema:
          type: string
          enum: [horizontal, vertical]
          default: horizontal
      - name: cv
        in: query
        description: 'For the vertical spectrum: Cv, in place of Table 11.9-1.'
        schema: {type: number, minimum: 0.5, maximum: 2}
      - name: region
        in: query
        description: 'For the vertical spectrum: `eastern` is the conterminous United States east of 105°
          W, and `western`, which is assumed, all the rest.'
        schema:
          type: string
          enum: [western, eastern]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The multi-period or two-period design spectrum Sa of ASCE 7-22, and Sa / (R / Ie).
      tags: [loads]
      operationId: post_loads_asce7_22_spectrum
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce722SpectrumRequest'}
            example:
              sds: 1.0
              sd1: 0.6
              s1: 0.6
              system: steel-smf
              periods: [0, 0.2, 0.5, 1, 2]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce722SpectrumRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-22/static:
    get:
      summary: 'ASCE 7-22: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: get_loads_asce7_22_static
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.0
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: site_class
        in: query
        description: The site class for which the design values were found.
        schema:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
      - name: spectrum_periods
        in: query
        description: The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean, default: false}
      - name: cs_method
        in: query
        description: 'The method of 12.8.1.1: 1 reads the multi-period spectrum, 2 uses SDS and SD1.'
        schema: {type: integer, minimum: 1, maximum: 2, default: 2}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: forces_for
        in: query
        description: '`drift` gives the smaller forces that the code allows for finding drifts.'
        schema:
          type: string
          enum: [strength, drift]
          default: strength
      - name: load_direction
        in: query
        description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        schema:
          type: string
          enum: [x, y]
      - name: floor_load
        in: query
        description: 'For a model: the seismic load on each floor''s area besides its elements, for all
          floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: roof_load
        in: query
        description: 'For a model: that load on the top floor, in place of floor_load. [si: kN/m2, us:
          kip/ft2, tonf: tonf/m2]'
        schema: {type: number, minimum: 0}
      - name: floor_areas
        in: query
        description: 'For a model: the area of all floors or of each, in place of that of its slabs. [si:
          m2, us: ft2, tonf: m2]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: building
        in: query
        description: 'For a model of several buildings: the name or GlobalId of one.'
        schema: {type: string}
      - name: base_level
        in: query
        description: 'For a model: the name or GlobalId of the level that is the seismic base. By default,
          the level at the building''s ±0.'
        schema: {type: string}
      - name: levels
        in: query
        description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: materials
        in: query
        description: 'For a model: materials, by any part of their names, that get unit_weights.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: unit_weights
        in: query
        description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
          [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: leave_out
        in: query
        description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'ASCE 7-22: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: post_loads_asce7_22_static
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce722StaticRequest'}
            example:
              sds: 1.0
              sd1: 0.6
              s1: 0.6
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, or an IFC model. Or: For ASCE 7, a saved reply of the
                      USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, or an IFC model.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce722StaticRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-22/modal:
    get:
      summary: 'ASCE 7-22: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: get_loads_asce7_22_modal
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.0
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: site_class
        in: query
        description: The site class for which the design values were found.
        schema:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
      - name: spectrum_periods
        in: query
        description: The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean, default: false}
      - name: cs_method
        in: query
        description: 'The method of 12.8.1.1: 1 reads the multi-period spectrum, 2 uses SDS and SD1.'
        schema: {type: integer, minimum: 1, maximum: 2, default: 2}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [180000, 160000, 120000]
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: combination
        in: query
        description: How the modes are combined.
        schema:
          type: string
          enum: [cqc, srss]
          default: cqc
      - name: drift_class
        in: query
        description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
          if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        schema:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
      - name: redundancy
        in: query
        description: 'ρ, which divides the drift limit of moment frames in design categories D to F: 1.3
          if not given, or 1 where 12.3.4.2 is met.'
        schema: {type: number, minimum: 1, maximum: 1.3}
      - name: shear_demand_ratio
        in: query
        description: 'β of 12.8.7: the storey shear over the storey''s capacity, at its largest.'
        schema: {type: number, minimum: 0.05, maximum: 1, default: 1.0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'ASCE 7-22: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: post_loads_asce7_22_modal
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce722ModalRequest'}
            example:
              sds: 1.0
              sd1: 0.6
              s1: 0.6
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              stiffnesses: [180000, 160000, 120000]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, with heights or elevations and weights or masses. Or:
                      For ASCE 7, a saved reply of the USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce722ModalRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/asce7-22/drift:
    get:
      summary: 'ASCE 7-22: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: get_loads_asce7_22_drift
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: sds
        in: query
        description: The design spectral acceleration at short periods, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 1.0
      - name: sd1
        in: query
        description: The design spectral acceleration at 1 s, used as given. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: s1
        in: query
        description: The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
        example: 0.6
      - name: tl
        in: query
        description: The long-period transition period; 8 s if not given. [s]
        schema: {type: number, minimum: 1, maximum: 20}
      - name: risk_category
        in: query
        description: The risk category; II if not given.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: site_class
        in: query
        description: The site class for which the design values were found.
        schema:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
      - name: spectrum_periods
        in: query
        description: The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
        example: steel-smf
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean, default: false}
      - name: cs_method
        in: query
        description: 'The method of 12.8.1.1: 1 reads the multi-period spectrum, 2 uses SDS and SD1.'
        schema: {type: integer, minimum: 1, maximum: 2, default: 2}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: displacements
        in: query
        description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
          [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0.006, 0.011, 0.015]
      - name: drifts
        in: query
        description: 'In place of displacements: the elastic drift of each storey, as a length. Results
          of a modal analysis go here. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: shears
        in: query
        description: 'The storey shears that caused the drifts; the code''s static ones if not given.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: forces_for
        in: query
        description: Which static forces caused the drifts; those for `drift` if not given.
        schema:
          type: string
          enum: [strength, drift]
      - name: drift_class
        in: query
        description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
          if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        schema:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
      - name: redundancy
        in: query
        description: 'ρ, which divides the drift limit of moment frames in design categories D to F: 1.3
          if not given, or 1 where 12.3.4.2 is met.'
        schema: {type: number, minimum: 1, maximum: 1.3}
      - name: shear_demand_ratio
        in: query
        description: 'β of 12.8.7: the storey shear over the storey''s capacity, at its largest.'
        schema: {type: number, minimum: 0.05, maximum: 1, default: 1.0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'ASCE 7-22: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: post_loads_asce7_22_drift
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Asce722DriftRequest'}
            example:
              sds: 1.0
              sd1: 0.6
              s1: 0.6
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              displacements: [0.006, 0.011, 0.015]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, with heights or elevations and weights or masses. Or:
                      For ASCE 7, a saved reply of the USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/Asce722DriftRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Asce7DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/ec8-2004/spectrum:
    get:
      summary: The elastic spectrum Se and the design spectrum Sd of Eurocode 8.
      tags: [loads]
      operationId: get_loads_ec8_2004_spectrum
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: ag
        in: query
        description: The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.25
      - name: ground_type
        in: query
        description: The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
        required: true
        example: B
      - name: spectrum_type
        in: query
        description: 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2, default: 1}
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, minimum: 0.5, maximum: 2.5, default: 1.0}
      - name: soil_factor
        in: query
        description: S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
        example: steel-smf
      - name: ductility_class
        in: query
        description: In place of the class that the system implies.
        schema:
          type: string
          enum: [DCL, DCM, DCH]
      - name: q
        in: query
        description: The behaviour factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: au_a1
        in: query
        description: αu/α1, in place of the code's default.
        schema: {type: number, minimum: 1, maximum: 1.6}
      - name: wall_aspect_ratio
        in: query
        description: 'α0: the sum of the walls'' heights over the sum of their lengths. Slender if not
          given.'
        schema: {type: number, exclusiveMinimum: 0}
      - name: lower_bound_factor
        in: query
        description: 'β: the design spectrum stays above β ag.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.2}
      - name: periods
        in: query
        description: The periods, in any order. By default, a grid for plotting that holds every corner.
          [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
        example: [0, 0.2, 0.5, 1, 2]
      - name: component
        in: query
        description: The direction of shaking.
        schema:
          type: string
          enum: [horizontal, vertical]
          default: horizontal
      - name: damping
        in: query
        description: The damping ratio of the elastic spectrum.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.05}
      - name: avg_ratio
        in: query
        description: 'For the vertical spectrum: avg / ag, from a national annex.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 2}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The elastic spectrum Se and the design spectrum Sd of Eurocode 8.
      tags: [loads]
      operationId: post_loads_ec8_2004_spectrum
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Ec8SpectrumRequest'}
            example:
              ag: 0.25
              ground_type: B
              system: steel-smf
              periods: [0, 0.2, 0.5, 1, 2]
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpectrumReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/ec8-2004/static:
    get:
      summary: 'Eurocode 8: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: get_loads_ec8_2004_static
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: ag
        in: query
        description: The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.25
      - name: ground_type
        in: query
        description: The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
        required: true
        example: B
      - name: spectrum_type
        in: query
        description: 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2, default: 1}
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, minimum: 0.5, maximum: 2.5, default: 1.0}
      - name: soil_factor
        in: query
        description: S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
        example: steel-smf
      - name: ductility_class
        in: query
        description: In place of the class that the system implies.
        schema:
          type: string
          enum: [DCL, DCM, DCH]
      - name: q
        in: query
        description: The behaviour factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: au_a1
        in: query
        description: αu/α1, in place of the code's default.
        schema: {type: number, minimum: 1, maximum: 1.6}
      - name: wall_aspect_ratio
        in: query
        description: 'α0: the sum of the walls'' heights over the sum of their lengths. Slender if not
          given.'
        schema: {type: number, exclusiveMinimum: 0}
      - name: lower_bound_factor
        in: query
        description: 'β: the design spectrum stays above β ag.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.2}
      - name: mode_shape
        in: query
        description: The first mode at each floor, which the static forces then follow in place of elevation.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: forces_for
        in: query
        description: '`drift` gives the smaller forces that the code allows for finding drifts.'
        schema:
          type: string
          enum: [strength, drift]
          default: strength
      - name: load_direction
        in: query
        description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        schema:
          type: string
          enum: [x, y]
      - name: frame_offset_ratio
        in: query
        description: 'x / Le, for `torsion_factor`: a frame''s distance from the centre of mass over that
          between the outermost frames.'
        schema: {type: number, minimum: 0, maximum: 1}
      - name: planar_model
        in: query
        description: Whether each direction has its own planar model; false if not given.
        schema: {type: boolean}
      - name: floor_load
        in: query
        description: 'For a model: the seismic load on each floor''s area besides its elements, for all
          floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: roof_load
        in: query
        description: 'For a model: that load on the top floor, in place of floor_load. [si: kN/m2, us:
          kip/ft2, tonf: tonf/m2]'
        schema: {type: number, minimum: 0}
      - name: floor_areas
        in: query
        description: 'For a model: the area of all floors or of each, in place of that of its slabs. [si:
          m2, us: ft2, tonf: m2]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: building
        in: query
        description: 'For a model of several buildings: the name or GlobalId of one.'
        schema: {type: string}
      - name: base_level
        in: query
        description: 'For a model: the name or GlobalId of the level that is the seismic base. By default,
          the level at the building''s ±0.'
        schema: {type: string}
      - name: levels
        in: query
        description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: materials
        in: query
        description: 'For a model: materials, by any part of their names, that get unit_weights.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: unit_weights
        in: query
        description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
          [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: leave_out
        in: query
        description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Ec8StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Eurocode 8: base shear, storey forces, diaphragm forces and torsion by the static method.'
      tags: [loads]
      operationId: post_loads_ec8_2004_static
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Ec8StaticRequest'}
            example:
              ag: 0.25
              ground_type: B
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, or an IFC model.
              - {$ref: '#/components/schemas/Ec8StaticRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Ec8StaticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            text/tab-separated-values:
              schema: {type: string}
            application/x-step:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/ec8-2004/modal:
    get:
      summary: 'Eurocode 8: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: get_loads_ec8_2004_modal
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: ag
        in: query
        description: The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.25
      - name: ground_type
        in: query
        description: The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
        required: true
        example: B
      - name: spectrum_type
        in: query
        description: 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2, default: 1}
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, minimum: 0.5, maximum: 2.5, default: 1.0}
      - name: soil_factor
        in: query
        description: S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
        example: steel-smf
      - name: ductility_class
        in: query
        description: In place of the class that the system implies.
        schema:
          type: string
          enum: [DCL, DCM, DCH]
      - name: q
        in: query
        description: The behaviour factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: au_a1
        in: query
        description: αu/α1, in place of the code's default.
        schema: {type: number, minimum: 1, maximum: 1.6}
      - name: wall_aspect_ratio
        in: query
        description: 'α0: the sum of the walls'' heights over the sum of their lengths. Slender if not
          given.'
        schema: {type: number, exclusiveMinimum: 0}
      - name: lower_bound_factor
        in: query
        description: 'β: the design spectrum stays above β ag.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.2}
      - name: mode_shape
        in: query
        description: The first mode at each floor, which the static forces then follow in place of elevation.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [180000, 160000, 120000]
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: combination
        in: query
        description: How the modes are combined.
        schema:
          type: string
          enum: [cqc, srss]
          default: cqc
      - name: drift_class
        in: query
        description: 'The non-structural elements: attached and `brittle` or `ductile`, or `isolated`
          or none.'
        schema:
          type: string
          enum: [brittle, ductile, isolated]
          default: brittle
      - name: nu
        in: query
        description: ν of 4.4.3.2. If not given, 0.4 for an importance factor above 1 and otherwise 0.5.
        schema: {type: number, minimum: 0.1, maximum: 1}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Eurocode 8: modal response-spectrum analysis of a shear building, with its drift checks.'
      tags: [loads]
      operationId: post_loads_ec8_2004_modal
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Ec8ModalRequest'}
            example:
              ag: 0.25
              ground_type: B
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              stiffnesses: [180000, 160000, 120000]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
              - {$ref: '#/components/schemas/Ec8ModalRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/loads/ec8-2004/drift:
    get:
      summary: 'Eurocode 8: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: get_loads_ec8_2004_drift
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: ag
        in: query
        description: The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.25
      - name: ground_type
        in: query
        description: The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
        required: true
        example: B
      - name: spectrum_type
        in: query
        description: 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2, default: 1}
      - name: importance
        in: query
        description: The importance factor, not the group or class.
        schema: {type: number, minimum: 0.5, maximum: 2.5, default: 1.0}
      - name: soil_factor
        in: query
        description: S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: system
        in: query
        description: The lateral system.
        schema:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
        example: steel-smf
      - name: ductility_class
        in: query
        description: In place of the class that the system implies.
        schema:
          type: string
          enum: [DCL, DCM, DCH]
      - name: q
        in: query
        description: The behaviour factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: au_a1
        in: query
        description: αu/α1, in place of the code's default.
        schema: {type: number, minimum: 1, maximum: 1.6}
      - name: wall_aspect_ratio
        in: query
        description: 'α0: the sum of the walls'' heights over the sum of their lengths. Slender if not
          given.'
        schema: {type: number, exclusiveMinimum: 0}
      - name: lower_bound_factor
        in: query
        description: 'β: the design spectrum stays above β ag.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.2}
      - name: mode_shape
        in: query
        description: The first mode at each floor, which the static forces then follow in place of elevation.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: period
        in: query
        description: The fundamental period from analysis. Without it the empirical period is used, or
          that of the stiffnesses where they are given. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: stiffnesses
        in: query
        description: 'The lateral stiffness of each storey, lowest first: its shear over its drift. [si:
          kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: gravity_loads
        in: query
        description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
          kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: direction
        in: query
        description: The columns to read, where a storey table has both X and Y.
        schema:
          type: string
          enum: [x, y]
      - name: displacements
        in: query
        description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
          [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0.006, 0.011, 0.015]
      - name: drifts
        in: query
        description: 'In place of displacements: the elastic drift of each storey, as a length. Results
          of a modal analysis go here. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: shears
        in: query
        description: 'The storey shears that caused the drifts; the code''s static ones if not given.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: forces_for
        in: query
        description: Which static forces caused the drifts; those for `drift` if not given.
        schema:
          type: string
          enum: [strength, drift]
      - name: drift_class
        in: query
        description: 'The non-structural elements: attached and `brittle` or `ductile`, or `isolated`
          or none.'
        schema:
          type: string
          enum: [brittle, ductile, isolated]
          default: brittle
      - name: nu
        in: query
        description: ν of 4.4.3.2. If not given, 0.4 for an importance factor above 1 and otherwise 0.5.
        schema: {type: number, minimum: 0.1, maximum: 1}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Eurocode 8: storey drift and P-delta stability against their limits.'
      tags: [loads]
      operationId: post_loads_ec8_2004_drift
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Ec8DriftRequest'}
            example:
              ag: 0.25
              ground_type: B
              system: steel-smf
              heights: [4, 3.2, 3.2]
              weights: [3000, 3000, 2400]
              displacements: [0.006, 0.011, 0.015]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
              - {$ref: '#/components/schemas/Ec8DriftRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DriftReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/bim/storeys:
    post:
      summary: Storey heights, seismic weights, floor areas and centres of mass of an IFC model.
      description: The model is the body, or a multipart part. The reply, saved, is a storey file for
        any route.
      tags: [bim]
      operationId: post_bim_storeys
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ModelInput'}
            example:
              floor_load: [2.5]
              roof_load: 1.5
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'An IFC model: IFC2x3, IFC4 or IFC4.3, as .ifc or .ifczip.'
              - {$ref: '#/components/schemas/ModelInput'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BimStoreysReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/design/brbf:
    get:
      summary: 'Buckling-restrained braces: cores, strain, adjusted strengths and the forces on the frame.'
      tags: [design]
      operationId: get_design_brbf
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: bay
        in: query
        description: 'The width between column centrelines. [si: m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 6
      - name: e
        in: query
        description: 'Young''s modulus; 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: frame_fy
        in: query
        description: 'The specified yield stress of beams and columns. Their strength is checked only
          with it. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: frame_ry
        in: query
        description: Their expected over that stress.
        schema: {type: number, minimum: 1, maximum: 2, default: 1.1}
      - name: beam_loads
        in: query
        description: 'The factored gravity load along the beam at the top of a storey. One for all storeys,
          or one each. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: column_loads
        in: query
        description: 'The factored gravity load that a floor adds to each column, apart from `beam_loads`.
          One for all storeys, or one each. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: beam_unbraced_length
        in: query
        description: 'Between a beam''s lateral braces. If absent, the most that AISC 341 allows. [si:
          m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4.5, 4, 4, 4]
      - name: shears
        in: query
        description: 'The design shear of each storey, lowest first: `storeys.shear` of a loads reply.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [1200, 1080, 820, 450]
      - name: frames
        in: query
        description: How many equal bays or walls share those shears; 1 if absent.
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: shear_factor
        in: query
        description: Multiplies the shears, for torsion, redundancy or a dual system's share.
        schema: {type: number, minimum: 0.01, maximum: 10, default: 1.0}
      - name: configuration
        in: query
        description: The pattern of the braces.
        schema:
          type: string
          enum: [diagonal, v, inverted-v, two-storey-x]
        required: true
        example: inverted-v
      - name: core_areas
        in: query
        description: 'The steel core of one brace; sized if absent. One for all storeys, or one each.
          [si: mm2, us: in2, tonf: cm2]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: core_area_step
        in: query
        description: 'Sized cores are rounded up to a multiple of this. [si: mm2, us: in2, tonf: cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 100
      - name: fy_min
        in: query
        description: 'The core''s least yield stress; 262 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 262
      - name: fy_max
        in: query
        description: 'Its greatest; 1.21 times `fy_min` if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 317
      - name: omega
        in: query
        description: The strain-hardening factor, from tests; 1.4 if absent.
        schema: {type: number, minimum: 1, maximum: 3}
        example: 1.4
      - name: beta
        in: query
        description: The compression factor, from tests; 1.1 if absent.
        schema: {type: number, minimum: 1, maximum: 2}
        example: 1.1
      - name: yield_length_ratio
        in: query
        description: The yielding length over the length between work points.
        schema: {type: number, minimum: 0.05, maximum: 1, default: 0.67}
      - name: end_area_ratio
        in: query
        description: The area outside the yielding length over the core's.
        schema: {type: number, minimum: 1, default: 4.0}
      - name: cd
        in: query
        description: The deflection amplification factor. If absent, that of a saved reply, or else 5.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: importance
        in: query
        description: Ie, which divides the drifts.
        schema: {type: number, minimum: 0.8, maximum: 1.5, default: 1.0}
      - name: elastic_drifts
        in: query
        description: 'The storey drift under these shears, from a frame analysis; estimated if absent.
          One for all storeys, or one each. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: drift_limit
        in: query
        description: The allowed design drift ratio.
        schema: {type: number, minimum: 0.0001, maximum: 0.1, default: 0.02}
      - name: strain_limit
        in: query
        description: The core strain up to which it was tested.
        schema: {type: number, minimum: 0.0001, maximum: 0.1, default: 0.025}
      - name: casing_inertias
        in: query
        description: 'The casing''s moment of inertia, to check it. One for all storeys, or one each.
          [si: mm4, us: in4, tonf: cm4]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: connection_strengths
        in: query
        description: 'The design strength of an end connection, to check it. One for all storeys, or one
          each. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: end_lengths
        in: query
        description: 'The brace''s length outside the casing at one end. One for all storeys, or one each.
          [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: end_inertias
        in: query
        description: 'Its least moment of inertia there, to check it. One for all storeys, or one each.
          [si: mm4, us: in4, tonf: cm4]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: collectors
        in: query
        description: By how many ends of a beam the floor's force enters.
        schema: {type: integer, minimum: 1, maximum: 2, default: 2}
      - name: columns
        in: query
        description: The columns, which add to the drift. One name for all storeys, or one each, such
          as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: beams
        in: query
        description: The beam at the top of each storey. One name for all storeys, or one each, such as
          W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BrbfReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Buckling-restrained braces: cores, strain, adjusted strengths and the forces on the frame.'
      tags: [design]
      operationId: post_design_brbf
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BrbfRequest'}
            example:
              configuration: inverted-v
              bay: 6
              heights: [4.5, 4, 4, 4]
              shears: [1200, 1080, 820, 450]
              core_area_step: 100
              fy_min: 262
              fy_max: 317
              omega: 1.4
              beta: 1.1
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved JSON reply of a loads route, which gives heights and shears.
              - {$ref: '#/components/schemas/BrbfRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BrbfReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/design/cable:
    get:
      summary: 'Prestressed cable bracing: size, stiffness, slack and rupture drifts, and column forces.'
      tags: [design]
      operationId: get_design_cable
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: shears
        in: query
        description: 'The design shear of each storey, lowest first: `storeys.shear` of a loads reply.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: frames
        in: query
        description: How many equal bays or walls share those shears; 1 if absent.
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: shear_factor
        in: query
        description: Multiplies the shears, for torsion, redundancy or a dual system's share.
        schema: {type: number, minimum: 0.01, maximum: 10, default: 1.0}
      - name: bay
        in: query
        description: 'The width that an X spans. [si: m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 5
      - name: height
        in: query
        description: 'The height of one storey, in place of `heights`. [si: m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 3.2
      - name: storeys_per_brace
        in: query
        description: The storeys that an X spans.
        schema: {type: integer, minimum: 1, maximum: 20, default: 1}
      - name: diameter
        in: query
        description: 'Of every rope; sized for `shears` if absent. [si: mm, us: in, tonf: mm]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 14
      - name: diameter_step
        in: query
        description: 'A sized rope is rounded up to a multiple of this. [si: mm, us: in, tonf: mm]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: fill_factor
        in: query
        description: 'Metallic over gross area: about 0.58 for a rope, and 1 if absent.'
        schema: {type: number, minimum: 0.2, maximum: 1}
        example: 0.58
      - name: breaking_coefficient
        in: query
        description: 'The breaking force over the diameter squared; 635 MPa if absent. [si: MPa, us: ksi,
          tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 635
      - name: e
        in: query
        description: 'On the metallic area: about 120 GPa for a rope, and 200 GPa if absent. [si: MPa,
          us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 120000
      - name: prestress
        in: query
        description: As a fraction of the breaking force.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
        example: 0.2
      - name: thermal_coefficient
        in: query
        description: 'The expansion that the analysis model gives the cable; 1.17e-5/K if absent. [si:
          1/K, us: 1/degF, tonf: 1/K]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: drift_limit
        in: query
        description: The design drift ratio that the cables must survive; 0.02 if absent.
        schema: {type: number, minimum: 0.0001, maximum: 0.1}
        example: 0.02
      - name: resistance_factor
        in: query
        description: The fraction of the breaking force that `shears` may use; 1 if absent.
        schema: {type: number, minimum: 0.05, maximum: 1}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CableReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Prestressed cable bracing: size, stiffness, slack and rupture drifts, and column forces.'
      tags: [design]
      operationId: post_design_cable
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CableRequest'}
            example: {diameter: 14, fill_factor: 0.58, breaking_coefficient: 635, e: 120000, bay: 5, height: 3.2,
              prestress: 0.2, drift_limit: 0.02}
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved JSON reply of a loads route, which gives heights and shears.
              - {$ref: '#/components/schemas/CableRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CableReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/design/ddbd:
    get:
      summary: Displacement-based design of steel moment frames, down to member moments, with torsion.
      tags: [design]
      operationId: get_design_ddbd
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: frame_positions
        in: query
        description: 'For torsion: where each frame along the shaking stands, measured across it. [si:
          m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: mass_centre
        in: query
        description: 'For torsion: the centre of mass, from the same origin. [si: m, us: ft, tonf: m]'
        schema: {type: number}
      - name: transverse_positions
        in: query
        description: 'For torsion: where each transverse frame stands, from any origin. [si: m, us: ft,
          tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: stiffnesses
        in: query
        description: 'For torsion: the elastic stiffness of all frames along the shaking together. One
          for all storeys, or one each. [si: kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: transverse_stiffnesses
        in: query
        description: 'That of all transverse frames; `stiffnesses` if absent. One for all storeys, or
          one each. [si: kN/m, us: kip/in, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: frame_shares
        in: query
        description: The relative stiffness of each parallel frame; equal if absent. For shares that change
          with height, list all frames of the lowest storey, then of the next.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: transverse_shares
        in: query
        description: The relative stiffness of each transverse frame; equal if absent. For shares that
          change with height, list all frames of the lowest storey, then of the next.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: plan_width
        in: query
        description: 'Across the shaking; between the outer frames if absent. [si: m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: torsion_variant
        in: query
        description: The rule for the twist; `two-direction` if absent.
        schema:
          type: string
          enum: [dbd12, two-direction, two-direction-as-printed]
      - name: a
        in: query
        description: 'For iran-2800-4. The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones
          1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: soil
        in: query
        description: For iran-2800-4. The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: importance
        in: query
        description: For iran-2800-4 and ec8-2004. The importance factor, not the group or class.
        schema: {type: number}
      - name: infill
        in: query
        description: For iran-2800-4. Whether infill walls restrain a moment frame.
        schema: {type: boolean}
      - name: sds
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at short periods, used
          as given. [g]
        schema: {type: number}
      - name: sd1
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at 1 s, used as given.
          [g]
        schema: {type: number}
      - name: s1
        in: query
        description: For asce7-16 and asce7-22. The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number}
      - name: tl
        in: query
        description: For asce7-16 and asce7-22. The long-period transition period; 8 s if not given. [s]
        schema: {type: number}
      - name: risk_category
        in: query
        description: For asce7-16 and asce7-22. The risk category; II if not given.
        schema: {type: string}
      - name: ss
        in: query
        description: For asce7-16. The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: site_class
        in: query
        description: For asce7-16 and asce7-22. The site class. B-estimated is rock that was not measured;
          D-default is unknown soil.
        schema: {type: string}
      - name: spectrum_periods
        in: query
        description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: ag
        in: query
        description: For ec8-2004. The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
      - name: ground_type
        in: query
        description: For ec8-2004. The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
      - name: spectrum_type
        in: query
        description: For ec8-2004. 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2}
      - name: soil_factor
        in: query
        description: For ec8-2004. S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: For ec8-2004. TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: For ec8-2004. TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: For ec8-2004. TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: code
        in: query
        description: The code whose spectrum applies.
        schema:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.3, 3.3, 3.3, 3.3]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [1470, 1470, 1470, 1470, 1180]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: bays
        in: query
        description: 'The span of each bay of one frame. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        required: true
        example: [6, 6, 6]
      - name: frames
        in: query
        description: How many equal frames resist the shaking.
        schema: {type: integer, minimum: 1, maximum: 1000}
        example: 2
      - name: drift_limit
        in: query
        description: The design storey drift ratio.
        schema: {type: number, minimum: 0.0001, maximum: 0.1, default: 0.025}
      - name: fye
        in: query
        description: 'The beams'' expected yield stress, such as 1.1 Fy. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 264
      - name: e
        in: query
        description: 'Young''s modulus; 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: beam_depth
        in: query
        description: 'The mean depth of the beams, as a length; that of `beams` if absent. [si: m, us:
          ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 0.45
      - name: beams
        in: query
        description: The beams, to check their strength. One name for all storeys, or one each, such as
          W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: yield_drift
        in: query
        description: The yield drift ratio, in place of that from fye and beam_depth.
        schema: {type: number, minimum: 0.0001, maximum: 0.1}
      - name: corner_period
        in: query
        description: 'Where the displacement spectrum levels off. With a code: TL, TD or 4 s if absent.
          [s]'
        schema: {type: number, minimum: 0.1, maximum: 100}
        example: 4
      - name: corner_displacement
        in: query
        description: 'The 5%-damped spectral displacement there, if no code is given. [si: m, us: in,
          tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 0.67
      - name: spectrum_shape
        in: query
        description: 'With a code: a line up to the corner, or the code''s own curve. If absent, the line
          unless it falls below that curve.'
        schema:
          type: string
          enum: [linear, code]
      - name: p_delta
        in: query
        description: Whether to add the P-delta term to the base shear.
        schema: {type: boolean, default: true}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DdbdReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Displacement-based design of steel moment frames, down to member moments, with torsion.
      tags: [design]
      operationId: post_design_ddbd
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DdbdRequest'}
            example:
              heights: [4, 3.3, 3.3, 3.3, 3.3]
              weights: [1470, 1470, 1470, 1470, 1180]
              bays: [6, 6, 6]
              frames: 2
              fye: 264
              beam_depth: 0.45
              corner_period: 4
              corner_displacement: 0.67
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A storey table, with heights or elevations and weights or masses. Or:
                      For ASCE 7, a saved reply of the USGS design-maps service.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/DdbdRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DdbdReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/design/spsw:
    get:
      summary: 'A steel plate shear wall: plates, boundary members, and the strips of its analysis model.'
      tags: [design]
      operationId: get_design_spsw
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: bay
        in: query
        description: 'The width between column centrelines. [si: m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 5
      - name: e
        in: query
        description: 'Young''s modulus; 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: frame_fy
        in: query
        description: 'The specified yield stress of beams and columns. Their strength is checked only
          with it. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 345
      - name: frame_ry
        in: query
        description: Their expected over that stress.
        schema: {type: number, minimum: 1, maximum: 2, default: 1.1}
      - name: beam_loads
        in: query
        description: 'The factored gravity load along the beam at the top of a storey. One for all storeys,
          or one each. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: column_loads
        in: query
        description: 'The factored gravity load that a floor adds to each column, apart from `beam_loads`.
          One for all storeys, or one each. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: beam_unbraced_length
        in: query
        description: 'Between a beam''s lateral braces. If absent, the most that AISC 341 allows. [si:
          m, us: ft, tonf: m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4.2, 3.6, 3.6]
      - name: shears
        in: query
        description: 'The design shear of each storey, lowest first: `storeys.shear` of a loads reply.
          [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [1500, 1200, 700]
      - name: frames
        in: query
        description: How many equal bays or walls share those shears; 1 if absent.
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: shear_factor
        in: query
        description: Multiplies the shears, for torsion, redundancy or a dual system's share.
        schema: {type: number, minimum: 0.01, maximum: 10, default: 1.0}
      - name: plates
        in: query
        description: 'The thickness of the plate; sized if absent. One for all storeys, or one each. [si:
          mm, us: in, tonf: mm]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: plate_step
        in: query
        description: 'Sized plates are rounded up to a multiple of this. [si: mm, us: in, tonf: mm]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 1
      - name: plate_fy
        in: query
        description: 'The plate''s specified yield stress. [si: MPa, us: ksi, tonf: kgf/cm2]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 250
      - name: plate_ry
        in: query
        description: Its expected over that stress.
        schema: {type: number, minimum: 1, maximum: 2, default: 1.3}
      - name: columns
        in: query
        description: The columns, bent about their strong axis. One name for all storeys, or one each,
          such as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        explode: false
        schema:
          type: array
          items: {type: string}
        required: true
        example: [W14X426]
      - name: beams
        in: query
        description: The beam at the top of each storey. One name for all storeys, or one each, such as
          W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        explode: false
        schema:
          type: array
          items: {type: string}
        required: true
        example: [W24X146, W24X146, W27X146]
      - name: strip_count
        in: query
        description: The strips of each panel.
        schema: {type: integer, minimum: 10, maximum: 100, default: 10}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpswReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'A steel plate shear wall: plates, boundary members, and the strips of its analysis model.'
      tags: [design]
      operationId: post_design_spsw
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SpswRequest'}
            example:
              bay: 5
              heights: [4.2, 3.6, 3.6]
              shears: [1500, 1200, 700]
              plate_fy: 250
              plate_step: 1
              columns: [W14X426]
              beams: [W24X146, W24X146, W27X146]
              frame_fy: 345
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved JSON reply of a loads route, which gives heights and shears.
              - {$ref: '#/components/schemas/SpswRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpswReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/records/measures:
    get:
      summary: Peaks, Arias intensity, durations and other intensity measures of each record.
      tags: [records]
      operationId: get_records_measures
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MeasuresReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Peaks, Arias intensity, durations and other intensity measures of each record.
      tags: [records]
      operationId: post_records_measures
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MeasuresRequest'}
            example:
              records: [p695-ff01]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/MeasuresRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MeasuresReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/records/process:
    get:
      summary: Baseline correction, zero-phase band-pass and scaling.
      description: The reply, as JSON or CSV, can be sent to any route as a motion file.
      tags: [records]
      operationId: get_records_process
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01-1]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: baseline
        in: query
        description: The least-squares polynomial to take off the acceleration.
        schema:
          type: string
          enum: [none, mean, linear, quadratic, cubic]
          default: none
        example: linear
      - name: highpass
        in: query
        description: The lower corner of the band; slower motion and the mean are removed. [Hz]
        schema: {type: number, minimum: 0.001}
        example: 0.2
      - name: lowpass
        in: query
        description: The upper corner of the band; faster motion is removed. [Hz]
        schema: {type: number, minimum: 0.001}
        example: 20
      - name: order
        in: query
        description: The order of the Butterworth filter, which runs forwards and then backwards.
        schema: {type: integer, minimum: 1, maximum: 8, default: 4}
      - name: keep_pads
        in: query
        description: Keep the ends that filtering adds. Without them, the record drifts if integrated
          again.
        schema: {type: boolean, default: true}
      - name: scale
        in: query
        description: A factor for all the records, or one for each.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          default: [1.0]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ProcessReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Baseline correction, zero-phase band-pass and scaling.
      description: The reply, as JSON or CSV, can be sent to any route as a motion file.
      tags: [records]
      operationId: post_records_process
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ProcessRequest'}
            example:
              records: [p695-ff01-1]
              baseline: linear
              highpass: 0.2
              lowpass: 20
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/ProcessRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ProcessReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/spectra/fourier:
    get:
      summary: The Fourier amplitude spectrum of each record, raw or smoothed.
      tags: [fourier]
      operationId: get_spectra_fourier
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01-1]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: smoothing
        in: query
        description: The Konno-Ohmachi bandwidth b, usually 40; a smaller one smooths more. The spectrum
          is then given at up to 200 frequencies, evenly spaced in their logarithm.
        schema: {type: number, minimum: 5, maximum: 200}
        example: 40
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FourierReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The Fourier amplitude spectrum of each record, raw or smoothed.
      tags: [fourier]
      operationId: post_spectra_fourier
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FourierRequest'}
            example:
              records: [p695-ff01-1]
              smoothing: 40
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/FourierRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FourierReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/spectra/elastic:
    get:
      summary: Elastic response spectra.
      description: 'Peaks of the continuous response to a motion that is linear between its samples, with
        the free

        vibration after it.'
      tags: [elastic spectra]
      operationId: get_spectra_elastic
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: periods
        in: query
        description: In any order; 0 gives the ground's peak. By default, 0 and 121 from 0.01 to 10 s.
          [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
        example: [0, 0.2, 0.5, 1, 2]
      - name: damping
        in: query
        description: 'Viscous damping as a fraction of critical: one value or a list.'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          default: [0.05]
        example: [0.05]
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ElasticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Elastic response spectra.
      description: 'Peaks of the continuous response to a motion that is linear between its samples, with
        the free

        vibration after it.'
      tags: [elastic spectra]
      operationId: post_spectra_elastic
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ElasticRequest'}
            example:
              records: [p695-ff01]
              periods: [0, 0.2, 0.5, 1, 2]
              damping: [0.05]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/ElasticRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ElasticReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/spectra/rotd:
    get:
      summary: RotD00, RotD50 and RotD100 spectra of pairs of horizontal components.
      tags: [elastic spectra]
      operationId: get_spectra_rotd
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: periods
        in: query
        description: In any order; 0 gives the ground's peak. By default, 0 and 121 from 0.01 to 10 s.
          [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
        example: [0, 0.2, 0.5, 1, 2]
      - name: damping
        in: query
        description: 'Viscous damping as a fraction of critical: one value or a list.'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          default: [0.05]
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: pairs
        in: query
        description: Record names, two by two, where the files do not show their pairs.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RotDReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: RotD00, RotD50 and RotD100 spectra of pairs of horizontal components.
      tags: [elastic spectra]
      operationId: post_spectra_rotd
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RotDRequest'}
            example:
              records: [p695-ff01]
              periods: [0, 0.2, 0.5, 1, 2]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/RotDRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RotDReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/spectra/ductility:
    get:
      summary: Constant-ductility spectra.
      description: Where several strengths give a target ductility, the answer is the largest of them.
      tags: [inelastic spectra]
      operationId: get_spectra_ductility
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: bilinear
      - name: damping
        in: query
        description: 'Viscous damping as a fraction of critical: one value or a list.'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          default: [0.05]
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: periods
        in: query
        description: Elastic periods, in any order. By default, 41 from 0.05 to 5 s. [s]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [0.2, 0.5, 1, 2]
      - name: hardening
        in: query
        description: The slope after yield, over the elastic one.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
      - name: ductility
        in: query
        description: Target ductilities, such as 2,4.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 100}
        required: true
        example: [2, 4]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DuctilityReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Constant-ductility spectra.
      description: Where several strengths give a target ductility, the answer is the largest of them.
      tags: [inelastic spectra]
      operationId: post_spectra_ductility
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DuctilityRequest'}
            example:
              records: [p695-ff01]
              periods: [0.2, 0.5, 1, 2]
              ductility: [2, 4]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/DuctilityRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DuctilityReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/spectra/strength:
    get:
      summary: Constant-strength spectra.
      tags: [inelastic spectra]
      operationId: get_spectra_strength
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: bilinear
      - name: damping
        in: query
        description: 'Viscous damping as a fraction of critical: one value or a list.'
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          default: [0.05]
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: periods
        in: query
        description: Elastic periods, in any order. By default, 41 from 0.05 to 5 s. [s]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [0.2, 0.5, 1, 2]
      - name: hardening
        in: query
        description: The slope after yield, over the elastic one.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
      - name: r
        in: query
        description: Ratios of the elastic peak force to the yield force, such as 2,4.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 100}
        required: true
        example: [2, 4]
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StrengthReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Constant-strength spectra.
      tags: [inelastic spectra]
      operationId: post_spectra_strength
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/StrengthRequest'}
            example:
              records: [p695-ff01]
              periods: [0.2, 0.5, 1, 2]
              r: [2, 4]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/StrengthRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StrengthReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/sdof/response:
    get:
      summary: The response history of one inelastic oscillator, with its energy balance.
      tags: [oscillator]
      operationId: get_sdof_response
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: bilinear
      - name: damping
        in: query
        description: Viscous damping, constant, as a fraction of critical.
        schema: {type: number, minimum: 0, maximum: 0.5, default: 0.05}
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff18-1]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: record
        in: query
        description: Which record to use, by name, where the motion has several.
        schema: {type: string}
      - name: period
        in: query
        description: The elastic period. [s]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 1.0
      - name: cy
        in: query
        description: Yield force over weight.
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 0.15
      - name: hardening
        in: query
        description: The slope after yield, over the elastic one.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
        example: 0.03
      - name: capping_ductility
        in: query
        description: Where softening starts, for `clough` and `pinching`.
        schema: {type: number, minimum: 1}
      - name: softening
        in: query
        description: The size of the falling slope, over the elastic one.
        schema: {type: number, minimum: 0}
      - name: residual
        in: query
        description: The plateau after softening, over the yield force.
        schema: {type: number, minimum: 0}
      - name: fracture_ductility
        in: query
        description: Where all strength is lost.
        schema: {type: number, minimum: 1}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ResponseReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The response history of one inelastic oscillator, with its energy balance.
      tags: [oscillator]
      operationId: post_sdof_response
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ResponseRequest'}
            example:
              records: [p695-ff18-1]
              period: 1.0
              cy: 0.15
              hardening: 0.03
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/ResponseRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ResponseReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/relations/r-mu:
    get:
      summary: The strength reduction Rμ that a ductility allows at a period.
      tags: [relations]
      operationId: get_relations_r_mu
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: bilinear
      - name: damping
        in: query
        description: Viscous damping, constant, as a fraction of critical.
        schema: {type: number, minimum: 0, maximum: 0.5, default: 0.05}
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: relation
        in: query
        description: Gives Rμ from the ductility and the period. `records` computes it from the motion.
        schema:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark, records]
          default: newmark-hall
        example: miranda
      - name: period
        in: query
        description: The fundamental period. [s]
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
        required: true
        example: 0.8
      - name: relation_soil
        in: query
        description: 'For `miranda`: the ground.'
        schema:
          type: string
          enum: [rock, alluvium, soft]
        example: rock
      - name: tg
        in: query
        description: 'For `miranda` on soft soil: the predominant period of the motion. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: tc
        in: query
        description: 'For `n2`, `vidic-fajfar-fischinger` and `riddell-newmark`: where the plateau ends.
          [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: td
        in: query
        description: 'For `riddell-newmark`: where constant displacement begins; 4 s if absent. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: hardening
        in: query
        description: 'For `nassar-krawinkler` and `records`: the post-yield over the elastic stiffness.
          If absent, that of the idealized curve, or 0 where there is no curve.'
        schema: {type: number, minimum: 0, maximum: 0.9}
      - name: ductility
        in: query
        description: The peak over the yield displacement.
        schema: {type: number, minimum: 1}
        required: true
        example: 4
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RMuReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The strength reduction Rμ that a ductility allows at a period.
      tags: [relations]
      operationId: post_relations_r_mu
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RMuRequest'}
            example: {relation: miranda, relation_soil: rock, period: 0.8, ductility: 4}
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/RMuRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RMuReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/relations/c1:
    get:
      summary: The displacement ratio C1 of ASCE 41 or FEMA 356.
      tags: [relations]
      operationId: get_relations_c1
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: method
        in: query
        description: The standard.
        schema:
          type: string
          enum: [asce41, fema-356]
          default: asce41
      - name: period
        in: query
        description: The effective period. [s]
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
        required: true
        example: 0.4
      - name: strength_ratio
        in: query
        description: The elastic demand over the yield strength.
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 3
      - name: site_class
        in: query
        description: 'For `asce41`: the site class.'
        schema:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, F]
        example: D
      - name: ts
        in: query
        description: 'For `fema-356`: where the spectrum''s plateau ends. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/C1Reply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The displacement ratio C1 of ASCE 41 or FEMA 356.
      tags: [relations]
      operationId: post_relations_c1
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/C1Request'}
            example: {period: 0.4, strength_ratio: 3, site_class: D}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/C1Reply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/relations/mdof:
    get:
      summary: R of a multi-storey concrete frame with steel plate walls, from that of one oscillator.
      tags: [relations]
      operationId: get_relations_mdof
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: period
        in: query
        description: From 0.93 to 2.89 s. [s]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 2.89
      - name: ductility
        in: query
        description: From 2 to 5.
        schema: {type: number, minimum: 1}
        required: true
        example: 4
      - name: r_mu
        in: query
        description: Rμ of the single oscillator.
        schema: {type: number, minimum: 1}
        required: true
        example: 4.57
      - name: overstrength
        in: query
        description: The yield over the design shear.
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 1.63
      - name: asd_factor
        in: query
        description: 'Uang''s Y: about 1.4 for allowable stress design.'
        schema: {type: number, minimum: 1, maximum: 2, default: 1.0}
        example: 1.4
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MdofReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: R of a multi-storey concrete frame with steel plate walls, from that of one oscillator.
      tags: [relations]
      operationId: post_relations_mdof
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MdofRequest'}
            example: {period: 2.89, ductility: 4, r_mu: 4.57, overstrength: 1.63, asd_factor: 1.4}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MdofReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/pushover/idealize:
    get:
      summary: The bilinear idealization and the ductility of a pushover curve.
      tags: [pushover]
      operationId: get_pushover_idealize
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: displacement
        in: query
        description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
      - name: base_shear
        in: query
        description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
      - name: x_column
        in: query
        description: The file's column of displacements, by its header or its number from 1.
        schema: {type: string}
      - name: y_column
        in: query
        description: The file's column of base shears; for recorders, the columns to sum.
        schema: {type: string}
      - name: case
        in: query
        description: The load case or the sheet, where the file holds several.
        schema: {type: string}
      - name: ultimate_displacement
        in: query
        description: 'Where the capacity ends, measured from the start of the push. [si: m, us: in, tonf:
          m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: idealization
        in: query
        description: How the two lines are fitted.
        schema:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
          default: fema-356
      - name: first_yield_shear
        in: query
        description: 'The base shear at the first hinge. [si: kN, us: kip, tonf: tonf]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: period
        in: query
        description: 'For `p695` with a mode shape: the longer of code and modal period. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: weights
        in: query
        description: 'With `mode_shape`: the floor weights, lowest first. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: mode_shape
        in: query
        description: The first mode, for `p695` and the check on higher modes.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IdealizeReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The bilinear idealization and the ductility of a pushover curve.
      tags: [pushover]
      operationId: post_pushover_idealize
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/IdealizeRequest'}
            example:
              displacement: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
              base_shear: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files.'
              - {$ref: '#/components/schemas/IdealizeRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IdealizeReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/pushover/r-factor:
    get:
      summary: The behaviour factor R and Cd of a pushover curve, by every Rμ relation.
      tags: [pushover]
      operationId: get_pushover_r_factor
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: bilinear
      - name: damping
        in: query
        description: Viscous damping, constant, as a fraction of critical.
        schema: {type: number, minimum: 0, maximum: 0.5, default: 0.05}
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: relation
        in: query
        description: Gives Rμ from the ductility and the period. `records` computes it from the motion.
        schema:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark, records]
          default: newmark-hall
      - name: period
        in: query
        description: The fundamental period. [s]
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
        required: true
        example: 0.8
      - name: relation_soil
        in: query
        description: 'For `miranda`: the ground.'
        schema:
          type: string
          enum: [rock, alluvium, soft]
        example: alluvium
      - name: tg
        in: query
        description: 'For `miranda` on soft soil: the predominant period of the motion. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: tc
        in: query
        description: 'For `n2`, `vidic-fajfar-fischinger` and `riddell-newmark`: where the plateau ends.
          [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
        example: 0.6
      - name: td
        in: query
        description: 'For `riddell-newmark`: where constant displacement begins; 4 s if absent. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: hardening
        in: query
        description: 'For `nassar-krawinkler` and `records`: the post-yield over the elastic stiffness.
          If absent, that of the idealized curve, or 0 where there is no curve.'
        schema: {type: number, minimum: 0, maximum: 0.9}
      - name: displacement
        in: query
        description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
      - name: base_shear
        in: query
        description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
      - name: x_column
        in: query
        description: The file's column of displacements, by its header or its number from 1.
        schema: {type: string}
      - name: y_column
        in: query
        description: The file's column of base shears; for recorders, the columns to sum.
        schema: {type: string}
      - name: case
        in: query
        description: The load case or the sheet, where the file holds several.
        schema: {type: string}
      - name: ultimate_displacement
        in: query
        description: 'Where the capacity ends, measured from the start of the push. [si: m, us: in, tonf:
          m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: idealization
        in: query
        description: How the two lines are fitted.
        schema:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
          default: fema-356
      - name: first_yield_shear
        in: query
        description: 'The base shear at the first hinge. [si: kN, us: kip, tonf: tonf]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: weights
        in: query
        description: 'With `mode_shape`: the floor weights, lowest first. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: mode_shape
        in: query
        description: The first mode, for `p695` and the check on higher modes.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: design_shear
        in: query
        description: 'The design base shear Vd. [si: kN, us: kip, tonf: tonf]'
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 2000
      - name: frame_lines
        in: query
        description: Lines of seismic framing, for ATC-19's redundancy factor.
        schema: {type: integer, minimum: 2}
      - name: asd_factor
        in: query
        description: 'Uang''s Y: 1 for strength design, about 1.4 for allowable stress design.'
        schema: {type: number, minimum: 1, maximum: 2, default: 1.0}
      - name: assumed_r
        in: query
        description: The R that the frame was designed with.
        schema: {type: number, exclusiveMinimum: 0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RFactorReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The behaviour factor R and Cd of a pushover curve, by every Rμ relation.
      tags: [pushover]
      operationId: post_pushover_r_factor
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RFactorRequest'}
            example:
              displacement: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
              base_shear: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
              period: 0.8
              design_shear: 2000
              relation_soil: alluvium
              tc: 0.6
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files. Or: Acceleration records, one or several, or a zip of them.'
                  curve:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files.'
                  motion:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/RFactorRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RFactorReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/pushover/target:
    get:
      summary: The target displacement by ASCE 41, FEMA 356 or N2, on any code's spectrum.
      tags: [target]
      operationId: get_pushover_target
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: a
        in: query
        description: 'For iran-2800-4. The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones
          1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: soil
        in: query
        description: For iran-2800-4. The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: importance
        in: query
        description: For iran-2800-4 and ec8-2004. The importance factor, not the group or class.
        schema: {type: number}
      - name: infill
        in: query
        description: For iran-2800-4. Whether infill walls restrain a moment frame.
        schema: {type: boolean}
      - name: sds
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at short periods, used
          as given. [g]
        schema: {type: number}
      - name: sd1
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at 1 s, used as given.
          [g]
        schema: {type: number}
      - name: s1
        in: query
        description: For asce7-16 and asce7-22. The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number}
      - name: tl
        in: query
        description: For asce7-16 and asce7-22. The long-period transition period; 8 s if not given. [s]
        schema: {type: number}
      - name: risk_category
        in: query
        description: For asce7-16 and asce7-22. The risk category; II if not given.
        schema: {type: string}
      - name: ss
        in: query
        description: For asce7-16. The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: site_class
        in: query
        description: For asce7-16 and asce7-22. The site class. B-estimated is rock that was not measured;
          D-default is unknown soil.
        schema: {type: string}
      - name: spectrum_periods
        in: query
        description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: ag
        in: query
        description: For ec8-2004. The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
        example: 0.3
      - name: ground_type
        in: query
        description: For ec8-2004. The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
        example: C
      - name: spectrum_type
        in: query
        description: For ec8-2004. 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2}
      - name: soil_factor
        in: query
        description: For ec8-2004. S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: For ec8-2004. TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: For ec8-2004. TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: For ec8-2004. TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: code
        in: query
        description: The code whose spectrum applies.
        schema:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
        required: true
        example: ec8-2004
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3000, 3000, 3000, 3000]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: displacement
        in: query
        description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
      - name: base_shear
        in: query
        description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
      - name: x_column
        in: query
        description: The file's column of displacements, by its header or its number from 1.
        schema: {type: string}
      - name: y_column
        in: query
        description: The file's column of base shears; for recorders, the columns to sum.
        schema: {type: string}
      - name: case
        in: query
        description: The load case or the sheet, where the file holds several.
        schema: {type: string}
      - name: ultimate_displacement
        in: query
        description: 'Where the capacity ends, measured from the start of the push. [si: m, us: in, tonf:
          m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: method
        in: query
        description: The standard to follow.
        schema:
          type: string
          enum: [asce41, fema-356, n2]
          default: asce41
      - name: period
        in: query
        description: The elastic fundamental period; from the curve and weights if absent. [s]
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
        example: 0.8
      - name: mode_shape
        in: query
        description: The first mode, lowest floor first. If absent, C0 is tabulated, and `n2` takes a
          shape proportional to elevation.
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0.25, 0.5, 0.75, 1]
      - name: cm
        in: query
        description: The effective mass factor; not for `n2`.
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 1.0}
      - name: degradation
        in: query
        description: 'For `fema-356`: the performance level that sets C2, if the system degrades.'
        schema:
          type: string
          enum: [immediate-occupancy, life-safety, collapse-prevention]
      - name: iterate
        in: query
        description: Fit the idealization up to the target. If false, up to the ultimate displacement.
        schema: {type: boolean, default: true}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TargetReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The target displacement by ASCE 41, FEMA 356 or N2, on any code's spectrum.
      tags: [target]
      operationId: post_pushover_target
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TargetRequest'}
            example:
              displacement: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
              base_shear: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
              period: 0.8
              weights: [3000, 3000, 3000, 3000]
              mode_shape: [0.25, 0.5, 0.75, 1]
              code: ec8-2004
              ag: 0.3
              ground_type: C
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files. Or: A storey table, with heights or elevations and weights or masses.
                      Or: For ASCE 7, a saved reply of the USGS design-maps service.'
                  curve:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/TargetRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TargetReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/cloud:
    get:
      summary: 'Fragilities from unscaled runs: a power law for the demand, and a logistic for collapse.'
      tags: [fragility]
      operationId: get_fragility_cloud
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: taxonomy
        in: query
        description: The name of the building or its class in `format=nrml` and `format=pelicun`.
        schema: {type: string}
      - name: curve_im
        in: query
        description: The intensities at which to give each curve; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: confidence
        in: query
        description: The level of the two-sided confidence bounds.
        schema: {type: number, minimum: 0.5, maximum: 0.999, default: 0.95}
      - name: resamples
        in: query
        description: The size of the bootstrap.
        schema: {type: integer, minimum: 100, maximum: 10000, default: 2000}
      - name: seed
        in: query
        description: Equal seeds give equal bounds.
        schema: {type: integer, minimum: 0, default: 0}
      - name: limit_names
        in: query
        description: A name for each limit state; LS1, LS2 and so on by default.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: threshold_beta
        in: query
        description: The lognormal dispersion of each limit state's threshold.
        schema: {type: number, minimum: 0, maximum: 2, default: 0.0}
      - name: im
        in: query
        description: The intensity of each run. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [0.12, 0.18, 0.25, 0.31, 0.4, 0.52, 0.6, 0.75, 0.9, 1.1, 1.3]
      - name: edp
        in: query
        description: Its demand, in any one unit; null for a collapse.
        explode: false
        schema:
          type: array
          items:
            type: [number, 'null']
            minimum: 0
        example: [0.0021, 0.0046, 0.005, 0.0068, 0.0056, 0.016, 0.012, 0.018, 0.015, 0.035, 0.03]
      - name: collapsed
        in: query
        description: Whether each run collapsed. The demand of one that did is not used.
        explode: false
        schema:
          type: array
          items: {type: boolean}
      - name: thresholds
        in: query
        description: The demand at each limit state.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        required: true
        example: [0.007, 0.02]
      - name: im_period
        in: query
        description: The period of the intensity, or 0 for PGA. The exports need it. [s]
        schema: {type: number, minimum: 0}
      - name: im_column
        in: query
        description: The file's column of intensities, by name or by number from 1.
        schema: {type: string}
      - name: edp_column
        in: query
        description: Its column of demands.
        schema: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CloudReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: 'Fragilities from unscaled runs: a power law for the demand, and a logistic for collapse.'
      tags: [fragility]
      operationId: post_fragility_cloud
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CloudRequest'}
            example:
              im: [0.12, 0.18, 0.25, 0.31, 0.4, 0.52, 0.6, 0.75, 0.9, 1.1, 1.3]
              edp: [0.0021, 0.0046, 0.005, 0.0068, 0.0056, 0.016, 0.012, 0.018, 0.015, 0.035, 0.03]
              thresholds: [0.007, 0.02]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A table with a row for each run: intensity, demand and any collapse
                      flag.'
              - {$ref: '#/components/schemas/CloudRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CloudReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/fit:
    get:
      summary: Fit a lognormal collapse fragility to capacities, to a truncated IDA or to IDA curves.
      tags: [fragility]
      operationId: get_fragility_fit
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: taxonomy
        in: query
        description: The name of the building or its class in `format=nrml` and `format=pelicun`.
        schema: {type: string}
      - name: curve_im
        in: query
        description: The intensities at which to give each curve; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: confidence
        in: query
        description: The level of the two-sided confidence bounds.
        schema: {type: number, minimum: 0.5, maximum: 0.999, default: 0.95}
      - name: resamples
        in: query
        description: The size of the bootstrap.
        schema: {type: integer, minimum: 100, maximum: 10000, default: 2000}
      - name: seed
        in: query
        description: Equal seeds give equal bounds.
        schema: {type: integer, minimum: 0, default: 0}
      - name: limit_names
        in: query
        description: A name for each limit state; LS1, LS2 and so on by default.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: threshold_beta
        in: query
        description: The lognormal dispersion of each limit state's threshold.
        schema: {type: number, minimum: 0, maximum: 2, default: 0.0}
      - name: capacities
        in: query
        description: The intensity at which each record collapses. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [0.62, 0.71, 0.84, 0.93, 1.04, 1.08, 1.22, 1.34, 1.47, 1.76, 2.15]
      - name: survivors
        in: query
        description: How many more records never collapsed.
        schema: {type: integer, minimum: 0, maximum: 100000}
      - name: im_max
        in: query
        description: The intensity to which those were run. [g]
        schema: {type: number, exclusiveMinimum: 0}
      - name: im_period
        in: query
        description: The period of the intensity, or 0 for PGA. The exports need it. [s]
        schema: {type: number, minimum: 0}
      - name: im
        in: query
        description: The intensity of each row, for a file that holds only demands. [g]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: im_column
        in: query
        description: The file's column of intensities, by name or by number from 1.
        schema: {type: string}
      - name: edp_column
        in: query
        description: Its column of demands.
        schema: {type: string}
      - name: record_column
        in: query
        description: Its column of record names.
        schema: {type: string}
      - name: thresholds
        in: query
        description: 'For curves: the demand at each limit state.'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: collapse_edp
        in: query
        description: 'For curves: the demand that counts as collapse; by default a drift ratio of 0.1.'
        schema: {type: number, exclusiveMinimum: 0}
      - name: collapse_slope
        in: query
        description: 'For curves: the share of the elastic slope under which one has collapsed. By default
          0.2, or 0 (no such rule) where the file marks its own collapses.'
        schema: {type: number, minimum: 0, exclusiveMaximum: 1}
      - name: lasting_slope
        in: query
        description: 'For curves: count a flat segment only if all later ones are flat too.'
        schema: {type: boolean}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FitReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Fit a lognormal collapse fragility to capacities, to a truncated IDA or to IDA curves.
      tags: [fragility]
      operationId: post_fragility_fit
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FitRequest'}
            example:
              capacities: [0.62, 0.71, 0.84, 0.93, 1.04, 1.08, 1.22, 1.34, 1.47, 1.76, 2.15]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: IDA curves, a list of capacities, or a saved reply that has `records`.
              - {$ref: '#/components/schemas/FitRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FitReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/spo2ida:
    get:
      summary: The 16%, 50% and 84% IDA curves of a backbone by SPO2IDA, with no dynamic analysis.
      tags: [fragility]
      operationId: get_fragility_spo2ida
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: period
        in: query
        description: The elastic period. [s]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 1.0
      - name: hardening
        in: query
        description: The slope after yield, over the elastic slope.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
        example: 0.02
      - name: capping_ductility
        in: query
        description: The ductility at the peak, where softening starts.
        schema: {type: number, minimum: 1, maximum: 1000.0}
        example: 3
      - name: softening
        in: query
        description: The size of the falling slope, over the elastic slope.
        schema: {type: number, minimum: 0, maximum: 1000}
        example: 0.3
      - name: residual
        in: query
        description: The strength left after softening, over the yield strength.
        schema: {type: number, minimum: 0, default: 0.0}
        example: 0.5
      - name: fracture_ductility
        in: query
        description: The ductility past which no strength is left.
        schema: {type: number, exclusiveMinimum: 1, maximum: 1000.0}
        example: 10
      - name: model
        in: query
        description: 'The loops: moderately pinched or peak-oriented.'
        schema:
          type: string
          enum: [pinching, clough]
          default: pinching
      - name: ductility
        in: query
        description: Where to give the curves; by default a grid for plotting.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Spo2idaReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The 16%, 50% and 84% IDA curves of a backbone by SPO2IDA, with no dynamic analysis.
      tags: [fragility]
      operationId: post_fragility_spo2ida
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Spo2idaRequest'}
            example: {period: 1.0, hardening: 0.02, capping_ductility: 3, softening: 0.3, residual: 0.5,
              fracture_ductility: 10}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Spo2idaReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/ida:
    get:
      summary: Scale each record until it first collapses an oscillator, and fit the fragility.
      tags: [fragility]
      operationId: get_fragility_ida
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: taxonomy
        in: query
        description: The name of the building or its class in `format=nrml` and `format=pelicun`.
        schema: {type: string}
      - name: curve_im
        in: query
        description: The intensities at which to give each curve; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: confidence
        in: query
        description: The level of the two-sided confidence bounds.
        schema: {type: number, minimum: 0.5, maximum: 0.999, default: 0.95}
      - name: resamples
        in: query
        description: The size of the bootstrap.
        schema: {type: integer, minimum: 100, maximum: 10000, default: 2000}
      - name: seed
        in: query
        description: Equal seeds give equal bounds.
        schema: {type: integer, minimum: 0, default: 0}
      - name: limit_names
        in: query
        description: A name for each limit state; LS1, LS2 and so on by default.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: threshold_beta
        in: query
        description: The lognormal dispersion of each limit state's threshold.
        schema: {type: number, minimum: 0, maximum: 2, default: 0.0}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: pinching
      - name: damping
        in: query
        description: Viscous damping, constant, as a fraction of critical.
        schema: {type: number, minimum: 0, maximum: 0.5, default: 0.05}
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: period
        in: query
        description: The elastic period. [s]
        schema: {type: number, exclusiveMinimum: 0}
        required: true
        example: 1.0
      - name: hardening
        in: query
        description: The slope after yield, over the elastic slope.
        schema: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
        example: 0.02
      - name: capping_ductility
        in: query
        description: The ductility at the peak, where softening starts.
        schema: {type: number, minimum: 1, maximum: 1000.0}
        example: 3
      - name: softening
        in: query
        description: The size of the falling slope, over the elastic slope.
        schema: {type: number, minimum: 0, maximum: 1000}
        example: 0.3
      - name: residual
        in: query
        description: The strength left after softening, over the yield strength.
        schema: {type: number, minimum: 0, default: 0.0}
        example: 0.5
      - name: fracture_ductility
        in: query
        description: The ductility past which no strength is left.
        schema: {type: number, exclusiveMinimum: 1, maximum: 1000.0}
        example: 10
      - name: cy
        in: query
        description: The yield force over the weight.
        schema: {type: number, minimum: 0.0001, maximum: 100}
        required: true
        example: 0.2
      - name: ductility_limits
        in: query
        description: The ductility at each limit state.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: im_max
        in: query
        description: The highest intensity to run. Records that survive it are censored. [g]
        schema: {type: number, exclusiveMinimum: 0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IdaReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Scale each record until it first collapses an oscillator, and fit the fragility.
      tags: [fragility]
      operationId: post_fragility_ida
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/IdaRequest'}
            example: {period: 1.0, hardening: 0.02, capping_ductility: 3, softening: 0.3, residual: 0.5,
              fracture_ductility: 10, cy: 0.2}
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/IdaRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IdaReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/p695:
    get:
      summary: The adjusted collapse margin ratio of FEMA P695, and whether it is acceptable.
      tags: [fragility]
      operationId: get_fragility_p695
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: median
        in: query
        description: 'S_CT: the intensity of the suite, scaled as a whole, at which half its records collapse.
          It is not the median of the records'' own intensities. [g]'
        schema: {type: number, exclusiveMinimum: 0, maximum: 100}
        required: true
        example: 1.77
      - name: period
        in: query
        description: The code period Cu·Ta. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 20}
        required: true
        example: 0.81
      - name: ductility
        in: query
        description: The period-based ductility μT.
        schema: {type: number, minimum: 1}
        required: true
        example: 6.5
      - name: sdc
        in: query
        description: The seismic design category.
        schema:
          type: string
          enum: [Dmax, Dmin, Cmax, Cmin, Bmax, Bmin]
        required: true
        example: Dmax
      - name: design_rating
        in: query
        description: The quality of the design requirements, from A (superior) to D (poor).
        schema:
          type: string
          enum: [A, B, C, D]
        required: true
        example: B
      - name: test_rating
        in: query
        description: The quality of the test data, from A (superior) to D (poor).
        schema:
          type: string
          enum: [A, B, C, D]
        required: true
        example: B
      - name: model_rating
        in: query
        description: The quality of the model, from A (superior) to D (poor).
        schema:
          type: string
          enum: [A, B, C, D]
        required: true
        example: B
      - name: record_set
        in: query
        description: The suite.
        schema:
          type: string
          enum: [far-field, near-field]
          default: far-field
      - name: three_dimensional
        in: query
        description: Whether pairs were applied to a 3D model.
        schema: {type: boolean, default: false}
      - name: other_acmrs
        in: query
        description: The ACMR of each other archetype in the performance group.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/P695Reply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The adjusted collapse margin ratio of FEMA P695, and whether it is acceptable.
      tags: [fragility]
      operationId: post_fragility_p695
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/P695Request'}
            example: {median: 1.77, period: 0.81, ductility: 6.5, sdc: Dmax, design_rating: B, test_rating: B,
              model_rating: B}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/P695Reply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/pushover:
    get:
      summary: Fragilities of a building from its pushover curve, through an equivalent oscillator.
      tags: [fragility]
      operationId: get_fragility_pushover
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: taxonomy
        in: query
        description: The name of the building or its class in `format=nrml` and `format=pelicun`.
        schema: {type: string}
      - name: curve_im
        in: query
        description: The intensities at which to give each curve; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: confidence
        in: query
        description: The level of the two-sided confidence bounds.
        schema: {type: number, minimum: 0.5, maximum: 0.999, default: 0.95}
      - name: resamples
        in: query
        description: The size of the bootstrap.
        schema: {type: integer, minimum: 100, maximum: 10000, default: 2000}
      - name: seed
        in: query
        description: Equal seeds give equal bounds.
        schema: {type: integer, minimum: 0, default: 0}
      - name: limit_names
        in: query
        description: A name for each limit state; LS1, LS2 and so on by default.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: threshold_beta
        in: query
        description: The lognormal dispersion of each limit state's threshold.
        schema: {type: number, minimum: 0, maximum: 2, default: 0.0}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
          default: pinching
      - name: damping
        in: query
        description: Viscous damping, constant, as a fraction of critical.
        schema: {type: number, minimum: 0, maximum: 0.5, default: 0.05}
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1, default: 0.5}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3.6, 3.2, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [2400, 2400, 2400, 1800]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: displacement
        in: query
        description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 0.06, 0.1, 0.24, 0.4, 0.55]
      - name: base_shear
        in: query
        description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 1500, 1900, 2100, 1500, 800]
      - name: x_column
        in: query
        description: The file's column of displacements, by its header or its number from 1.
        schema: {type: string}
      - name: y_column
        in: query
        description: The file's column of base shears; for recorders, the columns to sum.
        schema: {type: string}
      - name: case
        in: query
        description: The load case or the sheet, where the file holds several.
        schema: {type: string}
      - name: ultimate_displacement
        in: query
        description: 'Where the capacity ends, measured from the start of the push. [si: m, us: in, tonf:
          m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: method
        in: query
        description: '`ida` runs the records. `spo2ida` approximates that by regression.'
        schema:
          type: string
          enum: [ida, spo2ida]
          default: ida
      - name: mode_shape
        in: query
        description: The first mode (by default proportional to elevation), at any scale, lowest floor
          first.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: period
        in: query
        description: The first period from modal analysis, as a check. [s]
        schema: {type: number, exclusiveMinimum: 0}
      - name: drift_limits
        in: query
        description: The storey drift ratio at each limit state.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
        example: [0.01, 0.025]
      - name: roof_drift_limits
        in: query
        description: Or the roof displacement over the height, at each.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
      - name: displacement_limits
        in: query
        description: 'Or the roof displacement at each. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: drift_factor
        in: query
        description: 'For `drift_limits`: the largest storey drift ratio over the roof''s.'
        schema: {type: number, minimum: 1, maximum: 50}
      - name: storey_drifts
        in: query
        description: Or the largest storey drift ratio at each step of the push.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: storey_drift_displacements
        in: query
        description: 'The roof displacement at each of those, from the start of the push; by default that
          of each step in `displacement`. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: model_beta
        in: query
        description: A dispersion to add for uncertainty in the model.
        schema: {type: number, minimum: 0, maximum: 2, default: 0.0}
      - name: higher_mode_beta
        in: query
        description: A dispersion to add for higher modes.
        schema: {type: number, minimum: 0, maximum: 2, default: 0.0}
      - name: higher_periods
        in: query
        description: Or the second period, and perhaps the third, to work that out from the records. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0.001}
      - name: second_mode_shape
        in: query
        description: The second mode, at any scale, lowest floor first.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: third_mode_shape
        in: query
        description: The third mode, at any scale, lowest floor first.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PushoverFragilityReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Fragilities of a building from its pushover curve, through an equivalent oscillator.
      tags: [fragility]
      operationId: post_fragility_pushover
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PushoverFragilityRequest'}
            example:
              displacement: [0, 0.06, 0.1, 0.24, 0.4, 0.55]
              base_shear: [0, 1500, 1900, 2100, 1500, 800]
              heights: [3.6, 3.2, 3.2, 3.2]
              weights: [2400, 2400, 2400, 1800]
              drift_limits: [0.01, 0.025]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files. Or: A storey table, with heights or elevations and weights or masses.
                      Or: Acceleration records, one or several, or a zip of them.'
                  curve:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  motion:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/PushoverFragilityRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PushoverFragilityReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/risk:
    get:
      summary: Integrate a fragility over a hazard curve of the same intensity.
      tags: [fragility]
      operationId: get_fragility_risk
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: median
        in: query
        description: The median of the fragility. [g]
        schema: {type: number, exclusiveMinimum: 0}
        example: 1.1
      - name: beta
        in: query
        description: Its dispersion.
        schema: {type: number, minimum: 0, maximum: 5.0}
        example: 0.5
      - name: fragility_im
        in: query
        description: 'For a fragility of another shape: rising intensities. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: fragility_probability
        in: query
        description: Its value at each.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 1}
      - name: im_period
        in: query
        description: The period of the intensity, or 0 for PGA. The exports need it. [s]
        schema: {type: number, minimum: 0}
      - name: hazard_im
        in: query
        description: The intensities of the hazard curve, rising. [g]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
        example: [0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2]
      - name: hazard_rate
        in: query
        description: The annual rate of exceeding each. [1/yr]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
        example: [0.05, 0.02, 0.006, 0.0014, 0.00022, 2.0e-05, 1.0e-06]
      - name: hazard_probability
        in: query
        description: Or the chance of exceeding each in `investigation_time`.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 1}
      - name: investigation_time
        in: query
        description: The years to which a hazard's probabilities refer.
        schema: {type: number, exclusiveMinimum: 0}
      - name: hazard_period
        in: query
        description: The period of the hazard, or 0 for PGA. [s]
        schema: {type: number, minimum: 0}
      - name: hazard_site
        in: query
        description: The site in a file of several, by name or by number from 1.
        schema: {type: string}
      - name: im_column
        in: query
        description: The file's column of intensities, by name or by number from 1.
        schema: {type: string}
      - name: rate_column
        in: query
        description: Its column of rates, probabilities or return periods.
        schema: {type: string}
      - name: k0
        in: query
        description: Or the hazard as k0·exp(−k1·ln s − k2·ln² s), with s in g.
        schema: {type: number, exclusiveMinimum: 0}
      - name: k1
        in: query
        description: Its slope at 1 g.
        schema: {type: number, exclusiveMinimum: 0, maximum: 20}
      - name: k2
        in: query
        description: Its curvature; 0 if not given.
        schema: {type: number, minimum: 0, maximum: 20}
      - name: years
        in: query
        description: The span of `probability`.
        schema: {type: number, exclusiveMinimum: 0, default: 50.0}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RiskReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Integrate a fragility over a hazard curve of the same intensity.
      tags: [fragility]
      operationId: post_fragility_risk
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RiskRequest'}
            example:
              median: 1.1
              beta: 0.5
              hazard_im: [0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2]
              hazard_rate: [0.05, 0.02, 0.006, 0.0014, 0.00022, 2.0e-05, 1.0e-06]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A hazard curve: two columns, or a CSV from OpenQuake or the USGS.'
              - {$ref: '#/components/schemas/RiskRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RiskReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/states:
    get:
      summary: The chance of each damage state under lognormal fragilities, or those in another format.
      tags: [fragility]
      operationId: get_fragility_states
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: taxonomy
        in: query
        description: The name of the building or its class in `format=nrml` and `format=pelicun`.
        schema: {type: string}
      - name: medians
        in: query
        description: The median of each limit state, mildest first. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        required: true
        example: [0.3, 0.6, 1.1]
      - name: betas
        in: query
        description: The dispersion of each.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 5.0}
        required: true
        example: [0.4, 0.4, 0.45]
      - name: limit_names
        in: query
        description: A name for each; LS1, LS2 and so on by default.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: im
        in: query
        description: The intensities; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [0.5]
      - name: im_period
        in: query
        description: The period of the intensity, or 0 for PGA. The exports need it. [s]
        schema: {type: number, minimum: 0}
        example: 1
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StatesReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: The chance of each damage state under lognormal fragilities, or those in another format.
      tags: [fragility]
      operationId: post_fragility_states
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/StatesRequest'}
            example:
              medians: [0.3, 0.6, 1.1]
              betas: [0.4, 0.4, 0.45]
              im: [0.5]
              im_period: 1
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StatesReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/fragility/stripes:
    get:
      summary: Fit a lognormal fragility to a multiple-stripe analysis, by maximum likelihood.
      tags: [fragility]
      operationId: get_fragility_stripes
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: taxonomy
        in: query
        description: The name of the building or its class in `format=nrml` and `format=pelicun`.
        schema: {type: string}
      - name: curve_im
        in: query
        description: The intensities at which to give each curve; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: confidence
        in: query
        description: The level of the two-sided confidence bounds.
        schema: {type: number, minimum: 0.5, maximum: 0.999, default: 0.95}
      - name: resamples
        in: query
        description: The size of the bootstrap.
        schema: {type: integer, minimum: 100, maximum: 10000, default: 2000}
      - name: seed
        in: query
        description: Equal seeds give equal bounds.
        schema: {type: integer, minimum: 0, default: 0}
      - name: im
        in: query
        description: The intensity of each stripe. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [0.4, 0.8, 1.2, 1.6, 2.4]
      - name: analyses
        in: query
        description: The number of analyses in each stripe, or one number for all.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
        example: [30]
      - name: exceedances
        in: query
        description: How many of them collapsed, or passed the limit.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
        example: [0, 5, 14, 21, 28]
      - name: im_period
        in: query
        description: The period of the intensity, or 0 for PGA. The exports need it. [s]
        schema: {type: number, minimum: 0}
      - name: im_column
        in: query
        description: The file's column of intensities, by name or by number from 1.
        schema: {type: string}
      - name: analyses_column
        in: query
        description: Its column of analyses.
        schema: {type: string}
      - name: exceedances_column
        in: query
        description: Its column of exceedances.
        schema: {type: string}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StripesReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Fit a lognormal fragility to a multiple-stripe analysis, by maximum likelihood.
      tags: [fragility]
      operationId: post_fragility_stripes
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/StripesRequest'}
            example:
              im: [0.4, 0.8, 1.2, 1.6, 2.4]
              analyses: [30]
              exceedances: [0, 5, 14, 21, 28]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A table with a row for each stripe: intensity, analyses, exceedances.'
              - {$ref: '#/components/schemas/StripesRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StripesReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/assessments:
    get:
      summary: Seismic assessment of a building from its pushover curve.
      description: 'Loads, R, target displacement, fragility, collapse margin and risk. Each stage is
        the whole

        reply of its own route. One that lacks its inputs is left out, with a warning that says what

        to send.'
      tags: [assessments]
      operationId: get_assessments
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: code
        in: query
        description: The code of the loads and of the spectrum.
        schema:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
        example: asce7-22
      - name: system
        in: query
        description: The lateral system, from /v1/codes/{code}/systems.
        schema: {type: string}
        example: steel-smf
      - name: a
        in: query
        description: 'For iran-2800-4. The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones
          1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: soil
        in: query
        description: For iran-2800-4. The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
      - name: importance
        in: query
        description: For iran-2800-4 and ec8-2004. The importance factor, not the group or class.
        schema: {type: number}
      - name: infill
        in: query
        description: For iran-2800-4. Whether infill walls restrain a moment frame.
        schema: {type: boolean}
      - name: sds
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at short periods, used
          as given. [g]
        schema: {type: number}
        example: 1.0
      - name: sd1
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at 1 s, used as given.
          [g]
        schema: {type: number}
        example: 0.6
      - name: s1
        in: query
        description: For asce7-16 and asce7-22. The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number}
        example: 0.6
      - name: tl
        in: query
        description: For asce7-16 and asce7-22. The long-period transition period; 8 s if not given. [s]
        schema: {type: number}
      - name: risk_category
        in: query
        description: For asce7-16 and asce7-22. The risk category; II if not given.
        schema: {type: string}
      - name: ss
        in: query
        description: For asce7-16. The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: site_class
        in: query
        description: For asce7-16 and asce7-22. The site class. B-estimated is rock that was not measured;
          D-default is unknown soil.
        schema: {type: string}
        example: D
      - name: spectrum_periods
        in: query
        description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: ag
        in: query
        description: For ec8-2004. The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
      - name: ground_type
        in: query
        description: For ec8-2004. The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
      - name: spectrum_type
        in: query
        description: For ec8-2004. 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2}
      - name: soil_factor
        in: query
        description: For ec8-2004. S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: For ec8-2004. TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: Where the plateau ends, for the Rμ relations; the site's if absent. For ec8-2004,
          also TC from a national annex. [s]
        schema: {type: number}
      - name: td
        in: query
        description: Where constant displacement begins, for `riddell-newmark`. For ec8-2004, also TD
          from a national annex. [s]
        schema: {type: number}
      - name: heights
        in: query
        description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [4, 3.2, 3.2, 3.2, 3.2, 3.2]
      - name: weights
        in: query
        description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip, tonf:
          tonf]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
        example: [3150, 3000, 3000, 3000, 3000, 2400]
      - name: storey_order
        in: query
        description: The order of a storey table's rows, where its names or elevations do not show it.
        schema:
          type: string
          enum: [bottom-first, top-first]
      - name: displacement
        in: query
        description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
      - name: base_shear
        in: query
        description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        explode: false
        schema:
          type: array
          items: {type: number}
        example: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
      - name: x_column
        in: query
        description: The file's column of displacements, by its header or its number from 1.
        schema: {type: string}
      - name: y_column
        in: query
        description: The file's column of base shears; for recorders, the columns to sum.
        schema: {type: string}
      - name: case
        in: query
        description: The load case or the sheet, where the file holds several.
        schema: {type: string}
      - name: ultimate_displacement
        in: query
        description: 'Where the capacity ends, measured from the start of the push. [si: m, us: in, tonf:
          m]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: target_method
        in: query
        description: The standard for the target displacement.
        schema:
          type: string
          enum: [asce41, fema-356, n2]
          default: asce41
      - name: period
        in: query
        description: The first period from modal analysis. If absent, the loads take the code's formula,
          and the other stages the period that the curve and the weights give. [s]
        schema: {type: number}
      - name: mode_shape
        in: query
        description: The first mode, at any scale, lowest floor first.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: cm
        in: query
        description: The effective mass factor; not for `n2`.
        schema: {type: number, exclusiveMinimum: 0, maximum: 1}
      - name: degradation
        in: query
        description: 'For `fema-356`: the performance level that sets C2, if the system degrades.'
        schema:
          type: string
          enum: [immediate-occupancy, life-safety, collapse-prevention]
      - name: iterate
        in: query
        description: Fit the idealization up to the target. If false, up to the ultimate displacement.
        schema: {type: boolean}
      - name: r
        in: query
        description: The response modification factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: cd
        in: query
        description: The deflection amplification factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: omega0
        in: query
        description: The overstrength factor, likewise.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: torsion_ratios
        in: query
        description: The largest displacement at an edge over the mean of both edges, for all floors or
          for each, from an analysis with unamplified accidental torsion.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
      - name: irregularities
        in: query
        description: The irregularities of the building; none if not given.
        explode: false
        schema:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
      - name: plan_widths
        in: query
        description: 'For accidental torsion: the plan dimension across the force, for all floors or for
          each. [si: m, us: ft, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
      - name: load_direction
        in: query
        description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        schema:
          type: string
          enum: [x, y]
      - name: cap_sds
        in: query
        description: Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy
          is 1.
        schema: {type: boolean}
      - name: cs_method
        in: query
        description: 'The method of 12.8.1.1: 1 reads the multi-period spectrum, 2 uses SDS and SD1.'
        schema: {type: integer, minimum: 1, maximum: 2}
      - name: ductility_class
        in: query
        description: In place of the class that the system implies.
        schema:
          type: string
          enum: [DCL, DCM, DCH]
      - name: q
        in: query
        description: The behaviour factor, in place of the system's.
        schema: {type: number, minimum: 1, maximum: 20}
      - name: au_a1
        in: query
        description: αu/α1, in place of the code's default.
        schema: {type: number, minimum: 1, maximum: 1.6}
      - name: wall_aspect_ratio
        in: query
        description: 'α0: the sum of the walls'' heights over the sum of their lengths. Slender if not
          given.'
        schema: {type: number, exclusiveMinimum: 0}
      - name: lower_bound_factor
        in: query
        description: 'β: the design spectrum stays above β ag.'
        schema: {type: number, minimum: 0, maximum: 1}
      - name: frame_offset_ratio
        in: query
        description: 'x / Le, for `torsion_factor`: a frame''s distance from the centre of mass over that
          between the outermost frames.'
        schema: {type: number, minimum: 0, maximum: 1}
      - name: planar_model
        in: query
        description: Whether each direction has its own planar model; false if not given.
        schema: {type: boolean}
      - name: curve_im
        in: query
        description: The intensities at which to give each curve; by default a grid for plotting. [g]
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: confidence
        in: query
        description: The level of the two-sided confidence bounds.
        schema: {type: number, minimum: 0.5, maximum: 0.999}
      - name: resamples
        in: query
        description: The size of the bootstrap.
        schema: {type: integer, minimum: 100, maximum: 10000}
      - name: seed
        in: query
        description: Equal seeds give equal bounds.
        schema: {type: integer, minimum: 0}
      - name: limit_names
        in: query
        description: A name for each limit state; LS1, LS2 and so on by default.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: threshold_beta
        in: query
        description: The lognormal dispersion of each limit state's threshold.
        schema: {type: number, minimum: 0, maximum: 2}
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: model
        in: query
        description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        schema:
          type: string
          enum: [bilinear, clough, pinching, flag]
      - name: damping
        in: query
        description: Viscous damping, constant, as a fraction of critical.
        schema: {type: number, minimum: 0, maximum: 0.5}
      - name: pinch_x
        in: query
        description: 'For `pinching`: where reloading stiffens, as a share of the displacement.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1}
      - name: pinch_y
        in: query
        description: 'For `pinching`: the force there, as a share of the force at the furthest point.'
        schema: {type: number, exclusiveMinimum: 0, maximum: 1}
      - name: flag_beta
        in: query
        description: 'For `flag`: the height of the flag, as a share of the yield force.'
        schema: {type: number, minimum: 0, maximum: 1}
      - name: fragility_method
        in: query
        description: '`ida` runs the records. `spo2ida` approximates that by regression.'
        schema:
          type: string
          enum: [ida, spo2ida]
          default: ida
      - name: drift_limits
        in: query
        description: The storey drift ratio at each limit state.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
      - name: roof_drift_limits
        in: query
        description: Or the roof displacement over the height, at each.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
      - name: displacement_limits
        in: query
        description: 'Or the roof displacement at each. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: drift_factor
        in: query
        description: 'For `drift_limits`: the largest storey drift ratio over the roof''s.'
        schema: {type: number, minimum: 1, maximum: 50}
      - name: storey_drifts
        in: query
        description: Or the largest storey drift ratio at each step of the push.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: storey_drift_displacements
        in: query
        description: 'The roof displacement at each of those, from the start of the push; by default that
          of each step in `displacement`. [si: m, us: in, tonf: m]'
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: model_beta
        in: query
        description: A dispersion to add for uncertainty in the model.
        schema: {type: number, minimum: 0, maximum: 2}
      - name: higher_mode_beta
        in: query
        description: A dispersion to add for higher modes.
        schema: {type: number, minimum: 0, maximum: 2}
      - name: higher_periods
        in: query
        description: Or the second period, and perhaps the third, to work that out from the records. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0.001}
      - name: second_mode_shape
        in: query
        description: The second mode, at any scale, lowest floor first.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: third_mode_shape
        in: query
        description: The third mode, at any scale, lowest floor first.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: relation
        in: query
        description: Gives Rμ from the ductility and the period. `records` computes it from the motion.
        schema:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark, records]
      - name: relation_soil
        in: query
        description: 'For `miranda`: the ground.'
        schema:
          type: string
          enum: [rock, alluvium, soft]
      - name: tg
        in: query
        description: 'For `miranda` on soft soil: the predominant period of the motion. [s]'
        schema: {type: number, minimum: 0.0001, maximum: 1000.0}
      - name: hardening
        in: query
        description: 'For `nassar-krawinkler` and `records`: the post-yield over the elastic stiffness.
          If absent, that of the idealized curve, or 0 where there is no curve.'
        schema: {type: number, minimum: 0, maximum: 0.9}
      - name: idealization
        in: query
        description: How the two lines are fitted.
        schema:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
      - name: first_yield_shear
        in: query
        description: 'The base shear at the first hinge. [si: kN, us: kip, tonf: tonf]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: design_shear
        in: query
        description: 'The design base shear for R; that of the loads if absent. [si: kN, us: kip, tonf:
          tonf]'
        schema: {type: number, exclusiveMinimum: 0}
      - name: frame_lines
        in: query
        description: Lines of seismic framing, for ATC-19's redundancy factor.
        schema: {type: integer, minimum: 2}
      - name: asd_factor
        in: query
        description: 'Uang''s Y: 1 for strength design, about 1.4 for allowable stress design.'
        schema: {type: number, minimum: 1, maximum: 2}
      - name: assumed_r
        in: query
        description: The R that the frame was designed with.
        schema: {type: number, exclusiveMinimum: 0}
      - name: sdc
        in: query
        description: The seismic design category.
        schema:
          type: string
          enum: [Dmax, Dmin, Cmax, Cmin, Bmax, Bmin]
      - name: design_rating
        in: query
        description: The quality of the design requirements, from A (superior) to D (poor).
        schema:
          type: string
          enum: [A, B, C, D]
      - name: test_rating
        in: query
        description: The quality of the test data, from A (superior) to D (poor).
        schema:
          type: string
          enum: [A, B, C, D]
      - name: model_rating
        in: query
        description: The quality of the model, from A (superior) to D (poor).
        schema:
          type: string
          enum: [A, B, C, D]
      - name: record_set
        in: query
        description: The suite of the collapse margin; `far-field` if absent.
        schema:
          type: string
          enum: [far-field, near-field]
      - name: other_acmrs
        in: query
        description: The ACMR of each other archetype in the performance group.
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0}
      - name: hazard_im
        in: query
        description: The intensities of the hazard curve, rising. [g]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: hazard_rate
        in: query
        description: The annual rate of exceeding each. [1/yr]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0}
      - name: hazard_probability
        in: query
        description: Or the chance of exceeding each in `investigation_time`.
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 1}
      - name: investigation_time
        in: query
        description: The years to which a hazard's probabilities refer.
        schema: {type: number, exclusiveMinimum: 0}
      - name: hazard_period
        in: query
        description: The period of the hazard, or 0 for PGA. [s]
        schema: {type: number, minimum: 0}
      - name: hazard_site
        in: query
        description: The site in a file of several, by name or by number from 1.
        schema: {type: string}
      - name: im_column
        in: query
        description: The file's column of intensities, by name or by number from 1.
        schema: {type: string}
      - name: rate_column
        in: query
        description: Its column of rates, probabilities or return periods.
        schema: {type: string}
      - name: k0
        in: query
        description: Or the hazard as k0·exp(−k1·ln s − k2·ln² s), with s in g.
        schema: {type: number, exclusiveMinimum: 0}
      - name: k1
        in: query
        description: Its slope at 1 g.
        schema: {type: number, exclusiveMinimum: 0, maximum: 20}
      - name: k2
        in: query
        description: Its curvature; 0 if not given.
        schema: {type: number, minimum: 0, maximum: 20}
      - name: years
        in: query
        description: The span of `probability`.
        schema: {type: number, exclusiveMinimum: 0}
      - name: code_period
        in: query
        description: The period of the collapse margin; Cu·Ta from the loads if absent. [s]
        schema: {type: number, minimum: 0.25, maximum: 20}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AssessmentReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: Seismic assessment of a building from its pushover curve.
      description: 'Loads, R, target displacement, fragility, collapse margin and risk. Each stage is
        the whole

        reply of its own route. One that lacks its inputs is left out, with a warning that says what

        to send.'
      tags: [assessments]
      operationId: post_assessments
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AssessmentRequest'}
            example:
              code: asce7-22
              sds: 1.0
              sd1: 0.6
              s1: 0.6
              site_class: D
              system: steel-smf
              heights: [4, 3.2, 3.2, 3.2, 3.2, 3.2]
              weights: [3150, 3000, 3000, 3000, 3000, 2400]
              displacement: [0, 0.068, 0.093, 0.132, 0.256, 0.384, 0.536, 0.64]
              base_shear: [0, 3210, 3935, 4330, 4716, 4880, 3905, 3010]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files. Or: A storey table, with heights or elevations and weights or masses.
                      Or: For ASCE 7, a saved reply of the USGS design-maps service. Or: Acceleration
                      records, one or several, or a zip of them. Or: A hazard curve: two columns, or a
                      CSV from OpenQuake or the USGS.'
                  curve:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A pushover curve: a table, an ETABS or SAP2000 export, or two OpenSees
                      recorder files.'
                  storeys:
                    type: array
                    items: {type: string, format: binary}
                    description: A storey table, with heights or elevations and weights or masses.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
                  motion:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
                  hazard:
                    type: array
                    items: {type: string, format: binary}
                    description: 'A hazard curve: two columns, or a CSV from OpenQuake or the USGS.'
              - {$ref: '#/components/schemas/AssessmentRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AssessmentReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/frames/history:
    post:
      summary: Peak and residual storey drifts, floor accelerations and base shear under each record.
      tags: [frames]
      operationId: post_frames_history
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FrameHistoryRequest'}
            example:
              frame:
                heights: [3.2, 3.2]
                bays: [5]
                weights: [500, 400]
                columns: [BOX240x15]
                beams: [IPE330, IPE270]
                fy: 240
                beam_loads: [30, 24]
              acceleration: [0, 0.2, 0.3, 0.1, -0.2, -0.3, -0.1, 0.1, 0]
              dt: 0.1
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'The frame as JSON, or a saved reply that has it. Or: A saved reply of
                      /v1/design/cable, brbf or spsw. Or: Acceleration records, one or several, or a zip
                      of them.'
                  frame:
                    type: array
                    items: {type: string, format: binary}
                    description: The frame as JSON, or a saved reply that has it.
                  bracing:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved reply of /v1/design/cable, brbf or spsw.
                  motion:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/FrameHistoryRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: This route always starts a job, whose `result_url` gives this result. The route
            itself answers 200 only to refuse in plain text, with `errors=text`.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FrameHistoryReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/frames/pushover:
    post:
      summary: The pushover curve of a frame, its hinges in order, and the curve of each storey.
      tags: [frames]
      operationId: post_frames_pushover
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FramePushoverRequest'}
            example:
              frame:
                heights: [3.2, 3.2]
                bays: [5]
                weights: [500, 400]
                columns: [BOX240x15]
                beams: [IPE330, IPE270]
                fy: 240
                beam_loads: [30, 24]
              roof_drift: 0.04
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'The frame as JSON, or a saved reply that has it. Or: A saved reply of
                      /v1/design/cable, brbf or spsw.'
                  frame:
                    type: array
                    items: {type: string, format: binary}
                    description: The frame as JSON, or a saved reply that has it.
                  bracing:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved reply of /v1/design/cable, brbf or spsw.
              - {$ref: '#/components/schemas/FramePushoverRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: This route always starts a job, whose `result_url` gives this result. The route
            itself answers 200 only to refuse in plain text, with `errors=text`.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FramePushoverReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/frames/ida:
    post:
      summary: Scale each record until it collapses the frame, and fit the fragilities.
      tags: [frames]
      operationId: post_frames_ida
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FrameIdaRequest'}
            example:
              frame:
                heights: [3.2, 3.2]
                bays: [5]
                weights: [500, 400]
                columns: [BOX240x15]
                beams: [IPE330, IPE270]
                fy: 240
                beam_loads: [30, 24]
              runs: 4
              tolerance: 0.3
              im_period: 0.9
              acceleration: [0, 0.2, 0.3, 0.1, -0.2, -0.3, -0.1, 0.1, 0]
              dt: 0.1
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'The frame as JSON, or a saved reply that has it. Or: A saved reply of
                      /v1/design/cable, brbf or spsw. Or: Acceleration records, one or several, or a zip
                      of them.'
                  frame:
                    type: array
                    items: {type: string, format: binary}
                    description: The frame as JSON, or a saved reply that has it.
                  bracing:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved reply of /v1/design/cable, brbf or spsw.
                  motion:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
              - {$ref: '#/components/schemas/FrameIdaRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: This route always starts a job, whose `result_url` gives this result. The route
            itself answers 200 only to refuse in plain text, with `errors=text`.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FrameIdaReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/frames/modal:
    post:
      summary: The periods and shapes of the elastic frame under gravity.
      tags: [frames]
      operationId: post_frames_modal
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FrameModalRequest'}
            example:
              frame:
                heights: [3.2, 3.2]
                bays: [5]
                weights: [500, 400]
                columns: [BOX240x15]
                beams: [IPE330, IPE270]
                fy: 240
                beam_loads: [30, 24]
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'The frame as JSON, or a saved reply that has it. Or: A saved reply of
                      /v1/design/cable, brbf or spsw.'
                  frame:
                    type: array
                    items: {type: string, format: binary}
                    description: The frame as JSON, or a saved reply that has it.
                  bracing:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved reply of /v1/design/cable, brbf or spsw.
              - {$ref: '#/components/schemas/FrameModalRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FrameModalReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/frames/r-iteration:
    post:
      summary: Size a steel frame for an R, push it, and size it again for the R found, until they agree.
      tags: [frames]
      operationId: post_frames_r_iteration
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RIterationRequest'}
            example:
              frame:
                heights: [3.2, 3.2]
                bays: [5]
                weights: [500, 400]
                columns: [BOX240x15]
                beams: [IPE330, IPE270]
                fy: 240
                beam_loads: [30, 24]
              code: iran-2800-4
              a: 0.3
              soil: III
              system: steel-imf
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'The frame as JSON, or a saved reply that has it. Or: A saved reply of
                      /v1/design/cable, brbf or spsw. Or: For ASCE 7, a saved reply of the USGS design-maps
                      service.'
                  frame:
                    type: array
                    items: {type: string, format: binary}
                    description: The frame as JSON, or a saved reply that has it.
                  bracing:
                    type: array
                    items: {type: string, format: binary}
                    description: A saved reply of /v1/design/cable, brbf or spsw.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/RIterationRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: This route always starts a job, whose `result_url` gives this result. The route
            itself answers 200 only to refuse in plain text, with `errors=text`.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RIterationReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/records:
    get:
      summary: The built-in sets, and the metadata of their records.
      tags: [built-in records]
      operationId: get_records
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Catalog'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/records/{record_id}:
    get:
      summary: One built-in record, with its samples.
      tags: [built-in records]
      operationId: get_record
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BuiltInRecord'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    parameters:
    - name: record_id
      in: path
      example: p695-ff01-1
      required: true
      schema: {type: string, minLength: 1}
  /v1/records/scale:
    get:
      summary: A factor for each pair of records, such that the suite meets the code's rule.
      tags: [scaling]
      operationId: get_records_scale
      parameters:
      - name: units
        in: query
        description: The system of units of the request and the reply.
        schema:
          type: string
          enum: [si, us, tonf]
          default: si
      - name: a
        in: query
        description: 'For iran-2800-4. The design base acceleration A: 0.35, 0.3, 0.25 or 0.2 in zones
          1 to 4. [g]'
        schema: {type: number, exclusiveMinimum: 0}
        example: 0.35
      - name: soil
        in: query
        description: For iran-2800-4. The soil type, I to IV.
        schema:
          type: string
          enum: [I, II, III, IV]
        example: II
      - name: importance
        in: query
        description: For iran-2800-4 and ec8-2004. The importance factor, not the group or class.
        schema: {type: number}
      - name: infill
        in: query
        description: For iran-2800-4. Whether infill walls restrain a moment frame.
        schema: {type: boolean}
      - name: sds
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at short periods, used
          as given. [g]
        schema: {type: number}
      - name: sd1
        in: query
        description: For asce7-16 and asce7-22. The design spectral acceleration at 1 s, used as given.
          [g]
        schema: {type: number}
      - name: s1
        in: query
        description: For asce7-16 and asce7-22. The mapped MCER spectral acceleration at 1 s. [g]
        schema: {type: number}
      - name: tl
        in: query
        description: For asce7-16 and asce7-22. The long-period transition period; 8 s if not given. [s]
        schema: {type: number}
      - name: risk_category
        in: query
        description: For asce7-16 and asce7-22. The risk category; II if not given.
        schema: {type: string}
      - name: ss
        in: query
        description: For asce7-16. The mapped MCER spectral acceleration at short periods. [g]
        schema: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: site_class
        in: query
        description: For asce7-16 and asce7-22. The site class. B-estimated is rock that was not measured;
          D-default is unknown soil.
        schema: {type: string}
      - name: spectrum_periods
        in: query
        description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        explode: false
        schema:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
      - name: spectrum_sa
        in: query
        description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        explode: false
        schema:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
      - name: ag
        in: query
        description: For ec8-2004. The reference peak ground acceleration on rock, agR. [g]
        schema: {type: number, exclusiveMinimum: 0}
      - name: ground_type
        in: query
        description: For ec8-2004. The ground type, A to E.
        schema:
          type: string
          enum: [A, B, C, D, E]
      - name: spectrum_type
        in: query
        description: For ec8-2004. 1, or 2 where earthquakes up to Ms 5.5 govern.
        schema: {type: integer, minimum: 1, maximum: 2}
      - name: soil_factor
        in: query
        description: For ec8-2004. S, from a national annex.
        schema: {type: number, minimum: 0.5, maximum: 5}
      - name: tb
        in: query
        description: For ec8-2004. TB, the start of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: tc
        in: query
        description: For ec8-2004. TC, the end of the plateau, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: td
        in: query
        description: For ec8-2004. TD, the start of constant displacement, from a national annex. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
      - name: code
        in: query
        description: The code whose spectrum applies.
        schema:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
        required: true
        example: iran-2800-4
      - name: records
        in: query
        description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
          p695-near-no-pulse.'
        explode: false
        schema:
          type: array
          items: {type: string}
        example: [p695-ff01, p695-ff02, p695-ff03]
      - name: component
        in: query
        description: Which component of each built-in pair.
        schema:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          default: both
      - name: normalized
        in: query
        description: Apply FEMA P695's normalization to built-in records.
        schema: {type: boolean, default: false}
      - name: acceleration
        in: query
        description: The samples of one record, in `acceleration_unit`.
        explode: false
        schema:
          type: array
          items: {type: number}
      - name: dt
        in: query
        description: The time step of `acceleration`, or of a file that states none. [s]
        schema: {type: number, minimum: 1.0e-05, maximum: 1.0}
      - name: acceleration_unit
        in: query
        description: The unit of `acceleration` (g if not given), or of a file that states none.
        schema:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
      - name: pairs
        in: query
        description: Record names, two by two, where the files do not show their pairs.
        explode: false
        schema:
          type: array
          items: {type: string}
      - name: period
        in: query
        description: The building's fundamental period. [s]
        schema: {type: number, minimum: 0.01, maximum: 20}
        required: true
        example: 0.8
      - name: min_period
        in: query
        description: The start of the range, in place of the code's. [s]
        schema: {type: number, minimum: 0.002}
      - name: max_period
        in: query
        description: The end of the range, in place of the code's. [s]
        schema: {type: number, exclusiveMinimum: 0, maximum: 40}
      - name: minimum_ratio
        in: query
        description: The share of the target that the mean must reach at every period; the code's 0.9
          if not given.
        schema: {type: number, minimum: 0.5, maximum: 2}
      - name: histories
        in: query
        description: Also give the scaled records. The formats of analysis programs imply it; false otherwise.
        schema: {type: boolean}
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScaleReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    post:
      summary: A factor for each pair of records, such that the suite meets the code's rule.
      tags: [scaling]
      operationId: post_records_scale
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      - {$ref: '#/components/parameters/Prefer'}
      - {$ref: '#/components/parameters/Idempotency-Key'}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ScaleRequest'}
            example:
              records: [p695-ff01, p695-ff02, p695-ff03]
              code: iran-2800-4
              a: 0.35
              soil: II
              period: 0.8
          multipart/form-data:
            schema:
              allOf:
              - type: object
                properties:
                  file:
                    type: array
                    items: {type: string, format: binary}
                    description: 'Acceleration records, one or several, or a zip of them. Or: For ASCE
                      7, a saved reply of the USGS design-maps service.'
                  motion:
                    type: array
                    items: {type: string, format: binary}
                    description: Acceleration records, one or several, or a zip of them.
                  site:
                    type: array
                    items: {type: string, format: binary}
                    description: For ASCE 7, a saved reply of the USGS design-maps service.
              - {$ref: '#/components/schemas/ScaleRequest'}
          application/octet-stream:
            schema: {type: string, format: binary, description: 'The file. The fields go in the query,
                as for GET.'}
      responses:
        '200':
          description: The result. With `field` or `errors=text`, plain text.
          headers:
            Larzeh-Warnings: {$ref: '#/components/headers/Larzeh-Warnings'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ScaleReply'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
            application/zip:
              schema: {type: string}
        '202': {$ref: '#/components/responses/Accepted'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/limits:
    get:
      summary: The limits that every request is checked against before its work starts.
      tags: [limits]
      operationId: get_limits
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Limits'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /workbook.xlsx:
    get:
      summary: Loads, a design spectrum and R as live formulas, with this service's address filled in.
      tags: [workbook]
      operationId: get_workbook
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/jobs/{id}:
    get:
      summary: How a job is going.
      tags: [jobs]
      operationId: get_job
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    parameters:
    - name: id
      in: path
      example: '00000000000000000000000000000000'
      required: true
      schema: {type: string, minLength: 1}
    delete:
      summary: Cancel a job and stop its running tasks. One that has ended stays as it is.
      tags: [jobs]
      operationId: cancel_job
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /v1/jobs/{id}/result:
    get:
      summary: The reply that a direct request would have had, in any of its shapes; 409 until it exists.
      tags: [jobs]
      operationId: get_job_result
      parameters:
      - {$ref: '#/components/parameters/format'}
      - {$ref: '#/components/parameters/field'}
      - {$ref: '#/components/parameters/decimal'}
      - {$ref: '#/components/parameters/errors'}
      - {$ref: '#/components/parameters/refresh'}
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {type: object}
            text/plain:
              schema: {type: string}
            text/csv:
              schema: {type: string}
            application/xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            image/png:
              schema: {type: string}
            text/html:
              schema: {type: string}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
    parameters:
    - name: id
      in: path
      example: '00000000000000000000000000000000'
      required: true
      schema: {type: string, minLength: 1}
  /healthz:
    get:
      summary: Whether the process answers.
      tags: [operations]
      operationId: get_health
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Status'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /readyz:
    get:
      summary: Whether the kernels are compiled and the built-in records loaded; 503 until they are.
      tags: [operations]
      operationId: get_readiness
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Status'}
        4XX: {$ref: '#/components/responses/Problem'}
        '503': {$ref: '#/components/responses/Busy'}
  /metrics:
    get:
      summary: Prometheus metrics, summed over the workers.
      tags: [operations]
      operationId: get_metrics
      responses:
        '200':
          description: OK
          content:
            text/plain:
              schema: {type: string}
tags:
- {name: codes, description: The building codes and their lateral systems}
- {name: loads, description: Spectra and lateral forces by the building codes}
- {name: bim, description: Storeys and seismic weights from IFC models}
- {name: design, description: 'Steel moment frames, restrained braces, plate walls, cables'}
- {name: records, description: Measures and processing of ground motions}
- {name: fourier, description: Fourier spectra of ground motions}
- {name: elastic spectra, description: Response spectra of linear oscillators}
- {name: inelastic spectra, description: Response spectra of yielding oscillators}
- {name: oscillator, description: The response of one oscillator to one record}
- {name: relations, description: 'Strength, ductility and displacement relations'}
- {name: pushover, description: 'Idealization, R and target displacement of a curve'}
- {name: target, description: The displacement that an earthquake demands}
- {name: fragility, description: 'Fragility curves, collapse margin and risk'}
- {name: assessments, description: 'Loads, R, target displacement, fragility, margin and risk'}
- {name: frames, description: 'Whole planar frames, analysed in OpenSees'}
- {name: built-in records, description: The FEMA P695 record sets}
- {name: scaling, description: Records scaled to a code's spectrum}
- {name: limits, description: What this server allows}
- {name: workbook, description: A workbook whose formulas call this service}
- {name: jobs, description: 'Calculations sent with `Prefer: respond-async`'}
- {name: operations, description: Probes and metrics}
openapi: 3.1.0
components:
  schemas:
    Error:
      type: object
      properties:
        code: {type: integer, description: Error code}
        status: {type: string, description: Error name}
        message: {type: string, description: Error message}
        errors:
          type: object
          description: Errors
          additionalProperties: {}
      additionalProperties: false
    PaginationMetadata:
      type: object
      properties:
        total: {type: integer, description: Total number of items.}
        total_pages: {type: integer, description: Total number of pages.}
        first_page: {type: integer, description: First available page number.}
        last_page: {type: integer, description: Last available page number.}
        page: {type: integer, description: Current page number.}
        previous_page: {type: integer, description: Previous page number.}
        next_page: {type: integer, description: Next page number.}
      additionalProperties: false
    FieldError:
      type: object
      properties:
        field: {type: string}
        message: {type: string, description: The cause and the cure.}
      required: [field, message]
      additionalProperties: false
    Problem:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors:
          type: array
          items: {$ref: '#/components/schemas/FieldError'}
      required: [detail, errors, status, title, type]
      additionalProperties: false
    Job:
      type: object
      properties:
        id: {type: string, description: The job's id.}
        status:
          type: string
          enum: [queued, running, succeeded, failed, cancelled]
          description: The last three are final.
        progress: {type: number, minimum: 0, maximum: 1, description: The share of its tasks that are
            done.}
        tasks: {type: integer, description: How many tasks it was split into.}
        route: {type: string, description: The calculation.}
        url: {type: string, description: Where to ask how it is going.}
        result_url: {type: string, description: Where its reply will be.}
        created: {type: string, description: 'When it was accepted, in UTC.'}
        started:
          type: [string, 'null']
          description: When its first task began.
        finished:
          type: [string, 'null']
          description: When it ended.
        expires:
          type: [string, 'null']
          description: When it will be deleted.
        error:
          description: Why it failed.
          anyOf:
          - {$ref: '#/components/schemas/Problem'}
          - {type: 'null'}
      required: [id, progress, status]
      additionalProperties: false
    Code:
      type: object
      properties:
        id: {type: string, description: 'The name in a path, and in `code`.'}
        title: {type: string, description: The standard and its edition.}
        site_fields:
          type: array
          items: {type: string}
          description: The fields that describe a site.
        routes:
          type: array
          items: {type: string}
          description: The paths of its calculations.
      additionalProperties: false
    Codes:
      type: object
      properties:
        codes:
          description: The codes.
          type: array
          items: {$ref: '#/components/schemas/Code'}
      additionalProperties: false
    HeightLimit:
      type: object
      properties:
        sdc: {type: string, description: The seismic design category.}
        permitted: {type: boolean, description: Whether the system may be used at all.}
        height_limit_ft:
          type: [number, 'null']
          description: Its greatest height, if there is one.
      additionalProperties: false
    LateralSystem:
      type: object
      properties:
        id: {type: string, description: The name to give in `system`. It means the same kind of system
            in every code.}
        name: {type: string, description: What it is.}
        r: {type: number, description: The response modification factor. Not in Eurocode 8.}
        cd: {type: number, description: The deflection amplification factor. Not in Eurocode 8.}
        omega0: {type: number, description: The overstrength factor. Not in Eurocode 8.}
        q: {type: number, description: 'Eurocode 8: the behaviour factor of a regular building of several
            storeys.'}
        ductility_class: {type: string, description: 'Eurocode 8: the class that `q` is for.'}
        period_formula: {type: string, description: 'The empirical period, in s.'}
        height_limit_m:
          type: [number, 'null']
          description: 'Standard 2800: the tabulated limit, if any.'
        height_limits:
          description: 'ASCE 7: by design category.'
          type: array
          items: {$ref: '#/components/schemas/HeightLimit'}
        checked:
          type: string
          enum: [all, factors, r, none]
          description: 'What agrees with a public source: every value, the three factors, R alone, or
            nothing.'
        note: {type: string, description: What else to know; may be empty.}
      additionalProperties: false
    LateralSystems:
      type: object
      properties:
        code: {type: string, description: The code.}
        systems:
          description: Its systems.
          type: array
          items: {$ref: '#/components/schemas/LateralSystem'}
      additionalProperties: false
    Warning:
      type: object
      properties:
        code: {type: string, description: A stable name for programs.}
        message: {type: string, description: 'What was assumed or passed, and what to do about it.'}
      required: [code, message]
      additionalProperties: false
    Step:
      type: object
      properties:
        symbol: {type: string, description: The symbol in the source.}
        value: {type: number, description: Its value.}
        unit: {type: string, description: The unit of the value; empty for a pure number.}
        formula: {type: string, description: How the value was found.}
        reference: {type: string, description: 'The clause, table or paper.'}
      required: [formula, reference, symbol, unit, value]
      additionalProperties: false
    SpectrumReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        periods:
          type: array
          items: {type: number}
          description: The periods. [s]
        elastic:
          type: array
          items: {type: number}
          description: The code's elastic spectrum. [g]
        design:
          type: array
          items: {type: number}
          description: 'The spectrum for design forces: with the importance factor, and reduced where
            there is a system. [g]'
      required: [inputs, units, version]
      additionalProperties: false
    Iran2800SpectrumRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'The design base acceleration A: 0.35, 0.3,
            0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: The soil type, I to IV.
        importance: {type: number, description: 'The importance factor, not the group or class.', default: 1.0}
        infill: {type: boolean, description: Whether infill walls restrain a moment frame., default: false}
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
          description: The lateral system.
        periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods, in any order. By default, a grid for plotting that holds every corner.
            [s]
        component:
          type: string
          enum: [horizontal, vertical]
          description: The direction of shaking.
          default: horizontal
      required: [a, soil]
      additionalProperties: false
    StoreyForces:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        weight:
          type: array
          items: {type: number}
          description: 'The weight of the floor at its top. [si: kN, us: kip, tonf: tonf]'
        elevation:
          type: array
          items: {type: number}
          description: 'The height of that floor above the base. [si: m, us: ft, tonf: m]'
        force:
          type: array
          items: {type: number}
          description: 'The lateral force at that floor. [si: kN, us: kip, tonf: tonf]'
        shear:
          type: array
          items: {type: number}
          description: 'The storey shear. [si: kN, us: kip, tonf: tonf]'
        overturning:
          type: array
          items: {type: number}
          description: 'The overturning moment at the foot of the storey. [si: kN-m, us: kip-ft, tonf:
            tonf-m]'
        diaphragm_force:
          type: array
          items: {type: number}
          description: 'The design force of the floor in its own plane. [si: kN, us: kip, tonf: tonf]'
        diaphragm_governs:
          type: array
          items:
            type: string
            enum: [formula, minimum, cap]
          description: What set that force.
        eccentricity:
          type: array
          items: {type: number}
          description: 'With `plan_widths`: the accidental eccentricity, either way, amplified. [si: m,
            us: ft, tonf: m]'
        torsion_amplification:
          type: array
          items: {type: number}
          description: The factor Ax that it holds.
        torsion:
          type: array
          items: {type: number}
          description: 'The accidental moment of the static force on the floor. [si: kN-m, us: kip-ft,
            tonf: tonf-m]'
        storey_torsion:
          type: array
          items: {type: number}
          description: 'The sum of those moments from the roof down. [si: kN-m, us: kip-ft, tonf: tonf-m]'
      additionalProperties: false
    Levels:
      type: object
      properties:
        name:
          type: array
          items: {type: string}
          description: The name of the level.
        global_id:
          type: array
          items: {type: string}
          description: That of its IfcBuildingStorey; empty for a level that was added.
        elevation:
          type: array
          items: {type: number}
          description: 'Its height in the model''s coordinates. [si: m, us: ft, tonf: m]'
        use:
          type: array
          items:
            type: string
            enum: [below-base, base, floor, no-floor]
          description: What it was taken for.
      additionalProperties: false
    Counted:
      type: object
      properties:
        storey:
          type: array
          items: {type: string}
          description: The floor that carries the weight.
        kind:
          type: array
          items: {type: string}
          description: The IFC class.
        material:
          type: array
          items: {type: string}
          description: The material; the class where the model names none.
        measured_by:
          type: array
          items:
            type: string
            enum: [quantity, geometry, section, area]
          description: What gave the size.
        weighed_by:
          type: array
          items:
            type: string
            enum: [given, model, quantity, name, class, area]
          description: What gave the weight.
        count:
          type: array
          items: {type: integer}
          description: How many elements. One that spans storeys is counted at each floor that it loads.
        volume:
          type: array
          items: {type: number}
          description: 'Their volume within this floor''s share. [si: m3, us: ft3, tonf: m3]'
        unit_weight:
          type: array
          items:
            type: [number, 'null']
          description: 'Their weight over that volume. [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        weight:
          type: array
          items: {type: number}
          description: 'Their weight. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    Skipped:
      type: object
      properties:
        storey:
          type: array
          items: {type: string}
          description: The level that holds the elements in the model.
        kind:
          type: array
          items: {type: string}
          description: The IFC class.
        reason:
          type: array
          items: {type: string}
          description: Why they are not in the weights.
        count:
          type: array
          items: {type: integer}
          description: How many elements.
        weight:
          type: array
          items:
            type: [number, 'null']
          description: 'Their weight, where it is known. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    Assumed:
      type: object
      properties:
        storey:
          type: array
          items: {type: string}
          description: The floor that carries the weight.
        code:
          type: array
          items: {type: string}
          description: The code of the warning that explains the assumption.
        subject:
          type: array
          items: {type: string}
          description: The material that it concerns, if it is one.
        count:
          type: array
          items: {type: integer}
          description: How many elements. One that spans storeys is counted at each floor that it loads.
        weight:
          type: array
          items: {type: number}
          description: 'The weight of the elements that it touches. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    Takeoff:
      type: object
      properties:
        ifc_schema: {type: string, description: The schema of the model.}
        building: {type: string, description: The name of the building that was weighed.}
        base_level: {type: string, description: The level that is the seismic base.}
        base_elevation: {type: number, description: 'Its height in the model''s coordinates. [si: m, us:
            ft, tonf: m]'}
        weight: {type: number, description: 'The seismic weight above the base. [si: kN, us: kip, tonf:
            tonf]'}
        names:
          type: array
          items: {type: string}
          description: The floors above the base, lowest first.
        heights:
          type: array
          items: {type: number}
          description: 'The height of the storey below each floor. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number}
          description: 'The seismic weight of each floor. [si: kN, us: kip, tonf: tonf]'
        elevations:
          type: array
          items: {type: number}
          description: 'The height of each floor above the base. [si: m, us: ft, tonf: m]'
        self_weights:
          type: array
          items: {type: number}
          description: 'The part of the weight that is elements. [si: kN, us: kip, tonf: tonf]'
        imposed_loads:
          type: array
          items: {type: number}
          description: 'The part that is the stated load times the area. [si: kN, us: kip, tonf: tonf]'
        floor_areas:
          type: array
          items:
            type: [number, 'null']
          description: 'The area of each floor''s slabs in plan. Null where it is not known. [si: m2,
            us: ft2, tonf: m2]'
        mass_centres_x:
          type: array
          items:
            type: [number, 'null']
          description: 'The centre of each floor''s mass, in the model''s coordinates. Null where over
            5% of its weight has no shape. [si: m, us: ft, tonf: m]'
        mass_centres_y:
          type: array
          items:
            type: [number, 'null']
          description: 'Likewise. [si: m, us: ft, tonf: m]'
        levels: {description: 'Every level of the building, lowest first.', $ref: '#/components/schemas/Levels'}
        counted: {description: 'The elements in the weights, by floor, class and material.', $ref: '#/components/schemas/Counted'}
        skipped: {description: The elements that are not in the weights., $ref: '#/components/schemas/Skipped'}
        assumed: {description: 'What was assumed, by floor.', $ref: '#/components/schemas/Assumed'}
      additionalProperties: false
    StaticReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        governs: {type: string, description: 'What set the coefficient: spectrum, plateau, cap or minimum,
            then a colon, the formula and its clause.'}
        base_shear: {type: number, description: 'The static base shear. [si: kN, us: kip, tonf: tonf]'}
        exponent:
          type: [number, 'null']
          description: 'k: floor forces are in proportion to weight times elevation to this power. Null
            where they follow a mode shape.'
        vertical_coefficient: {type: number, description: The vertical seismic force over the weight that
            it acts on.}
        storeys: {description: 'The storeys, lowest first.', $ref: '#/components/schemas/StoreyForces'}
        model: {description: 'For an IFC model: its storeys, as /v1/bim/storeys gives them.', $ref: '#/components/schemas/Takeoff'}
        ifc: {type: string, description: 'For a job submitted with `format=ifc`: the model with its forces.'}
      required: [inputs, units, version]
      additionalProperties: false
    Iran2800StaticRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'The design base acceleration A: 0.35, 0.3,
            0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: The soil type, I to IV.
        importance: {type: number, description: 'The importance factor, not the group or class.', default: 1.0}
        infill: {type: boolean, description: Whether infill walls restrain a moment frame., default: false}
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: '`drift` gives the smaller forces that the code allows for finding drifts.'
          default: strength
        load_direction:
          type: string
          enum: [x, y]
          description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        floor_load:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the seismic load on each floor''s area besides its elements, for
            all floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        roof_load: {type: number, minimum: 0, description: 'For a model: that load on the top floor, in
            place of floor_load. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'}
        floor_areas:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For a model: the area of all floors or of each, in place of that of its slabs.
            [si: m2, us: ft2, tonf: m2]'
        building: {type: string, description: 'For a model of several buildings: the name or GlobalId
            of one.'}
        base_level: {type: string, description: 'For a model: the name or GlobalId of the level that is
            the seismic base. By default, the level at the building''s ±0.'}
        levels:
          type: array
          items: {type: string}
          description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        materials:
          type: array
          items: {type: string}
          description: 'For a model: materials, by any part of their names, that get unit_weights.'
        unit_weights:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
            [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        leave_out:
          type: array
          items: {type: string}
          description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
      required: [a, soil]
      additionalProperties: false
    Modes:
      type: object
      properties:
        period:
          type: array
          items: {type: number}
          description: The period, longest first. [s]
        mass_ratio:
          type: array
          items: {type: number}
          description: The effective mass over the total mass.
        cumulative_mass_ratio:
          type: array
          items: {type: number}
          description: The sum of those ratios up to this mode.
        acceleration:
          type: array
          items: {type: number}
          description: The design spectrum at the period. [g]
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear of the mode, before scaling. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    ModalStoreys:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        weight:
          type: array
          items: {type: number}
          description: 'The weight of the floor at its top. [si: kN, us: kip, tonf: tonf]'
        elevation:
          type: array
          items: {type: number}
          description: 'The height of that floor above the base. [si: m, us: ft, tonf: m]'
        force:
          type: array
          items: {type: number}
          description: 'The lateral force at that floor. [si: kN, us: kip, tonf: tonf]'
        shear:
          type: array
          items: {type: number}
          description: 'The storey shear. [si: kN, us: kip, tonf: tonf]'
        overturning:
          type: array
          items: {type: number}
          description: 'The overturning moment at the foot of the storey. [si: kN-m, us: kip-ft, tonf:
            tonf-m]'
        stiffness:
          type: array
          items: {type: number}
          description: 'The stiffness of the storey. [si: kN/m, us: kip/in, tonf: tonf/m]'
        displacement:
          type: array
          items: {type: number}
          description: 'The elastic displacement of the floor. [si: m, us: in, tonf: m]'
        drift:
          type: array
          items: {type: number}
          description: 'The elastic drift, combined from the modal drifts. [si: m, us: in, tonf: m]'
        gravity_load:
          type: array
          items: {type: number}
          description: 'The gravity load of the floor alone. [si: kN, us: kip, tonf: tonf]'
        drift_ratio:
          type: array
          items: {type: number}
          description: The elastic drift over the height.
        design_drift_ratio:
          type: array
          items: {type: number}
          description: That ratio times `amplification`.
        p_delta_factor:
          type: array
          items:
            type: [number, 'null']
          description: 1 / (1 − θ) above θ = 0.1, or else 1. Null from θ = 1.
        demand:
          type: array
          items:
            type: [number, 'null']
          description: The design drift ratio times the P-delta factor.
        limit:
          type: array
          items: {type: number}
          description: The largest demand that the code allows.
        ratio:
          type: array
          items:
            type: [number, 'null']
          description: The demand over the limit.
        stability:
          type: array
          items: {type: number}
          description: The stability coefficient θ.
        stability_limit:
          type: array
          items: {type: number}
          description: The largest θ that the code allows.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey is within both limits.
        eccentricity:
          type: array
          items: {type: number}
          description: 'With `plan_widths`: the accidental eccentricity, either way, amplified. [si: m,
            us: ft, tonf: m]'
        torsion_amplification:
          type: array
          items: {type: number}
          description: The factor Ax that it holds.
        torsion:
          type: array
          items: {type: number}
          description: 'The accidental moment of the static force on the floor. [si: kN-m, us: kip-ft,
            tonf: tonf-m]'
        storey_torsion:
          type: array
          items: {type: number}
          description: 'The sum of those moments from the roof down. [si: kN-m, us: kip-ft, tonf: tonf-m]'
      additionalProperties: false
    ModalReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        amplification: {type: number, description: 'The design drift over the elastic drift: Cd, Cd /
            Ie or q.'}
        ok: {type: boolean, description: Whether every storey passes both checks.}
        failed:
          type: array
          items:
            type: string
            enum: [drift, stability]
          description: The checks that some storey fails.
        static_base_shear: {type: number, description: 'The base shear of the static method. [si: kN,
            us: kip, tonf: tonf]'}
        base_shear: {type: number, description: 'The combined base shear, before scaling. [si: kN, us:
            kip, tonf: tonf]'}
        scale_factor: {type: number, description: 'The factor that forces, shears and moments in `storeys`
            hold.'}
        drift_scale_factor: {type: number, description: The factor that displacements and drifts in `storeys`
            hold.}
        governs: {type: string, description: 'What set the scaled shear: spectrum or minimum, the formula
            and its clause.'}
        modes_for_90_percent: {type: integer, description: How many modes hold 90% of the mass. All are
            used.}
        modes: {description: The modes., $ref: '#/components/schemas/Modes'}
        storeys: {description: 'The storeys, lowest first, combined and scaled.', $ref: '#/components/schemas/ModalStoreys'}
      required: [inputs, units, version]
      additionalProperties: false
    Iran2800ModalRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'The design base acceleration A: 0.35, 0.3,
            0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: The soil type, I to IV.
        importance: {type: number, description: 'The importance factor, not the group or class.', default: 1.0}
        infill: {type: boolean, description: Whether infill walls restrain a moment frame., default: false}
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        combination:
          type: string
          enum: [cqc, srss]
          description: How the modes are combined.
          default: cqc
      required: [a, soil]
      additionalProperties: false
    StoreyDrifts:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        weight:
          type: array
          items: {type: number}
          description: 'The weight of the floor at its top. [si: kN, us: kip, tonf: tonf]'
        elevation:
          type: array
          items: {type: number}
          description: 'The height of that floor above the base. [si: m, us: ft, tonf: m]'
        shear:
          type: array
          items: {type: number}
          description: 'The storey shear that goes with the drift. [si: kN, us: kip, tonf: tonf]'
        drift:
          type: array
          items: {type: number}
          description: 'The elastic drift of the storey. [si: m, us: in, tonf: m]'
        gravity_load:
          type: array
          items: {type: number}
          description: 'The gravity load of the floor alone. [si: kN, us: kip, tonf: tonf]'
        drift_ratio:
          type: array
          items: {type: number}
          description: The elastic drift over the height.
        design_drift_ratio:
          type: array
          items: {type: number}
          description: That ratio times `amplification`.
        p_delta_factor:
          type: array
          items:
            type: [number, 'null']
          description: 1 / (1 − θ) above θ = 0.1, or else 1. Null from θ = 1.
        demand:
          type: array
          items:
            type: [number, 'null']
          description: The design drift ratio times the P-delta factor.
        limit:
          type: array
          items: {type: number}
          description: The largest demand that the code allows.
        ratio:
          type: array
          items:
            type: [number, 'null']
          description: The demand over the limit.
        stability:
          type: array
          items: {type: number}
          description: The stability coefficient θ.
        stability_limit:
          type: array
          items: {type: number}
          description: The largest θ that the code allows.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey is within both limits.
        eccentricity:
          type: array
          items: {type: number}
          description: 'With `plan_widths`: the accidental eccentricity, either way, amplified. [si: m,
            us: ft, tonf: m]'
        torsion_amplification:
          type: array
          items: {type: number}
          description: The factor Ax that it holds.
        torsion:
          type: array
          items: {type: number}
          description: 'The accidental moment of the static force on the floor. [si: kN-m, us: kip-ft,
            tonf: tonf-m]'
        storey_torsion:
          type: array
          items: {type: number}
          description: 'The sum of those moments from the roof down. [si: kN-m, us: kip-ft, tonf: tonf-m]'
      additionalProperties: false
    DriftReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        governs: {type: string, description: 'What set the coefficient: spectrum, plateau, cap or minimum,
            then a colon, the formula and its clause.'}
        base_shear: {type: number, description: 'The static base shear. [si: kN, us: kip, tonf: tonf]'}
        exponent:
          type: [number, 'null']
          description: 'k: floor forces are in proportion to weight times elevation to this power. Null
            where they follow a mode shape.'
        amplification: {type: number, description: 'The design drift over the elastic drift: Cd, Cd /
            Ie or q.'}
        ok: {type: boolean, description: Whether every storey passes both checks.}
        failed:
          type: array
          items:
            type: string
            enum: [drift, stability]
          description: The checks that some storey fails.
        storeys: {description: 'The storeys, lowest first.', $ref: '#/components/schemas/StoreyDrifts'}
      required: [inputs, units, version]
      additionalProperties: false
    Iran2800DriftRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'The design base acceleration A: 0.35, 0.3,
            0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: The soil type, I to IV.
        importance: {type: number, description: 'The importance factor, not the group or class.', default: 1.0}
        infill: {type: boolean, description: Whether infill walls restrain a moment frame., default: false}
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing,
            cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf,
            rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall,
            dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf,
            dual-smf-scbf, dual-imf-scbf, cantilever-special]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        displacements:
          type: array
          items: {type: number}
          description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
            [si: m, us: in, tonf: m]'
        drifts:
          type: array
          items: {type: number}
          description: 'In place of displacements: the elastic drift of each storey, as a length. Results
            of a modal analysis go here. [si: m, us: in, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The storey shears that caused the drifts; the code''s static ones if not given.
            [si: kN, us: kip, tonf: tonf]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: Which static forces caused the drifts; those for `drift` if not given.
      required: [a, soil]
      additionalProperties: false
    Asce7SpectrumReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        periods:
          type: array
          items: {type: number}
          description: The periods. [s]
        elastic:
          type: array
          items: {type: number}
          description: The code's elastic spectrum. [g]
        design:
          type: array
          items: {type: number}
          description: 'The spectrum for design forces: with the importance factor, and reduced where
            there is a system. [g]'
        sds: {type: number, description: 'SDS. [g]'}
        sd1: {type: number, description: 'SD1. [g]'}
        sdc:
          type: string
          enum: [A, B, C, D, E, F]
          description: The seismic design category.
      required: [inputs, units, version]
      additionalProperties: false
    Asce716SpectrumRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at short periods. [g]'}
        site_class:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
          description: The site class. B-estimated is rock that was not measured; D-default is unknown
            soil.
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
          description: The lateral system.
        periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods, in any order. By default, a grid for plotting that holds every corner.
            [s]
        component:
          type: string
          enum: [horizontal, vertical]
          description: The direction of shaking.
          default: horizontal
        cv: {type: number, minimum: 0.5, maximum: 2, description: 'For the vertical spectrum: Cv, in place
            of Table 11.9-1.'}
      additionalProperties: false
    Asce7StaticReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        governs: {type: string, description: 'What set the coefficient: spectrum, plateau, cap or minimum,
            then a colon, the formula and its clause.'}
        base_shear: {type: number, description: 'The static base shear. [si: kN, us: kip, tonf: tonf]'}
        exponent:
          type: [number, 'null']
          description: 'k: floor forces are in proportion to weight times elevation to this power. Null
            where they follow a mode shape.'
        vertical_coefficient: {type: number, description: The vertical seismic force over the weight that
            it acts on.}
        storeys: {description: 'The storeys, lowest first.', $ref: '#/components/schemas/StoreyForces'}
        sds: {type: number, description: 'SDS. [g]'}
        sd1: {type: number, description: 'SD1. [g]'}
        sdc:
          type: string
          enum: [A, B, C, D, E, F]
          description: The seismic design category.
        model: {description: 'For an IFC model: its storeys, as /v1/bim/storeys gives them.', $ref: '#/components/schemas/Takeoff'}
        ifc: {type: string, description: 'For a job submitted with `format=ifc`: the model with its forces.'}
      required: [inputs, units, version]
      additionalProperties: false
    Asce716StaticRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at short periods. [g]'}
        site_class:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
          description: The site class. B-estimated is rock that was not measured; D-default is unknown
            soil.
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1., default: false}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: '`drift` gives the smaller forces that the code allows for finding drifts.'
          default: strength
        load_direction:
          type: string
          enum: [x, y]
          description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        floor_load:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the seismic load on each floor''s area besides its elements, for
            all floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        roof_load: {type: number, minimum: 0, description: 'For a model: that load on the top floor, in
            place of floor_load. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'}
        floor_areas:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For a model: the area of all floors or of each, in place of that of its slabs.
            [si: m2, us: ft2, tonf: m2]'
        building: {type: string, description: 'For a model of several buildings: the name or GlobalId
            of one.'}
        base_level: {type: string, description: 'For a model: the name or GlobalId of the level that is
            the seismic base. By default, the level at the building''s ±0.'}
        levels:
          type: array
          items: {type: string}
          description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        materials:
          type: array
          items: {type: string}
          description: 'For a model: materials, by any part of their names, that get unit_weights.'
        unit_weights:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
            [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        leave_out:
          type: array
          items: {type: string}
          description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
      additionalProperties: false
    Asce7ModalReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        amplification: {type: number, description: 'The design drift over the elastic drift: Cd, Cd /
            Ie or q.'}
        ok: {type: boolean, description: Whether every storey passes both checks.}
        failed:
          type: array
          items:
            type: string
            enum: [drift, stability]
          description: The checks that some storey fails.
        static_base_shear: {type: number, description: 'The base shear of the static method. [si: kN,
            us: kip, tonf: tonf]'}
        base_shear: {type: number, description: 'The combined base shear, before scaling. [si: kN, us:
            kip, tonf: tonf]'}
        scale_factor: {type: number, description: 'The factor that forces, shears and moments in `storeys`
            hold.'}
        drift_scale_factor: {type: number, description: The factor that displacements and drifts in `storeys`
            hold.}
        governs: {type: string, description: 'What set the scaled shear: spectrum or minimum, the formula
            and its clause.'}
        modes_for_90_percent: {type: integer, description: How many modes hold 90% of the mass. All are
            used.}
        modes: {description: The modes., $ref: '#/components/schemas/Modes'}
        storeys: {description: 'The storeys, lowest first, combined and scaled.', $ref: '#/components/schemas/ModalStoreys'}
        sds: {type: number, description: 'SDS. [g]'}
        sd1: {type: number, description: 'SD1. [g]'}
        sdc:
          type: string
          enum: [A, B, C, D, E, F]
          description: The seismic design category.
      required: [inputs, units, version]
      additionalProperties: false
    Asce716ModalRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at short periods. [g]'}
        site_class:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
          description: The site class. B-estimated is rock that was not measured; D-default is unknown
            soil.
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1., default: false}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        combination:
          type: string
          enum: [cqc, srss]
          description: How the modes are combined.
          default: cqc
        drift_class:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
          description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
            if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        redundancy: {type: number, minimum: 1, maximum: 1.3, description: 'ρ, which divides the drift
            limit of moment frames in design categories D to F: 1.3 if not given, or 1 where 12.3.4.2
            is met.'}
        shear_demand_ratio: {type: number, minimum: 0.05, maximum: 1, description: 'β of 12.8.7: the storey
            shear over the storey''s capacity, at its largest.', default: 1.0}
      additionalProperties: false
    Asce7DriftReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        governs: {type: string, description: 'What set the coefficient: spectrum, plateau, cap or minimum,
            then a colon, the formula and its clause.'}
        base_shear: {type: number, description: 'The static base shear. [si: kN, us: kip, tonf: tonf]'}
        exponent:
          type: [number, 'null']
          description: 'k: floor forces are in proportion to weight times elevation to this power. Null
            where they follow a mode shape.'
        amplification: {type: number, description: 'The design drift over the elastic drift: Cd, Cd /
            Ie or q.'}
        ok: {type: boolean, description: Whether every storey passes both checks.}
        failed:
          type: array
          items:
            type: string
            enum: [drift, stability]
          description: The checks that some storey fails.
        storeys: {description: 'The storeys, lowest first.', $ref: '#/components/schemas/StoreyDrifts'}
        sds: {type: number, description: 'SDS. [g]'}
        sd1: {type: number, description: 'SD1. [g]'}
        sdc:
          type: string
          enum: [A, B, C, D, E, F]
          description: The seismic design category.
      required: [inputs, units, version]
      additionalProperties: false
    Asce716DriftRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at short periods. [g]'}
        site_class:
          type: string
          enum: [A, B, B-estimated, C, D, D-default, E]
          description: The site class. B-estimated is rock that was not measured; D-default is unknown
            soil.
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1., default: false}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        displacements:
          type: array
          items: {type: number}
          description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
            [si: m, us: in, tonf: m]'
        drifts:
          type: array
          items: {type: number}
          description: 'In place of displacements: the elastic drift of each storey, as a length. Results
            of a modal analysis go here. [si: m, us: in, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The storey shears that caused the drifts; the code''s static ones if not given.
            [si: kN, us: kip, tonf: tonf]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: Which static forces caused the drifts; those for `drift` if not given.
        drift_class:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
          description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
            if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        redundancy: {type: number, minimum: 1, maximum: 1.3, description: 'ρ, which divides the drift
            limit of moment frames in design categories D to F: 1.3 if not given, or 1 where 12.3.4.2
            is met.'}
        shear_demand_ratio: {type: number, minimum: 0.05, maximum: 1, description: 'β of 12.8.7: the storey
            shear over the storey''s capacity, at its largest.', default: 1.0}
      additionalProperties: false
    Asce722SpectrumRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        site_class:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
          description: The site class for which the design values were found.
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
          description: The lateral system.
        periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods, in any order. By default, a grid for plotting that holds every corner.
            [s]
        component:
          type: string
          enum: [horizontal, vertical]
          description: The direction of shaking.
          default: horizontal
        cv: {type: number, minimum: 0.5, maximum: 2, description: 'For the vertical spectrum: Cv, in place
            of Table 11.9-1.'}
        region:
          type: string
          enum: [western, eastern]
          description: 'For the vertical spectrum: `eastern` is the conterminous United States east of
            105° W, and `western`, which is assumed, all the rest.'
      additionalProperties: false
    Asce722StaticRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        site_class:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
          description: The site class for which the design values were found.
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1., default: false}
        cs_method: {type: integer, minimum: 1, maximum: 2, description: 'The method of 12.8.1.1: 1 reads
            the multi-period spectrum, 2 uses SDS and SD1.', default: 2}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: '`drift` gives the smaller forces that the code allows for finding drifts.'
          default: strength
        load_direction:
          type: string
          enum: [x, y]
          description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        floor_load:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the seismic load on each floor''s area besides its elements, for
            all floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        roof_load: {type: number, minimum: 0, description: 'For a model: that load on the top floor, in
            place of floor_load. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'}
        floor_areas:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For a model: the area of all floors or of each, in place of that of its slabs.
            [si: m2, us: ft2, tonf: m2]'
        building: {type: string, description: 'For a model of several buildings: the name or GlobalId
            of one.'}
        base_level: {type: string, description: 'For a model: the name or GlobalId of the level that is
            the seismic base. By default, the level at the building''s ±0.'}
        levels:
          type: array
          items: {type: string}
          description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        materials:
          type: array
          items: {type: string}
          description: 'For a model: materials, by any part of their names, that get unit_weights.'
        unit_weights:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
            [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        leave_out:
          type: array
          items: {type: string}
          description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
      additionalProperties: false
    Asce722ModalRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        site_class:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
          description: The site class for which the design values were found.
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1., default: false}
        cs_method: {type: integer, minimum: 1, maximum: 2, description: 'The method of 12.8.1.1: 1 reads
            the multi-period spectrum, 2 uses SDS and SD1.', default: 2}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        combination:
          type: string
          enum: [cqc, srss]
          description: How the modes are combined.
          default: cqc
        drift_class:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
          description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
            if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        redundancy: {type: number, minimum: 1, maximum: 1.3, description: 'ρ, which divides the drift
            limit of moment frames in design categories D to F: 1.3 if not given, or 1 where 12.3.4.2
            is met.'}
        shear_demand_ratio: {type: number, minimum: 0.05, maximum: 1, description: 'β of 12.8.7: the storey
            shear over the storey''s capacity, at its largest.', default: 1.0}
      additionalProperties: false
    Asce722DriftRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, minimum: 1, maximum: 20, description: 'The long-period transition period; 8
            s if not given. [s]'}
        risk_category:
          type: string
          enum: [I, II, III, IV]
          description: The risk category; II if not given.
        site_class:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, default]
          description: The site class for which the design values were found.
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'Its ordinates at the design level: two thirds of MCER. [g]'
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf,
            steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall,
            rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf,
            dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall,
            cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf,
            composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall,
            composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall,
            precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall,
            masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame,
            cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing,
            precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing,
            masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing,
            masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing,
            aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall,
            dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall,
            dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall,
            dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall,
            dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive,
            cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber,
            rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall,
            dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]
          description: The lateral system.
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1., default: false}
        cs_method: {type: integer, minimum: 1, maximum: 2, description: 'The method of 12.8.1.1: 1 reads
            the multi-period spectrum, 2 uses SDS and SD1.', default: 2}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        displacements:
          type: array
          items: {type: number}
          description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
            [si: m, us: in, tonf: m]'
        drifts:
          type: array
          items: {type: number}
          description: 'In place of displacements: the elastic drift of each storey, as a length. Results
            of a modal analysis go here. [si: m, us: in, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The storey shears that caused the drifts; the code''s static ones if not given.
            [si: kN, us: kip, tonf: tonf]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: Which static forces caused the drifts; those for `drift` if not given.
        drift_class:
          type: string
          enum: [low-rise, masonry-cantilever, masonry, other]
          description: 'The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest,
            if not given. `low-rise` has up to four storeys, and finishes made to take the drift.'
        redundancy: {type: number, minimum: 1, maximum: 1.3, description: 'ρ, which divides the drift
            limit of moment frames in design categories D to F: 1.3 if not given, or 1 where 12.3.4.2
            is met.'}
        shear_demand_ratio: {type: number, minimum: 0.05, maximum: 1, description: 'β of 12.8.7: the storey
            shear over the storey''s capacity, at its largest.', default: 1.0}
      additionalProperties: false
    Ec8SpectrumRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        ag: {type: number, exclusiveMinimum: 0, description: 'The reference peak ground acceleration on
            rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: '1, or 2 where earthquakes
            up to Ms 5.5 govern.', default: 1}
        importance: {type: number, minimum: 0.5, maximum: 2.5, description: 'The importance factor, not
            the group or class.', default: 1.0}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'S, from a national annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'TB, the start of the plateau, from
            a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'TC, the end of the plateau, from
            a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'TD, the start of constant displacement,
            from a national annex. [s]'}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
          description: The lateral system.
        ductility_class:
          type: string
          enum: [DCL, DCM, DCH]
          description: In place of the class that the system implies.
        q: {type: number, minimum: 1, maximum: 20, description: 'The behaviour factor, in place of the
            system''s.'}
        au_a1: {type: number, minimum: 1, maximum: 1.6, description: 'αu/α1, in place of the code''s default.'}
        wall_aspect_ratio: {type: number, exclusiveMinimum: 0, description: 'α0: the sum of the walls''
            heights over the sum of their lengths. Slender if not given.'}
        lower_bound_factor: {type: number, minimum: 0, maximum: 1, description: 'β: the design spectrum
            stays above β ag.', default: 0.2}
        periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: The periods, in any order. By default, a grid for plotting that holds every corner.
            [s]
        component:
          type: string
          enum: [horizontal, vertical]
          description: The direction of shaking.
          default: horizontal
        damping: {type: number, minimum: 0, exclusiveMaximum: 1, description: The damping ratio of the
            elastic spectrum., default: 0.05}
        avg_ratio: {type: number, exclusiveMinimum: 0, maximum: 2, description: 'For the vertical spectrum:
            avg / ag, from a national annex.'}
      required: [ag, ground_type]
      additionalProperties: false
    Ec8StaticReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        governs: {type: string, description: 'What set the coefficient: spectrum, plateau, cap or minimum,
            then a colon, the formula and its clause.'}
        base_shear: {type: number, description: 'The static base shear. [si: kN, us: kip, tonf: tonf]'}
        exponent:
          type: [number, 'null']
          description: 'k: floor forces are in proportion to weight times elevation to this power. Null
            where they follow a mode shape.'
        vertical_coefficient: {type: number, description: The vertical seismic force over the weight that
            it acts on.}
        storeys: {description: 'The storeys, lowest first.', $ref: '#/components/schemas/StoreyForces'}
        torsion_factor: {type: number, description: 'With `frame_offset_ratio`: δ, which multiplies that
            frame''s forces in a symmetric plan, in place of the accidental moments.'}
        model: {description: 'For an IFC model: its storeys, as /v1/bim/storeys gives them.', $ref: '#/components/schemas/Takeoff'}
        ifc: {type: string, description: 'For a job submitted with `format=ifc`: the model with its forces.'}
      required: [inputs, units, version]
      additionalProperties: false
    Ec8StaticRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        ag: {type: number, exclusiveMinimum: 0, description: 'The reference peak ground acceleration on
            rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: '1, or 2 where earthquakes
            up to Ms 5.5 govern.', default: 1}
        importance: {type: number, minimum: 0.5, maximum: 2.5, description: 'The importance factor, not
            the group or class.', default: 1.0}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'S, from a national annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'TB, the start of the plateau, from
            a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'TC, the end of the plateau, from
            a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'TD, the start of constant displacement,
            from a national annex. [s]'}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
          description: The lateral system.
        ductility_class:
          type: string
          enum: [DCL, DCM, DCH]
          description: In place of the class that the system implies.
        q: {type: number, minimum: 1, maximum: 20, description: 'The behaviour factor, in place of the
            system''s.'}
        au_a1: {type: number, minimum: 1, maximum: 1.6, description: 'αu/α1, in place of the code''s default.'}
        wall_aspect_ratio: {type: number, exclusiveMinimum: 0, description: 'α0: the sum of the walls''
            heights over the sum of their lengths. Slender if not given.'}
        lower_bound_factor: {type: number, minimum: 0, maximum: 1, description: 'β: the design spectrum
            stays above β ag.', default: 0.2}
        mode_shape:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The first mode at each floor, which the static forces then follow in place of elevation.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: '`drift` gives the smaller forces that the code allows for finding drifts.'
          default: strength
        load_direction:
          type: string
          enum: [x, y]
          description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        frame_offset_ratio: {type: number, minimum: 0, maximum: 1, description: 'x / Le, for `torsion_factor`:
            a frame''s distance from the centre of mass over that between the outermost frames.'}
        planar_model: {type: boolean, description: Whether each direction has its own planar model; false
            if not given.}
        floor_load:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the seismic load on each floor''s area besides its elements, for
            all floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        roof_load: {type: number, minimum: 0, description: 'For a model: that load on the top floor, in
            place of floor_load. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'}
        floor_areas:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For a model: the area of all floors or of each, in place of that of its slabs.
            [si: m2, us: ft2, tonf: m2]'
        building: {type: string, description: 'For a model of several buildings: the name or GlobalId
            of one.'}
        base_level: {type: string, description: 'For a model: the name or GlobalId of the level that is
            the seismic base. By default, the level at the building''s ±0.'}
        levels:
          type: array
          items: {type: string}
          description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        materials:
          type: array
          items: {type: string}
          description: 'For a model: materials, by any part of their names, that get unit_weights.'
        unit_weights:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
            [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        leave_out:
          type: array
          items: {type: string}
          description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
      required: [ag, ground_type]
      additionalProperties: false
    Ec8ModalRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        ag: {type: number, exclusiveMinimum: 0, description: 'The reference peak ground acceleration on
            rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: '1, or 2 where earthquakes
            up to Ms 5.5 govern.', default: 1}
        importance: {type: number, minimum: 0.5, maximum: 2.5, description: 'The importance factor, not
            the group or class.', default: 1.0}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'S, from a national annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'TB, the start of the plateau, from
            a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'TC, the end of the plateau, from
            a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'TD, the start of constant displacement,
            from a national annex. [s]'}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
          description: The lateral system.
        ductility_class:
          type: string
          enum: [DCL, DCM, DCH]
          description: In place of the class that the system implies.
        q: {type: number, minimum: 1, maximum: 20, description: 'The behaviour factor, in place of the
            system''s.'}
        au_a1: {type: number, minimum: 1, maximum: 1.6, description: 'αu/α1, in place of the code''s default.'}
        wall_aspect_ratio: {type: number, exclusiveMinimum: 0, description: 'α0: the sum of the walls''
            heights over the sum of their lengths. Slender if not given.'}
        lower_bound_factor: {type: number, minimum: 0, maximum: 1, description: 'β: the design spectrum
            stays above β ag.', default: 0.2}
        mode_shape:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The first mode at each floor, which the static forces then follow in place of elevation.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        combination:
          type: string
          enum: [cqc, srss]
          description: How the modes are combined.
          default: cqc
        drift_class:
          type: string
          enum: [brittle, ductile, isolated]
          description: 'The non-structural elements: attached and `brittle` or `ductile`, or `isolated`
            or none.'
          default: brittle
        nu: {type: number, minimum: 0.1, maximum: 1, description: 'ν of 4.4.3.2. If not given, 0.4 for
            an importance factor above 1 and otherwise 0.5.'}
      required: [ag, ground_type]
      additionalProperties: false
    Ec8DriftRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        ag: {type: number, exclusiveMinimum: 0, description: 'The reference peak ground acceleration on
            rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: '1, or 2 where earthquakes
            up to Ms 5.5 govern.', default: 1}
        importance: {type: number, minimum: 0.5, maximum: 2.5, description: 'The importance factor, not
            the group or class.', default: 1.0}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'S, from a national annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'TB, the start of the plateau, from
            a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'TC, the end of the plateau, from
            a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'TD, the start of constant displacement,
            from a national annex. [s]'}
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        system:
          type: string
          enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf,
            dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall,
            rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall,
            rc-torsionally-flexible, rc-inverted-pendulum]
          description: The lateral system.
        ductility_class:
          type: string
          enum: [DCL, DCM, DCH]
          description: In place of the class that the system implies.
        q: {type: number, minimum: 1, maximum: 20, description: 'The behaviour factor, in place of the
            system''s.'}
        au_a1: {type: number, minimum: 1, maximum: 1.6, description: 'αu/α1, in place of the code''s default.'}
        wall_aspect_ratio: {type: number, exclusiveMinimum: 0, description: 'α0: the sum of the walls''
            heights over the sum of their lengths. Slender if not given.'}
        lower_bound_factor: {type: number, minimum: 0, maximum: 1, description: 'β: the design spectrum
            stays above β ag.', default: 0.2}
        mode_shape:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The first mode at each floor, which the static forces then follow in place of elevation.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        period: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'The fundamental period
            from analysis. Without it the empirical period is used, or that of the stiffnesses where they
            are given. [s]'}
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The lateral stiffness of each storey, lowest first: its shear over its drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'
        gravity_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The gravity load of each floor alone, for P-delta; the weights if not given. [si:
            kN, us: kip, tonf: tonf]'
        direction:
          type: string
          enum: [x, y]
          description: The columns to read, where a storey table has both X and Y.
        displacements:
          type: array
          items: {type: number}
          description: 'The elastic displacement of each floor from the base, lowest first, without P-delta.
            [si: m, us: in, tonf: m]'
        drifts:
          type: array
          items: {type: number}
          description: 'In place of displacements: the elastic drift of each storey, as a length. Results
            of a modal analysis go here. [si: m, us: in, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The storey shears that caused the drifts; the code''s static ones if not given.
            [si: kN, us: kip, tonf: tonf]'
        forces_for:
          type: string
          enum: [strength, drift]
          description: Which static forces caused the drifts; those for `drift` if not given.
        drift_class:
          type: string
          enum: [brittle, ductile, isolated]
          description: 'The non-structural elements: attached and `brittle` or `ductile`, or `isolated`
            or none.'
          default: brittle
        nu: {type: number, minimum: 0.1, maximum: 1, description: 'ν of 4.4.3.2. If not given, 0.4 for
            an importance factor above 1 and otherwise 0.5.'}
      required: [ag, ground_type]
      additionalProperties: false
    ModelInput:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        floor_load:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the seismic load on each floor''s area besides its elements, for
            all floors or for each. None if not given. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'
        roof_load: {type: number, minimum: 0, description: 'For a model: that load on the top floor, in
            place of floor_load. [si: kN/m2, us: kip/ft2, tonf: tonf/m2]'}
        floor_areas:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For a model: the area of all floors or of each, in place of that of its slabs.
            [si: m2, us: ft2, tonf: m2]'
        building: {type: string, description: 'For a model of several buildings: the name or GlobalId
            of one.'}
        base_level: {type: string, description: 'For a model: the name or GlobalId of the level that is
            the seismic base. By default, the level at the building''s ±0.'}
        levels:
          type: array
          items: {type: string}
          description: 'For a model: the levels that are floors. By default, those that carry slabs.'
        materials:
          type: array
          items: {type: string}
          description: 'For a model: materials, by any part of their names, that get unit_weights.'
        unit_weights:
          type: array
          items: {type: number, minimum: 0}
          description: 'For a model: the weight of a volume of each of materials. It wins over the model''s.
            [si: kN/m3, us: kip/ft3, tonf: tonf/m3]'
        leave_out:
          type: array
          items: {type: string}
          description: 'For a model: elements not to count, by IFC class, name or GlobalId.'
      additionalProperties: false
    BimStoreysReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        ifc_schema: {type: string, description: The schema of the model.}
        building: {type: string, description: The name of the building that was weighed.}
        base_level: {type: string, description: The level that is the seismic base.}
        base_elevation: {type: number, description: 'Its height in the model''s coordinates. [si: m, us:
            ft, tonf: m]'}
        weight: {type: number, description: 'The seismic weight above the base. [si: kN, us: kip, tonf:
            tonf]'}
        names:
          type: array
          items: {type: string}
          description: The floors above the base, lowest first.
        heights:
          type: array
          items: {type: number}
          description: 'The height of the storey below each floor. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number}
          description: 'The seismic weight of each floor. [si: kN, us: kip, tonf: tonf]'
        elevations:
          type: array
          items: {type: number}
          description: 'The height of each floor above the base. [si: m, us: ft, tonf: m]'
        self_weights:
          type: array
          items: {type: number}
          description: 'The part of the weight that is elements. [si: kN, us: kip, tonf: tonf]'
        imposed_loads:
          type: array
          items: {type: number}
          description: 'The part that is the stated load times the area. [si: kN, us: kip, tonf: tonf]'
        floor_areas:
          type: array
          items:
            type: [number, 'null']
          description: 'The area of each floor''s slabs in plan. Null where it is not known. [si: m2,
            us: ft2, tonf: m2]'
        mass_centres_x:
          type: array
          items:
            type: [number, 'null']
          description: 'The centre of each floor''s mass, in the model''s coordinates. Null where over
            5% of its weight has no shape. [si: m, us: ft, tonf: m]'
        mass_centres_y:
          type: array
          items:
            type: [number, 'null']
          description: 'Likewise. [si: m, us: ft, tonf: m]'
        levels: {description: 'Every level of the building, lowest first.', $ref: '#/components/schemas/Levels'}
        counted: {description: 'The elements in the weights, by floor, class and material.', $ref: '#/components/schemas/Counted'}
        skipped: {description: The elements that are not in the weights., $ref: '#/components/schemas/Skipped'}
        assumed: {description: 'What was assumed, by floor.', $ref: '#/components/schemas/Assumed'}
      required: [inputs, units, version]
      additionalProperties: false
    BrbfStoreys:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        bay_shear:
          type: array
          items: {type: number}
          description: 'This bay''s share of the storey shear. [si: kN, us: kip, tonf: tonf]'
        angle:
          type: array
          items: {type: number}
          description: Of the brace, from the horizontal. [deg]
        length:
          type: array
          items: {type: number}
          description: 'Between its work points. [si: m, us: ft, tonf: m]'
        brace_force:
          type: array
          items: {type: number}
          description: 'In one brace, under that shear. [si: kN, us: kip, tonf: tonf]'
        required_core_area:
          type: array
          items: {type: number}
          description: 'The least that carries it. [si: mm2, us: in2, tonf: cm2]'
        core_area:
          type: array
          items: {type: number}
          description: 'Given or sized. All that follows is for this area. [si: mm2, us: in2, tonf: cm2]'
        yield_force:
          type: array
          items: {type: number}
          description: 'Pysc. [si: kN, us: kip, tonf: tonf]'
        tension:
          type: array
          items: {type: number}
          description: 'The adjusted strength in tension. [si: kN, us: kip, tonf: tonf]'
        compression:
          type: array
          items: {type: number}
          description: 'The adjusted strength in compression. [si: kN, us: kip, tonf: tonf]'
        connection_force:
          type: array
          items: {type: number}
          description: 'The strength that each end connection needs. [si: kN, us: kip, tonf: tonf]'
        casing_inertia:
          type: array
          items: {type: number}
          description: 'The moment of inertia that the casing needs. [si: mm4, us: in4, tonf: cm4]'
        axial_stiffness:
          type: array
          items: {type: number}
          description: 'Of one brace. [si: kN/m, us: kip/in, tonf: tonf/m]'
        stiffness:
          type: array
          items: {type: number}
          description: 'Lateral, of the storey''s braces. [si: kN/m, us: kip/in, tonf: tonf/m]'
        elastic_drift:
          type: array
          items: {type: number}
          description: 'Given or estimated. [si: m, us: in, tonf: m]'
        design_drift_ratio:
          type: array
          items: {type: number}
          description: Cd/Ie times it, over the height.
        expected_drift:
          type: array
          items: {type: number}
          description: 'Twice the design drift, and at least 2%. [si: m, us: in, tonf: m]'
        core_strain:
          type: array
          items: {type: number}
          description: At the expected drift.
        column_compression:
          type: array
          items: {type: number}
          description: 'With every brace at its adjusted strength. [si: kN, us: kip, tonf: tonf]'
        column_tension:
          type: array
          items: {type: number}
          description: 'Likewise. A negative value is of the other sense. [si: kN, us: kip, tonf: tonf]'
        beam_load:
          type: array
          items: {type: number}
          description: 'The braces'' unbalanced load at midspan, upwards. [si: kN, us: kip, tonf: tonf]'
        beam_moment:
          type: array
          items: {type: number}
          description: 'From that load. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        beam_shear:
          type: array
          items: {type: number}
          description: 'From that load. [si: kN, us: kip, tonf: tonf]'
        beam_axial:
          type: array
          items: {type: number}
          description: 'In the beam at the top of the storey. [si: kN, us: kip, tonf: tonf]'
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes every check that was made.
      additionalProperties: false
    ForceCheck:
      type: object
      properties:
        demand:
          type: array
          items:
            type: [number, 'null']
          description: 'By storey; null where it does not apply. [si: kN, us: kip, tonf: tonf]'
        capacity:
          type: array
          items:
            type: [number, 'null']
          description: 'The capacity or the limit. [si: kN, us: kip, tonf: tonf]'
        ratio:
          type: array
          items:
            type: [number, 'null']
          description: Demand over capacity; null where there is none.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes.
      additionalProperties: false
    RatioCheck:
      type: object
      properties:
        demand:
          type: array
          items:
            type: [number, 'null']
          description: By storey; null where it does not apply.
        capacity:
          type: array
          items:
            type: [number, 'null']
          description: The capacity or the limit.
        ratio:
          type: array
          items:
            type: [number, 'null']
          description: Demand over capacity; null where there is none.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes.
      additionalProperties: false
    InertiaCheck:
      type: object
      properties:
        demand:
          type: array
          items:
            type: [number, 'null']
          description: 'By storey; null where it does not apply. [si: mm4, us: in4, tonf: cm4]'
        capacity:
          type: array
          items:
            type: [number, 'null']
          description: 'The capacity or the limit. [si: mm4, us: in4, tonf: cm4]'
        ratio:
          type: array
          items:
            type: [number, 'null']
          description: Demand over capacity; null where there is none.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes.
      additionalProperties: false
    BrbfChecks:
      type: object
      properties:
        core_strength: {description: The brace force against 0.9 Pysc., $ref: '#/components/schemas/ForceCheck'}
        core_strain: {description: Against `strain_limit`., $ref: '#/components/schemas/RatioCheck'}
        drift: {description: The design drift ratio against `drift_limit`., $ref: '#/components/schemas/RatioCheck'}
        casing: {description: Against `casing_inertias`., $ref: '#/components/schemas/InertiaCheck'}
        connection: {description: Against `connection_strengths`., $ref: '#/components/schemas/ForceCheck'}
        end_buckling: {description: The adjusted compression against the end's., $ref: '#/components/schemas/ForceCheck'}
        beam_strength: {description: 'Axial force and moment together, against 1.', $ref: '#/components/schemas/RatioCheck'}
        beam_shear: {description: Shear in the beam., $ref: '#/components/schemas/ForceCheck'}
        beam_slenderness: {description: The width-to-thickness ratio nearest its seismic limit., $ref: '#/components/schemas/RatioCheck'}
        column_strength: {description: 'Axial force and moment together, against 1.', $ref: '#/components/schemas/RatioCheck'}
        column_slenderness: {description: The width-to-thickness ratio nearest its seismic limit., $ref: '#/components/schemas/RatioCheck'}
      additionalProperties: false
    BrbfReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        ok: {type: boolean, description: Whether every check that was made passes.}
        failed:
          type: array
          items: {type: string}
          description: The names of the checks that fail.
        unchecked:
          type: array
          items: {type: string}
          description: The checks that were not made, for want of an input.
        ry: {type: number, description: fy_max over fy_min.}
        stiffness_factor: {type: number, description: 'Model a brace as a truss of the core''s area, with
            this times E.'}
        storeys: {description: 'Lowest first. Forces are seismic, without gravity.', $ref: '#/components/schemas/BrbfStoreys'}
        checks: {description: 'By name, then by storey.', $ref: '#/components/schemas/BrbfChecks'}
      required: [failed, inputs, ok, unchecked, units, version]
      additionalProperties: false
    BrbfRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        bay: {type: number, exclusiveMinimum: 0, description: 'The width between column centrelines. [si:
            m, us: ft, tonf: m]'}
        e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent. [si:
            MPa, us: ksi, tonf: kgf/cm2]'}
        frame_fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of beams
            and columns. Their strength is checked only with it. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        frame_ry: {type: number, minimum: 1, maximum: 2, description: Their expected over that stress.,
          default: 1.1}
        beam_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The factored gravity load along the beam at the top of a storey. One for all storeys,
            or one each. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        column_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The factored gravity load that a floor adds to each column, apart from `beam_loads`.
            One for all storeys, or one each. [si: kN, us: kip, tonf: tonf]'
        beam_unbraced_length: {type: number, exclusiveMinimum: 0, description: 'Between a beam''s lateral
            braces. If absent, the most that AISC 341 allows. [si: m, us: ft, tonf: m]'}
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The design shear of each storey, lowest first: `storeys.shear` of a loads reply.
            [si: kN, us: kip, tonf: tonf]'
        frames: {type: integer, minimum: 1, maximum: 1000, description: How many equal bays or walls share
            those shears; 1 if absent.}
        shear_factor: {type: number, minimum: 0.01, maximum: 10, description: 'Multiplies the shears,
            for torsion, redundancy or a dual system''s share.', default: 1.0}
        configuration:
          type: string
          enum: [diagonal, v, inverted-v, two-storey-x]
          description: The pattern of the braces.
        core_areas:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The steel core of one brace; sized if absent. One for all storeys, or one each.
            [si: mm2, us: in2, tonf: cm2]'
        core_area_step: {type: number, exclusiveMinimum: 0, description: 'Sized cores are rounded up to
            a multiple of this. [si: mm2, us: in2, tonf: cm2]'}
        fy_min: {type: number, exclusiveMinimum: 0, description: 'The core''s least yield stress; 262
            MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        fy_max: {type: number, exclusiveMinimum: 0, description: 'Its greatest; 1.21 times `fy_min` if
            absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        omega: {type: number, minimum: 1, maximum: 3, description: 'The strain-hardening factor, from
            tests; 1.4 if absent.'}
        beta: {type: number, minimum: 1, maximum: 2, description: 'The compression factor, from tests;
            1.1 if absent.'}
        yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, description: The yielding length
            over the length between work points., default: 0.67}
        end_area_ratio: {type: number, minimum: 1, description: The area outside the yielding length over
            the core's., default: 4.0}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor.
            If absent, that of a saved reply, or else 5.'}
        importance: {type: number, minimum: 0.8, maximum: 1.5, description: 'Ie, which divides the drifts.',
          default: 1.0}
        elastic_drifts:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The storey drift under these shears, from a frame analysis; estimated if absent.
            One for all storeys, or one each. [si: m, us: in, tonf: m]'
        drift_limit: {type: number, minimum: 0.0001, maximum: 0.1, description: The allowed design drift
            ratio., default: 0.02}
        strain_limit: {type: number, minimum: 0.0001, maximum: 0.1, description: The core strain up to
            which it was tested., default: 0.025}
        casing_inertias:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The casing''s moment of inertia, to check it. One for all storeys, or one each.
            [si: mm4, us: in4, tonf: cm4]'
        connection_strengths:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The design strength of an end connection, to check it. One for all storeys, or
            one each. [si: kN, us: kip, tonf: tonf]'
        end_lengths:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The brace''s length outside the casing at one end. One for all storeys, or one
            each. [si: m, us: ft, tonf: m]'
        end_inertias:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'Its least moment of inertia there, to check it. One for all storeys, or one each.
            [si: mm4, us: in4, tonf: cm4]'
        collectors: {type: integer, minimum: 1, maximum: 2, description: By how many ends of a beam the
            floor's force enters., default: 2}
        columns:
          type: array
          items: {type: string}
          description: The columns, which add to the drift. One name for all storeys, or one each, such
            as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        beams:
          type: array
          items: {type: string}
          description: The beam at the top of each storey. One name for all storeys, or one each, such
            as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
      required: [bay, configuration]
      additionalProperties: false
    CableStoreys:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        length:
          type: array
          items: {type: number}
          description: 'Of each cable of the X that crosses it. [si: m, us: ft, tonf: m]'
        initial_stiffness:
          type: array
          items: {type: number}
          description: 'Lateral, between the X''s anchored floors. [si: kN/m, us: kip/in, tonf: tonf/m]'
        taut_stiffness:
          type: array
          items: {type: number}
          description: 'While both cables work. [si: kN/m, us: kip/in, tonf: tonf/m]'
        slack_stiffness:
          type: array
          items: {type: number}
          description: 'After one slackens. [si: kN/m, us: kip/in, tonf: tonf/m]'
        slack_drift_ratio:
          type: array
          items: {type: number}
          description: Where one slackens, over the X's height.
        rupture_drift_ratio:
          type: array
          items: {type: number}
          description: Where the other breaks.
        shear_at_rupture:
          type: array
          items: {type: number}
          description: 'The X''s lateral force there. [si: kN, us: kip, tonf: tonf]'
        column_prestress:
          type: array
          items: {type: number}
          description: 'The compression of each column at rest. [si: kN, us: kip, tonf: tonf]'
        beam_prestress:
          type: array
          items: {type: number}
          description: 'That of the beam at the top of the storey. [si: kN, us: kip, tonf: tonf]'
        column_compression:
          type: array
          items: {type: number}
          description: 'With this X and all above at rupture. [si: kN, us: kip, tonf: tonf]'
        bay_shear:
          type: array
          items: {type: number}
          description: 'With `shears`: this bay''s share. [si: kN, us: kip, tonf: tonf]'
        required_diameter:
          type: array
          items:
            type: [number, 'null']
          description: 'The least that carries it, if any. [si: mm, us: in, tonf: mm]'
        cable_force:
          type: array
          items: {type: number}
          description: 'In the stretched cable, under it. [si: kN, us: kip, tonf: tonf]'
        drift_ratio:
          type: array
          items: {type: number}
          description: Elastic, of the cables alone under it.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes every check that was made.
      additionalProperties: false
    CableChecks:
      type: object
      properties:
        rupture_drift: {description: '`drift_limit` against the drift ratio at rupture.', $ref: '#/components/schemas/RatioCheck'}
        cable_strength: {description: The shear against the X's. Needs `shears`., $ref: '#/components/schemas/ForceCheck'}
      additionalProperties: false
    CableReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        ok: {type: boolean, description: Whether every check that was made passes.}
        failed:
          type: array
          items: {type: string}
          description: The names of the checks that fail.
        unchecked:
          type: array
          items: {type: string}
          description: The checks that were not made, for want of an input.
        diameter: {type: number, description: 'Given or sized. [si: mm, us: in, tonf: mm]'}
        area: {type: number, description: 'Metallic. [si: mm2, us: in2, tonf: cm2]'}
        breaking_force: {type: number, description: 'Of one rope. [si: kN, us: kip, tonf: tonf]'}
        prestress_force: {type: number, description: 'In each rope at rest. [si: kN, us: kip, tonf: tonf]'}
        initial_strain: {type: number, description: From that force.}
        temperature_change: {type: number, description: 'Which gives it between fixed ends. [si: K, us:
            degF, tonf: K]'}
        ruptures_before_slack: {type: boolean, description: Whether one cable breaks while the other is
            still taut.}
        initial_stiffness: {type: number, description: 'Lateral, of the X that breaks at the least drift.
            [si: kN/m, us: kip/in, tonf: tonf/m]'}
        taut_stiffness: {type: number, description: 'Of that X, while both cables work. [si: kN/m, us:
            kip/in, tonf: tonf/m]'}
        slack_stiffness: {type: number, description: 'Of that X, after one slackens. [si: kN/m, us: kip/in,
            tonf: tonf/m]'}
        slack_drift_ratio: {type: number, description: Where one of its cables slackens.}
        rupture_drift_ratio: {type: number, description: Where the other breaks.}
        shear_at_rupture: {type: number, description: 'Its lateral force there. [si: kN, us: kip, tonf:
            tonf]'}
        storeys: {description: Lowest first. Forces are without gravity., $ref: '#/components/schemas/CableStoreys'}
        checks: {description: 'By name, then by storey.', $ref: '#/components/schemas/CableChecks'}
      required: [failed, inputs, ok, unchecked, units, version]
      additionalProperties: false
    CableRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The design shear of each storey, lowest first: `storeys.shear` of a loads reply.
            [si: kN, us: kip, tonf: tonf]'
        frames: {type: integer, minimum: 1, maximum: 1000, description: How many equal bays or walls share
            those shears; 1 if absent.}
        shear_factor: {type: number, minimum: 0.01, maximum: 10, description: 'Multiplies the shears,
            for torsion, redundancy or a dual system''s share.', default: 1.0}
        bay: {type: number, exclusiveMinimum: 0, description: 'The width that an X spans. [si: m, us:
            ft, tonf: m]'}
        height: {type: number, exclusiveMinimum: 0, description: 'The height of one storey, in place of
            `heights`. [si: m, us: ft, tonf: m]'}
        storeys_per_brace: {type: integer, minimum: 1, maximum: 20, description: The storeys that an X
            spans., default: 1}
        diameter: {type: number, exclusiveMinimum: 0, description: 'Of every rope; sized for `shears`
            if absent. [si: mm, us: in, tonf: mm]'}
        diameter_step: {type: number, exclusiveMinimum: 0, description: 'A sized rope is rounded up to
            a multiple of this. [si: mm, us: in, tonf: mm]'}
        fill_factor: {type: number, minimum: 0.2, maximum: 1, description: 'Metallic over gross area:
            about 0.58 for a rope, and 1 if absent.'}
        breaking_coefficient: {type: number, exclusiveMinimum: 0, description: 'The breaking force over
            the diameter squared; 635 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        e: {type: number, exclusiveMinimum: 0, description: 'On the metallic area: about 120 GPa for a
            rope, and 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        prestress: {type: number, minimum: 0, exclusiveMaximum: 1, description: As a fraction of the breaking
            force., default: 0.0}
        thermal_coefficient: {type: number, exclusiveMinimum: 0, description: 'The expansion that the
            analysis model gives the cable; 1.17e-5/K if absent. [si: 1/K, us: 1/degF, tonf: 1/K]'}
        drift_limit: {type: number, minimum: 0.0001, maximum: 0.1, description: The design drift ratio
            that the cables must survive; 0.02 if absent.}
        resistance_factor: {type: number, minimum: 0.05, maximum: 1, description: The fraction of the
            breaking force that `shears` may use; 1 if absent.}
      required: [bay]
      additionalProperties: false
    DdbdStoreys:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        displacement:
          type: array
          items: {type: number}
          description: 'Of the mass centre of the floor on top. [si: m, us: in, tonf: m]'
        drift_ratio:
          type: array
          items: {type: number}
          description: The largest in the storey.
        force:
          type: array
          items: {type: number}
          description: 'The lateral force at that floor, on the whole building. [si: kN, us: kip, tonf:
            tonf]'
        shear:
          type: array
          items: {type: number}
          description: 'The storey shear of the whole building. [si: kN, us: kip, tonf: tonf]'
        overturning:
          type: array
          items: {type: number}
          description: 'Its overturning moment at the foot of the storey. [si: kN-m, us: kip-ft, tonf:
            tonf-m]'
        frame_shear:
          type: array
          items: {type: number}
          description: 'The storey shear of one frame. [si: kN, us: kip, tonf: tonf]'
        beam_moment:
          type: array
          items: {type: number}
          description: 'At each beam end of the floor on top. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        beam_shear:
          type: array
          items: {type: number}
          description: 'In the shortest bay. [si: kN, us: kip, tonf: tonf]'
        column_shear:
          type: array
          items: {type: number}
          description: 'In an exterior column; twice it in an interior one. [si: kN, us: kip, tonf: tonf]'
        column_bottom_moment:
          type: array
          items: {type: number}
          description: 'At the column''s foot, likewise. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        column_top_moment:
          type: array
          items: {type: number}
          description: 'At its top, likewise. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        exterior_column_axial:
          type: array
          items: {type: number}
          description: 'In the more loaded exterior column. [si: kN, us: kip, tonf: tonf]'
        interior_column_axial:
          type: array
          items: {type: number}
          description: 'In the most loaded interior column. [si: kN, us: kip, tonf: tonf]'
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes every check that was made.
      additionalProperties: false
    MomentCheck:
      type: object
      properties:
        demand:
          type: array
          items:
            type: [number, 'null']
          description: 'By storey; null where it does not apply. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        capacity:
          type: array
          items:
            type: [number, 'null']
          description: 'The capacity or the limit. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        ratio:
          type: array
          items:
            type: [number, 'null']
          description: Demand over capacity; null where there is none.
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes.
      additionalProperties: false
    DdbdChecks:
      type: object
      properties:
        drift: {description: The largest drift ratio against `drift_limit`., $ref: '#/components/schemas/RatioCheck'}
        stability: {description: P·δ/V·h against 0.3., $ref: '#/components/schemas/RatioCheck'}
        beam_flexure: {description: The beam moment against fye·Z. Needs `beams`., $ref: '#/components/schemas/MomentCheck'}
      additionalProperties: false
    Torsion:
      type: object
      properties:
        variant:
          type: string
          enum: [dbd12, two-direction, two-direction-as-printed]
          description: The rule for the twist.
        eccentricity:
          type: array
          items: {type: number}
          description: 'By storey: mass centre less stiffness centre. [si: m, us: ft, tonf: m]'
        amplification:
          type: array
          items: {type: number}
          description: α.
        torsional_stiffness:
          type: array
          items: {type: number}
          description: 'J, a radian, at the design''s ductility. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        storey_twist:
          type: array
          items: {type: number}
          description: Across the storey. [deg]
        floor_twist:
          type: array
          items: {type: number}
          description: Of the floor on top, from the base. [deg]
      additionalProperties: false
    ParallelFrame:
      type: object
      properties:
        frame_shear:
          type: array
          items: {type: number}
          description: 'The storey shear of one frame. [si: kN, us: kip, tonf: tonf]'
        beam_moment:
          type: array
          items: {type: number}
          description: 'At each beam end of the floor on top. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        beam_shear:
          type: array
          items: {type: number}
          description: 'In the shortest bay. [si: kN, us: kip, tonf: tonf]'
        column_shear:
          type: array
          items: {type: number}
          description: 'In an exterior column; twice it in an interior one. [si: kN, us: kip, tonf: tonf]'
        column_bottom_moment:
          type: array
          items: {type: number}
          description: 'At the column''s foot, likewise. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        column_top_moment:
          type: array
          items: {type: number}
          description: 'At its top, likewise. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        exterior_column_axial:
          type: array
          items: {type: number}
          description: 'In the more loaded exterior column. [si: kN, us: kip, tonf: tonf]'
        interior_column_axial:
          type: array
          items: {type: number}
          description: 'In the most loaded interior column. [si: kN, us: kip, tonf: tonf]'
        position: {type: number, description: 'Where the frame stands. [si: m, us: ft, tonf: m]'}
        drift_ratio:
          type: array
          items: {type: number}
          description: Its storey drift ratio.
      additionalProperties: false
    TransverseFrame:
      type: object
      properties:
        position: {type: number, description: 'Where the frame stands. [si: m, us: ft, tonf: m]'}
        frame_shear:
          type: array
          items: {type: number}
          description: 'Its storey shear from the twist alone. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    DdbdReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        ok: {type: boolean, description: Whether every check that was made passes.}
        failed:
          type: array
          items: {type: string}
          description: The names of the checks that fail.
        unchecked:
          type: array
          items: {type: string}
          description: The checks that were not made, for want of an input.
        case:
          type: string
          enum: [normal, beyond-corner, elastic-beyond-corner]
          description: Whether the spectrum can push the frame to its target.
        target_displacement: {type: number, description: 'Δd at the drift limit. [si: m, us: in, tonf:
            m]'}
        design_displacement: {type: number, description: 'That, or what the spectrum reaches. [si: m,
            us: in, tonf: m]'}
        effective_mass: {type: number, description: 'me. [si: kN-s2/m, us: kip-s2/in, tonf: tonf-s2/m]'}
        effective_height: {type: number, description: 'He. [si: m, us: ft, tonf: m]'}
        yield_drift: {type: number, description: θy.}
        yield_displacement: {type: number, description: 'Δy. [si: m, us: in, tonf: m]'}
        ductility: {type: number, description: Δd/Δy.}
        damping: {type: number, description: The equivalent viscous damping.}
        eta: {type: number, description: The factor on the spectrum for that damping.}
        effective_period: {type: number, description: 'Te. [s]'}
        effective_stiffness: {type: number, description: 'Ke. [si: kN/m, us: kip/in, tonf: tonf/m]'}
        stability_index: {type: number, description: The P-delta moment over the first-order one.}
        p_delta_shear: {type: number, description: 'The part of the base shear that is for P-delta. [si:
            kN, us: kip, tonf: tonf]'}
        base_shear: {type: number, description: 'Of the whole building. [si: kN, us: kip, tonf: tonf]'}
        strength_factor: {type: number, description: '1/μ where stiffness governs: multiply the member
            forces by it.'}
        storeys: {description: Member forces are the largest of any frame., $ref: '#/components/schemas/DdbdStoreys'}
        checks: {description: 'By name, then by storey.', $ref: '#/components/schemas/DdbdChecks'}
        torsion: {description: For an eccentric plan., $ref: '#/components/schemas/Torsion'}
        frames:
          description: 'For an eccentric plan: each parallel frame.'
          type: array
          items: {$ref: '#/components/schemas/ParallelFrame'}
        transverse_frames:
          description: And each transverse one.
          type: array
          items: {$ref: '#/components/schemas/TransverseFrame'}
      required: [failed, inputs, ok, unchecked, units, version]
      additionalProperties: false
    DdbdRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        frame_positions:
          type: array
          items: {type: number}
          description: 'For torsion: where each frame along the shaking stands, measured across it. [si:
            m, us: ft, tonf: m]'
        mass_centre: {type: number, description: 'For torsion: the centre of mass, from the same origin.
            [si: m, us: ft, tonf: m]'}
        transverse_positions:
          type: array
          items: {type: number}
          description: 'For torsion: where each transverse frame stands, from any origin. [si: m, us:
            ft, tonf: m]'
        stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For torsion: the elastic stiffness of all frames along the shaking together. One
            for all storeys, or one each. [si: kN/m, us: kip/in, tonf: tonf/m]'
        transverse_stiffnesses:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'That of all transverse frames; `stiffnesses` if absent. One for all storeys, or
            one each. [si: kN/m, us: kip/in, tonf: tonf/m]'
        frame_shares:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The relative stiffness of each parallel frame; equal if absent. For shares that
            change with height, list all frames of the lowest storey, then of the next.
        transverse_shares:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The relative stiffness of each transverse frame; equal if absent. For shares that
            change with height, list all frames of the lowest storey, then of the next.
        plan_width: {type: number, exclusiveMinimum: 0, description: 'Across the shaking; between the
            outer frames if absent. [si: m, us: ft, tonf: m]'}
        torsion_variant:
          type: string
          enum: [dbd12, two-direction, two-direction-as-printed]
          description: The rule for the twist; `two-direction` if absent.
        a: {type: number, exclusiveMinimum: 0, description: 'For iran-2800-4. The design base acceleration
            A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: For iran-2800-4. The soil type, I to IV.
        importance: {type: number, description: 'For iran-2800-4 and ec8-2004. The importance factor,
            not the group or class.'}
        infill: {type: boolean, description: For iran-2800-4. Whether infill walls restrain a moment frame.}
        sds: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, description: 'For asce7-16 and asce7-22. The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, description: 'For asce7-16 and asce7-22. The long-period transition period;
            8 s if not given. [s]'}
        risk_category: {type: string, description: For asce7-16 and asce7-22. The risk category; II if
            not given.}
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'For asce7-16. The mapped MCER
            spectral acceleration at short periods. [g]'}
        site_class: {type: string, description: For asce7-16 and asce7-22. The site class. B-estimated
            is rock that was not measured; D-default is unknown soil.}
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        ag: {type: number, exclusiveMinimum: 0, description: 'For ec8-2004. The reference peak ground
            acceleration on rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: For ec8-2004. The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: 'For ec8-2004. 1, or 2 where
            earthquakes up to Ms 5.5 govern.'}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'For ec8-2004. S, from a national
            annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TB, the start of the
            plateau, from a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TC, the end of the
            plateau, from a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TD, the start of constant
            displacement, from a national annex. [s]'}
        code:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
          description: The code whose spectrum applies.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        bays:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The span of each bay of one frame. [si: m, us: ft, tonf: m]'
        frames: {type: integer, minimum: 1, maximum: 1000, description: How many equal frames resist the
            shaking.}
        drift_limit: {type: number, minimum: 0.0001, maximum: 0.1, description: The design storey drift
            ratio., default: 0.025}
        fye: {type: number, exclusiveMinimum: 0, description: 'The beams'' expected yield stress, such
            as 1.1 Fy. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent. [si:
            MPa, us: ksi, tonf: kgf/cm2]'}
        beam_depth: {type: number, exclusiveMinimum: 0, description: 'The mean depth of the beams, as
            a length; that of `beams` if absent. [si: m, us: ft, tonf: m]'}
        beams:
          type: array
          items: {type: string}
          description: The beams, to check their strength. One name for all storeys, or one each, such
            as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        yield_drift: {type: number, minimum: 0.0001, maximum: 0.1, description: 'The yield drift ratio,
            in place of that from fye and beam_depth.'}
        corner_period: {type: number, minimum: 0.1, maximum: 100, description: 'Where the displacement
            spectrum levels off. With a code: TL, TD or 4 s if absent. [s]'}
        corner_displacement: {type: number, exclusiveMinimum: 0, description: 'The 5%-damped spectral
            displacement there, if no code is given. [si: m, us: in, tonf: m]'}
        spectrum_shape:
          type: string
          enum: [linear, code]
          description: 'With a code: a line up to the corner, or the code''s own curve. If absent, the
            line unless it falls below that curve.'
        p_delta: {type: boolean, description: Whether to add the P-delta term to the base shear., default: true}
      required: [bays]
      additionalProperties: false
    SpswStoreys:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'The height of the storey. [si: m, us: ft, tonf: m]'
        bay_shear:
          type: array
          items: {type: number}
          description: 'This wall''s share of the storey shear. [si: kN, us: kip, tonf: tonf]'
        required_plate:
          type: array
          items: {type: number}
          description: 'The least thickness, at this angle. [si: mm, us: in, tonf: mm]'
        plate:
          type: array
          items: {type: number}
          description: 'Given or sized. All that follows is for this plate. [si: mm, us: in, tonf: mm]'
        angle:
          type: array
          items: {type: number}
          description: Of the tension field, from the vertical. [deg]
        strength:
          type: array
          items: {type: number}
          description: 'φVn. [si: kN, us: kip, tonf: tonf]'
        stiffness:
          type: array
          items: {type: number}
          description: 'Lateral, of the plate in a rigid frame. [si: kN/m, us: kip/in, tonf: tonf/m]'
        plate_pull:
          type: array
          items: {type: number}
          description: 'Vertical, on each beam; the lowest is on the base. [si: kN/m, us: kip/ft, tonf:
            tonf/m]'
        beam_load:
          type: array
          items: {type: number}
          description: 'The net downward load on the beam on top. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        beam_hinge_moment:
          type: array
          items: {type: number}
          description: 'Mpr, at each of its ends. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        beam_axial:
          type: array
          items: {type: number}
          description: 'Its compression. [si: kN, us: kip, tonf: tonf]'
        beam_shear:
          type: array
          items: {type: number}
          description: 'At its ends. [si: kN, us: kip, tonf: tonf]'
        beam_moment:
          type: array
          items: {type: number}
          description: 'At its midspan. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        column_load:
          type: array
          items: {type: number}
          description: 'The plate''s inward load on each column. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        column_compression:
          type: array
          items: {type: number}
          description: 'At the foot of the leeward column. [si: kN, us: kip, tonf: tonf]'
        column_tension:
          type: array
          items: {type: number}
          description: 'At the foot of the windward one. [si: kN, us: kip, tonf: tonf]'
        column_moment:
          type: array
          items: {type: number}
          description: 'At a column''s end. [si: kN-m, us: kip-ft, tonf: tonf-m]'
        column_shear:
          type: array
          items: {type: number}
          description: 'There. [si: kN, us: kip, tonf: tonf]'
        strip_width:
          type: array
          items: {type: number}
          description: 'Of each strip of the analysis model. [si: m, us: ft, tonf: m]'
        strip_area:
          type: array
          items: {type: number}
          description: 'Its area. [si: mm2, us: in2, tonf: cm2]'
        strip_yield_force:
          type: array
          items: {type: number}
          description: 'At the expected yield stress. [si: kN, us: kip, tonf: tonf]'
        ok:
          type: array
          items: {type: boolean}
          description: Whether the storey passes every check that was made.
      additionalProperties: false
    SpswChecks:
      type: object
      properties:
        plate_strength: {description: The shear against φVn., $ref: '#/components/schemas/ForceCheck'}
        column_stiffness: {description: The inertia needed against that given., $ref: '#/components/schemas/InertiaCheck'}
        beam_stiffness: {description: The inertia needed against that given., $ref: '#/components/schemas/InertiaCheck'}
        beam_strength: {description: 'Axial force and moment together, against 1.', $ref: '#/components/schemas/RatioCheck'}
        beam_shear: {description: Shear in the beam., $ref: '#/components/schemas/ForceCheck'}
        beam_slenderness: {description: The width-to-thickness ratio nearest its seismic limit., $ref: '#/components/schemas/RatioCheck'}
        column_strength: {description: 'Axial force and moment together, against 1.', $ref: '#/components/schemas/RatioCheck'}
        column_slenderness: {description: The width-to-thickness ratio nearest its seismic limit., $ref: '#/components/schemas/RatioCheck'}
        beam_span_hinge: {description: w·Lcf²/4 against Fy·Z., $ref: '#/components/schemas/MomentCheck'}
        column_shear: {description: Shear in the column., $ref: '#/components/schemas/ForceCheck'}
        strong_column: {description: The beam's moment against the columns'., $ref: '#/components/schemas/MomentCheck'}
      additionalProperties: false
    Strips:
      type: object
      properties:
        storey:
          type: array
          items: {type: integer}
          description: The strip's storey, from 1.
        area:
          type: array
          items: {type: number}
          description: 'Its area. [si: mm2, us: in2, tonf: cm2]'
        x1:
          type: array
          items: {type: number}
          description: 'Its lower end, from the left column''s centreline. [si: m, us: ft, tonf: m]'
        y1:
          type: array
          items: {type: number}
          description: 'That end, above the storey''s foot. [si: m, us: ft, tonf: m]'
        x2:
          type: array
          items: {type: number}
          description: 'Its upper end, from the same column. [si: m, us: ft, tonf: m]'
        y2:
          type: array
          items: {type: number}
          description: 'That end, above the storey''s foot. [si: m, us: ft, tonf: m]'
      additionalProperties: false
    SpswReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        ok: {type: boolean, description: Whether every check that was made passes.}
        failed:
          type: array
          items: {type: string}
          description: The names of the checks that fail.
        unchecked:
          type: array
          items: {type: string}
          description: The checks that were not made, for want of an input.
        storeys: {description: 'Lowest first. Forces are seismic, without gravity.', $ref: '#/components/schemas/SpswStoreys'}
        checks: {description: 'By name, then by storey.', $ref: '#/components/schemas/SpswChecks'}
        strips: {description: Tension-only bars for a sway to the right., $ref: '#/components/schemas/Strips'}
      required: [failed, inputs, ok, unchecked, units, version]
      additionalProperties: false
    SpswRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        bay: {type: number, exclusiveMinimum: 0, description: 'The width between column centrelines. [si:
            m, us: ft, tonf: m]'}
        e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent. [si:
            MPa, us: ksi, tonf: kgf/cm2]'}
        frame_fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of beams
            and columns. Their strength is checked only with it. [si: MPa, us: ksi, tonf: kgf/cm2]'}
        frame_ry: {type: number, minimum: 1, maximum: 2, description: Their expected over that stress.,
          default: 1.1}
        beam_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The factored gravity load along the beam at the top of a storey. One for all storeys,
            or one each. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        column_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'The factored gravity load that a floor adds to each column, apart from `beam_loads`.
            One for all storeys, or one each. [si: kN, us: kip, tonf: tonf]'
        beam_unbraced_length: {type: number, exclusiveMinimum: 0, description: 'Between a beam''s lateral
            braces. If absent, the most that AISC 341 allows. [si: m, us: ft, tonf: m]'}
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        shears:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The design shear of each storey, lowest first: `storeys.shear` of a loads reply.
            [si: kN, us: kip, tonf: tonf]'
        frames: {type: integer, minimum: 1, maximum: 1000, description: How many equal bays or walls share
            those shears; 1 if absent.}
        shear_factor: {type: number, minimum: 0.01, maximum: 10, description: 'Multiplies the shears,
            for torsion, redundancy or a dual system''s share.', default: 1.0}
        plates:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The thickness of the plate; sized if absent. One for all storeys, or one each.
            [si: mm, us: in, tonf: mm]'
        plate_step: {type: number, exclusiveMinimum: 0, description: 'Sized plates are rounded up to a
            multiple of this. [si: mm, us: in, tonf: mm]'}
        plate_fy: {type: number, exclusiveMinimum: 0, description: 'The plate''s specified yield stress.
            [si: MPa, us: ksi, tonf: kgf/cm2]'}
        plate_ry: {type: number, minimum: 1, maximum: 2, description: Its expected over that stress.,
          default: 1.3}
        columns:
          type: array
          items: {type: string}
          description: The columns, bent about their strong axis. One name for all storeys, or one each,
            such as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        beams:
          type: array
          items: {type: string}
          description: The beam at the top of each storey. One name for all storeys, or one each, such
            as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
        strip_count: {type: integer, minimum: 10, maximum: 100, description: The strips of each panel.,
          default: 10}
      required: [bay, beams, columns, plate_fy]
      additionalProperties: false
    Measures:
      type: object
      properties:
        name: {type: string, description: The name of the record.}
        format: {type: string, description: The format that it was read in.}
        component: {type: string, description: 'The component as its source names it, or empty.'}
        orientation:
          type: string
          enum: [horizontal, vertical, unknown]
          description: Which way it points.
        recording: {type: string, description: 'The event and station, which its other components share;
            or empty.'}
        npts: {type: integer, description: Number of samples.}
        dt: {type: number, description: 'Time step. [s]'}
        pga: {type: number, description: 'Peak ground acceleration. [g]'}
        pgv: {type: number, description: 'Peak ground velocity. [si: m/s, us: in/s, tonf: m/s]'}
        pgd: {type: number, description: 'Peak ground displacement. [si: m, us: in, tonf: m]'}
        duration: {type: number, description: 'From the first sample to the last. [s]'}
        arias: {type: number, description: 'Arias intensity. [si: m/s, us: in/s, tonf: m/s]'}
        cav: {type: number, description: 'Cumulative absolute velocity. [si: m/s, us: in/s, tonf: m/s]'}
        duration_5_75: {type: number, description: 'Time from 5 to 75% of the Arias intensity. [s]'}
        duration_5_95: {type: number, description: 'Time from 5 to 95% of the Arias intensity. [s]'}
        housner: {type: number, description: 'Housner intensity: 5%-damped PSV over 0.1 to 2.5 s. [si:
            m, us: in, tonf: m]'}
        mean_period:
          type: [number, 'null']
          description: Mean period of the Fourier amplitudes from 0.25 to 20 Hz; null if they are all
            zero. [s]
      additionalProperties: false
    MeasuresReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        records:
          description: One for each record, in order.
          type: array
          items: {$ref: '#/components/schemas/Measures'}
      required: [inputs, units, version]
      additionalProperties: false
    MeasuresRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
      additionalProperties: false
    Processed:
      type: object
      properties:
        name: {type: string, description: The name of the record.}
        format: {type: string, description: The format that it was read in.}
        component: {type: string, description: 'The component as its source names it, or empty.'}
        orientation:
          type: string
          enum: [horizontal, vertical, unknown]
          description: Which way it points.
        recording: {type: string, description: 'The event and station, which its other components share;
            or empty.'}
        npts: {type: integer, description: Number of samples.}
        dt: {type: number, description: 'Time step. [s]'}
        pga: {type: number, description: 'Peak ground acceleration. [g]'}
        pgv: {type: number, description: 'Peak ground velocity. [si: m/s, us: in/s, tonf: m/s]'}
        pgd: {type: number, description: 'Peak ground displacement. [si: m, us: in, tonf: m]'}
        time:
          type: array
          items: {type: number}
          description: Zero at the first recorded sample, and negative in a pad. [s]
        acceleration:
          type: array
          items: {type: number}
          description: The processed acceleration. [g]
        velocity:
          type: array
          items: {type: number}
          description: 'Its integral. [si: m/s, us: in/s, tonf: m/s]'
        displacement:
          type: array
          items: {type: number}
          description: 'Its second integral. [si: m, us: in, tonf: m]'
      additionalProperties: false
    ProcessReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        records:
          description: One for each record, in order.
          type: array
          items: {$ref: '#/components/schemas/Processed'}
      required: [inputs, units, version]
      additionalProperties: false
    ProcessRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        baseline:
          type: string
          enum: [none, mean, linear, quadratic, cubic]
          description: The least-squares polynomial to take off the acceleration.
          default: none
        highpass: {type: number, minimum: 0.001, description: 'The lower corner of the band; slower motion
            and the mean are removed. [Hz]'}
        lowpass: {type: number, minimum: 0.001, description: 'The upper corner of the band; faster motion
            is removed. [Hz]'}
        order: {type: integer, minimum: 1, maximum: 8, description: 'The order of the Butterworth filter,
            which runs forwards and then backwards.', default: 4}
        keep_pads: {type: boolean, description: 'Keep the ends that filtering adds. Without them, the
            record drifts if integrated again.', default: true}
        scale:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: A factor for all the records, or one for each.
          default: [1.0]
      additionalProperties: false
    FourierSpectrum:
      type: object
      properties:
        record: {type: string, description: The name of the record.}
        frequencies:
          type: array
          items: {type: number}
          description: Up to the record's Nyquist frequency. [Hz]
        amplitude:
          type: array
          items: {type: number}
          description: 'The modulus of the acceleration''s Fourier transform. [si: m/s, us: in/s, tonf:
            m/s]'
      additionalProperties: false
    FourierReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        spectra:
          description: One for each record, in order.
          type: array
          items: {$ref: '#/components/schemas/FourierSpectrum'}
      required: [inputs, units, version]
      additionalProperties: false
    FourierRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        smoothing: {type: number, minimum: 5, maximum: 200, description: 'The Konno-Ohmachi bandwidth
            b, usually 40; a smaller one smooths more. The spectrum is then given at up to 200 frequencies,
            evenly spaced in their logarithm.'}
      additionalProperties: false
    ElasticSpectrum:
      type: object
      properties:
        record: {type: string, description: The record's name.}
        orientation: {type: string, description: '`horizontal`, `vertical` or `unknown`.'}
        damping: {type: number, description: Fraction of critical.}
        sd:
          type: array
          items: {type: number}
          description: 'Peak relative displacement. [si: m, us: in, tonf: m]'
        psv:
          type: array
          items: {type: number}
          description: 'Pseudo-velocity, ω·sd. [si: m/s, us: in/s, tonf: m/s]'
        psa:
          type: array
          items: {type: number}
          description: Pseudo-acceleration, ω²·sd. [g]
        sv:
          type: array
          items: {type: number}
          description: 'Peak relative velocity. [si: m/s, us: in/s, tonf: m/s]'
        sa:
          type: array
          items: {type: number}
          description: Peak absolute acceleration. [g]
      additionalProperties: false
    Statistics:
      type: object
      properties:
        quantity: {type: string, description: 'The member of the spectra that these describe, and whose
            unit they have.'}
        component: {type: string, description: '`all`; near-fault sets add `fault-normal` and `fault-parallel`.'}
        damping: {type: number, description: The damping of the spectra.}
        count: {type: integer, description: How many spectra. Verticals are left out.}
        mean:
          type: array
          items: {type: number}
          description: The arithmetic mean at each period.
        median:
          type: array
          items: {type: number}
          description: The sample median.
        p16:
          type: array
          items: {type: number}
          description: The sample's 16th percentile.
        p84:
          type: array
          items: {type: number}
          description: The sample's 84th percentile.
        geometric_mean:
          type: array
          items: {type: number}
          description: The median of a lognormal fit, as FEMA P695 uses it.
        dispersion:
          type: array
          items:
            type: [number, 'null']
          description: The standard deviation of the logarithms.
      additionalProperties: false
    ElasticReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        periods:
          type: array
          items: {type: number}
          description: In the order given. [s]
        spectra:
          description: One for each record and damping.
          type: array
          items: {$ref: '#/components/schemas/ElasticSpectrum'}
        statistics:
          description: Of `psa`, for two records or more.
          type: array
          items: {$ref: '#/components/schemas/Statistics'}
      required: [inputs, units, version]
      additionalProperties: false
    ElasticRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        periods:
          type: array
          items: {type: number, minimum: 0}
          description: In any order; 0 gives the ground's peak. By default, 0 and 121 from 0.01 to 10
            s. [s]
        damping:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          description: 'Viscous damping as a fraction of critical: one value or a list.'
          default: [0.05]
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
      additionalProperties: false
    RotDSpectrum:
      type: object
      properties:
        record: {type: string, description: The names of the pair's two records.}
        damping: {type: number, description: Fraction of critical.}
        rotd00:
          type: array
          items: {type: number}
          description: The least pseudo-acceleration over all directions. [g]
        rotd50:
          type: array
          items: {type: number}
          description: The median. [g]
        rotd100:
          type: array
          items: {type: number}
          description: The largest. [g]
      additionalProperties: false
    RotDReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        periods:
          type: array
          items: {type: number}
          description: In the order given. [s]
        spectra:
          description: One for each pair and damping.
          type: array
          items: {$ref: '#/components/schemas/RotDSpectrum'}
        statistics:
          description: Of `rotd50`, then `rotd100`, for two pairs or more.
          type: array
          items: {$ref: '#/components/schemas/Statistics'}
      required: [inputs, units, version]
      additionalProperties: false
    RotDRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        periods:
          type: array
          items: {type: number, minimum: 0}
          description: In any order; 0 gives the ground's peak. By default, 0 and 121 from 0.01 to 10
            s. [s]
        damping:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          description: 'Viscous damping as a fraction of critical: one value or a list.'
          default: [0.05]
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        pairs:
          type: array
          items: {type: string}
          description: Record names, two by two, where the files do not show their pairs.
      additionalProperties: false
    DuctilitySpectrum:
      type: object
      properties:
        record: {type: string, description: The record's name.}
        orientation: {type: string, description: '`horizontal`, `vertical` or `unknown`.'}
        damping: {type: number, description: Fraction of critical.}
        cy:
          type: array
          items: {type: number}
          description: Yield force over weight.
        sd:
          type: array
          items: {type: number}
          description: 'The peak displacement, not the yield displacement. [si: m, us: in, tonf: m]'
        ductility: {type: number, description: The target ductility.}
        r_mu:
          type: array
          items: {type: number}
          description: Elastic peak force over the largest yield force that gives the ductility.
        c_mu:
          type: array
          items: {type: number}
          description: 'Peak displacement over the elastic one: ductility / r_mu.'
      additionalProperties: false
    DuctilityStatistics:
      type: object
      properties:
        quantity: {type: string, description: 'The member of the spectra that these describe, and whose
            unit they have.'}
        component: {type: string, description: '`all`; near-fault sets add `fault-normal` and `fault-parallel`.'}
        damping: {type: number, description: The damping of the spectra.}
        count: {type: integer, description: How many spectra. Verticals are left out.}
        mean:
          type: array
          items: {type: number}
          description: The arithmetic mean at each period.
        median:
          type: array
          items: {type: number}
          description: The sample median.
        p16:
          type: array
          items: {type: number}
          description: The sample's 16th percentile.
        p84:
          type: array
          items: {type: number}
          description: The sample's 84th percentile.
        geometric_mean:
          type: array
          items: {type: number}
          description: The median of a lognormal fit, as FEMA P695 uses it.
        dispersion:
          type: array
          items:
            type: [number, 'null']
          description: The standard deviation of the logarithms.
        ductility: {type: number, description: The target ductility.}
      additionalProperties: false
    DuctilityReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        periods:
          type: array
          items: {type: number}
          description: In the order given. [s]
        spectra:
          description: One for each record, damping and ductility.
          type: array
          items: {$ref: '#/components/schemas/DuctilitySpectrum'}
        statistics:
          description: Of `r_mu`, `c_mu` and `cy`, for two records or more.
          type: array
          items: {$ref: '#/components/schemas/DuctilityStatistics'}
      required: [inputs, units, version]
      additionalProperties: false
    DuctilityRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: bilinear
        damping:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          description: 'Viscous damping as a fraction of critical: one value or a list.'
          default: [0.05]
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        periods:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: Elastic periods, in any order. By default, 41 from 0.05 to 5 s. [s]
        hardening: {type: number, minimum: 0, exclusiveMaximum: 1, description: 'The slope after yield,
            over the elastic one.', default: 0.0}
        ductility:
          type: array
          items: {type: number, minimum: 1, maximum: 100}
          description: Target ductilities, such as 2,4.
      required: [ductility]
      additionalProperties: false
    StrengthSpectrum:
      type: object
      properties:
        record: {type: string, description: The record's name.}
        orientation: {type: string, description: '`horizontal`, `vertical` or `unknown`.'}
        damping: {type: number, description: Fraction of critical.}
        cy:
          type: array
          items: {type: number}
          description: Yield force over weight.
        sd:
          type: array
          items: {type: number}
          description: 'The peak displacement, not the yield displacement. [si: m, us: in, tonf: m]'
        r: {type: number, description: The strength ratio.}
        ductility:
          type: array
          items: {type: number}
          description: Peak displacement over yield displacement.
        c_r:
          type: array
          items: {type: number}
          description: 'Peak displacement over the elastic one: ductility / r.'
      additionalProperties: false
    StrengthStatistics:
      type: object
      properties:
        quantity: {type: string, description: 'The member of the spectra that these describe, and whose
            unit they have.'}
        component: {type: string, description: '`all`; near-fault sets add `fault-normal` and `fault-parallel`.'}
        damping: {type: number, description: The damping of the spectra.}
        count: {type: integer, description: How many spectra. Verticals are left out.}
        mean:
          type: array
          items: {type: number}
          description: The arithmetic mean at each period.
        median:
          type: array
          items: {type: number}
          description: The sample median.
        p16:
          type: array
          items: {type: number}
          description: The sample's 16th percentile.
        p84:
          type: array
          items: {type: number}
          description: The sample's 84th percentile.
        geometric_mean:
          type: array
          items: {type: number}
          description: The median of a lognormal fit, as FEMA P695 uses it.
        dispersion:
          type: array
          items:
            type: [number, 'null']
          description: The standard deviation of the logarithms.
        r: {type: number, description: The strength ratio.}
      additionalProperties: false
    StrengthReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        periods:
          type: array
          items: {type: number}
          description: In the order given. [s]
        spectra:
          description: One for each record, damping and ratio.
          type: array
          items: {$ref: '#/components/schemas/StrengthSpectrum'}
        statistics:
          description: Of `ductility`, `c_r` and `cy`, for two records or more.
          type: array
          items: {$ref: '#/components/schemas/StrengthStatistics'}
      required: [inputs, units, version]
      additionalProperties: false
    StrengthRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: bilinear
        damping:
          type: array
          items: {type: number, minimum: 0, maximum: 0.5}
          description: 'Viscous damping as a fraction of critical: one value or a list.'
          default: [0.05]
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        periods:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: Elastic periods, in any order. By default, 41 from 0.05 to 5 s. [s]
        hardening: {type: number, minimum: 0, exclusiveMaximum: 1, description: 'The slope after yield,
            over the elastic one.', default: 0.0}
        r:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 100}
          description: Ratios of the elastic peak force to the yield force, such as 2,4.
      required: [r]
      additionalProperties: false
    Energies:
      type: object
      properties:
        input: {type: number, description: 'Work done by the ground, in relative terms. [si: m, us: in,
            tonf: m]'}
        kinetic: {type: number, description: 'Relative kinetic energy. [si: m, us: in, tonf: m]'}
        damping: {type: number, description: 'Lost in the damper. [si: m, us: in, tonf: m]'}
        strain: {type: number, description: 'Recoverable from the spring at its elastic slope. [si: m,
            us: in, tonf: m]'}
        hysteretic: {type: number, description: 'The rest of the spring''s work. [si: m, us: in, tonf:
            m]'}
        balance_error: {type: number, description: 'The largest gap between input and the others, over
            the peak input.'}
      additionalProperties: false
    History:
      type: object
      properties:
        time:
          type: array
          items: {type: number}
          description: The record's samples, and two periods more. [s]
        displacement:
          type: array
          items: {type: number}
          description: 'Relative to the ground. [si: m, us: in, tonf: m]'
        velocity:
          type: array
          items: {type: number}
          description: 'Relative to the ground. [si: m/s, us: in/s, tonf: m/s]'
        force:
          type: array
          items: {type: number}
          description: The spring's force over the weight, as `cy` is.
        input_energy:
          type: array
          items: {type: number}
          description: 'Over the weight. [si: m, us: in, tonf: m]'
        damping_energy:
          type: array
          items: {type: number}
          description: 'Over the weight. [si: m, us: in, tonf: m]'
        hysteretic_energy:
          type: array
          items: {type: number}
          description: 'Over the weight. [si: m, us: in, tonf: m]'
      additionalProperties: false
    ResponseReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        record: {type: string, description: The record's name.}
        peak_displacement: {type: number, description: 'Also between samples. [si: m, us: in, tonf: m]'}
        yield_displacement: {type: number, description: 'cy·g/ω². [si: m, us: in, tonf: m]'}
        ductility: {type: number, description: Peak over yield displacement.}
        residual_displacement:
          type: [number, 'null']
          description: 'At zero force, 40 periods after the record. Null after a collapse. [si: m, us:
            in, tonf: m]'
        collapsed: {type: boolean, description: Whether the strength was lost. The history then ends there.}
        energies: {description: 'At the end of the history, over the weight, so lengths.', $ref: '#/components/schemas/Energies'}
        history: {description: The response in time., $ref: '#/components/schemas/History'}
      required: [inputs, units, version]
      additionalProperties: false
    ResponseRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: bilinear
        damping: {type: number, minimum: 0, maximum: 0.5, description: 'Viscous damping, constant, as
            a fraction of critical.', default: 0.05}
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        record: {type: string, description: 'Which record to use, by name, where the motion has several.'}
        period: {type: number, exclusiveMinimum: 0, description: 'The elastic period. [s]'}
        cy: {type: number, exclusiveMinimum: 0, description: Yield force over weight.}
        hardening: {type: number, minimum: 0, exclusiveMaximum: 1, description: 'The slope after yield,
            over the elastic one.', default: 0.0}
        capping_ductility: {type: number, minimum: 1, description: 'Where softening starts, for `clough`
            and `pinching`.'}
        softening: {type: number, minimum: 0, description: 'The size of the falling slope, over the elastic
            one.'}
        residual: {type: number, minimum: 0, description: 'The plateau after softening, over the yield
            force.'}
        fracture_ductility: {type: number, minimum: 1, description: Where all strength is lost.}
      required: [cy, period]
      additionalProperties: false
    RMuScatter:
      type: object
      properties:
        count: {type: integer, description: The number of records.}
        mean: {type: number, description: The mean Rμ.}
        median: {type: number, description: The median.}
        p16: {type: number, description: The 16th percentile.}
        p84: {type: number, description: The 84th percentile.}
        dispersion:
          type: [number, 'null']
          description: The standard deviation of ln Rμ; null for one record.
      additionalProperties: false
    RMuReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        r_mu: {type: number, description: The elastic strength demand over the yield strength.}
        r_mu_scatter: {description: 'Rμ over the records, where it was computed from them.', $ref: '#/components/schemas/RMuScatter'}
      required: [inputs, r_mu, units, version]
      additionalProperties: false
    RMuRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: bilinear
        damping: {type: number, minimum: 0, maximum: 0.5, description: 'Viscous damping, constant, as
            a fraction of critical.', default: 0.05}
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        relation:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark, records]
          description: Gives Rμ from the ductility and the period. `records` computes it from the motion.
          default: newmark-hall
        period: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'The fundamental period.
            [s]'}
        relation_soil:
          type: string
          enum: [rock, alluvium, soft]
          description: 'For `miranda`: the ground.'
        tg: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `miranda` on soft soil:
            the predominant period of the motion. [s]'}
        tc: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `n2`, `vidic-fajfar-fischinger`
            and `riddell-newmark`: where the plateau ends. [s]'}
        td: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `riddell-newmark`: where
            constant displacement begins; 4 s if absent. [s]'}
        hardening: {type: number, minimum: 0, maximum: 0.9, description: 'For `nassar-krawinkler` and
            `records`: the post-yield over the elastic stiffness. If absent, that of the idealized curve,
            or 0 where there is no curve.'}
        ductility: {type: number, minimum: 1, description: The peak over the yield displacement.}
      required: [ductility, period]
      additionalProperties: false
    C1Reply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        c1: {type: number, description: The inelastic over the elastic peak displacement.}
      required: [c1, inputs, units, version]
      additionalProperties: false
    C1Request:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        method:
          type: string
          enum: [asce41, fema-356]
          description: The standard.
          default: asce41
        period: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'The effective period. [s]'}
        strength_ratio: {type: number, exclusiveMinimum: 0, description: The elastic demand over the yield
            strength.}
        site_class:
          type: string
          enum: [A, B, BC, C, CD, D, DE, E, F]
          description: 'For `asce41`: the site class.'
        ts: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `fema-356`: where the spectrum''s
            plateau ends. [s]'}
      required: [period, strength_ratio]
      additionalProperties: false
    MdofReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        alpha: {type: number, description: 'The frame''s strength demand over the oscillator''s, as fitted.'}
        r_sdof: {type: number, description: Rμ·Ω·Y.}
        r_mdof: {type: number, description: '`r_sdof` over α, with α taken as at least 1.'}
        r_mdof_unbounded: {type: number, description: '`r_sdof` over α as fitted: the study''s own form.'}
      required: [alpha, inputs, r_mdof, r_mdof_unbounded, r_sdof, units, version]
      additionalProperties: false
    MdofRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        period: {type: number, exclusiveMinimum: 0, description: 'From 0.93 to 2.89 s. [s]'}
        ductility: {type: number, minimum: 1, description: From 2 to 5.}
        r_mu: {type: number, minimum: 1, description: Rμ of the single oscillator.}
        overstrength: {type: number, exclusiveMinimum: 0, description: The yield over the design shear.}
        asd_factor: {type: number, minimum: 1, maximum: 2, description: 'Uang''s Y: about 1.4 for allowable
            stress design.', default: 1.0}
      required: [ductility, overstrength, period, r_mu]
      additionalProperties: false
    PushoverPoints:
      type: object
      properties:
        displacement:
          type: array
          items: {type: number}
          description: 'From the start of the push. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'Positive in the direction of the push. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    IdealizeReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        yield_displacement: {type: number, description: 'Δy. [si: m, us: in, tonf: m]'}
        yield_shear: {type: number, description: 'Vy. [si: kN, us: kip, tonf: tonf]'}
        ultimate_displacement: {type: number, description: 'Δu. [si: m, us: in, tonf: m]'}
        stiffness: {type: number, description: 'Of the first branch. [si: kN/m, us: kip/in, tonf: tonf/m]'}
        post_yield_ratio: {type: number, description: The second branch's stiffness over the first's.}
        curve: {description: 'The curve as it was used, after cleaning.', $ref: '#/components/schemas/PushoverPoints'}
        bilinear: {description: The three corners of the idealization., $ref: '#/components/schemas/PushoverPoints'}
        peak_displacement: {type: number, description: 'Δm, where the fit ends. [si: m, us: in, tonf:
            m]'}
        peak_shear: {type: number, description: 'Vmax, up to the ultimate displacement. [si: kN, us: kip,
            tonf: tonf]'}
        ductility: {type: number, description: Δu/Δy.}
        energy: {type: number, description: 'The area under the curve up to Δm. [si: kN-m, us: kip-in,
            tonf: tonf-m]'}
      required: [bilinear, curve, ductility, energy, inputs, peak_displacement, peak_shear, post_yield_ratio,
        stiffness, ultimate_displacement, units, version, yield_displacement, yield_shear]
      additionalProperties: false
    IdealizeRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        displacement:
          type: array
          items: {type: number}
          description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        x_column: {type: string, description: 'The file''s column of displacements, by its header or its
            number from 1.'}
        y_column: {type: string, description: 'The file''s column of base shears; for recorders, the columns
            to sum.'}
        case: {type: string, description: 'The load case or the sheet, where the file holds several.'}
        ultimate_displacement: {type: number, exclusiveMinimum: 0, description: 'Where the capacity ends,
            measured from the start of the push. [si: m, us: in, tonf: m]'}
        idealization:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
          description: How the two lines are fitted.
          default: fema-356
        first_yield_shear: {type: number, exclusiveMinimum: 0, description: 'The base shear at the first
            hinge. [si: kN, us: kip, tonf: tonf]'}
        period: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `p695` with a mode
            shape: the longer of code and modal period. [s]'}
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'With `mode_shape`: the floor weights, lowest first. [si: kN, us: kip, tonf: tonf]'
        mode_shape:
          type: array
          items: {type: number}
          description: The first mode, for `p695` and the check on higher modes.
      additionalProperties: false
    ByRelation:
      type: object
      properties:
        relation:
          type: array
          items: {type: string}
          description: The relation's name.
        r_mu:
          type: array
          items: {type: number}
          description: Its Rμ.
        r:
          type: array
          items: {type: number}
          description: R with that Rμ.
        in_range:
          type: array
          items: {type: boolean}
          description: Whether the relation is within the range that it was fitted for.
      additionalProperties: false
    RelationsLeftOut:
      type: object
      properties:
        relation:
          type: array
          items: {type: string}
          description: The relation's name.
        reason:
          type: array
          items: {type: string}
          description: Why it is not in `by_relation`.
      additionalProperties: false
    RFactorReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        yield_displacement: {type: number, description: 'Δy. [si: m, us: in, tonf: m]'}
        yield_shear: {type: number, description: 'Vy. [si: kN, us: kip, tonf: tonf]'}
        ultimate_displacement: {type: number, description: 'Δu. [si: m, us: in, tonf: m]'}
        stiffness: {type: number, description: 'Of the first branch. [si: kN/m, us: kip/in, tonf: tonf/m]'}
        post_yield_ratio: {type: number, description: The second branch's stiffness over the first's.}
        curve: {description: 'The curve as it was used, after cleaning.', $ref: '#/components/schemas/PushoverPoints'}
        bilinear: {description: The three corners of the idealization., $ref: '#/components/schemas/PushoverPoints'}
        peak_displacement: {type: number, description: 'Δm, where the fit ends. [si: m, us: in, tonf:
            m]'}
        peak_shear: {type: number, description: 'Vmax, up to the ultimate displacement. [si: kN, us: kip,
            tonf: tonf]'}
        ductility: {type: number, description: Δu/Δy.}
        energy: {type: number, description: 'The area under the curve up to Δm. [si: kN-m, us: kip-in,
            tonf: tonf-m]'}
        r_mu: {type: number, description: 'The ductility factor Rμ, by `relation`.'}
        overstrength: {type: number, description: Ω = Vy/Vd.}
        redundancy: {type: number, description: ATC-19's RR.}
        r: {type: number, description: Rμ·Ω·RR·Y.}
        r_atc19: {type: number, description: Rμ·Ω·RR.}
        r_uang: {type: number, description: Rμ·Ω·Y.}
        cd: {type: number, description: The deflection amplification μ·Ω·Y.}
        converged:
          type: [boolean, 'null']
          description: Whether R is within 5% of `assumed_r`; null without one.
        by_relation: {description: Every relation that has the fields it needs., $ref: '#/components/schemas/ByRelation'}
        left_out: {description: The other relations., $ref: '#/components/schemas/RelationsLeftOut'}
        r_mu_scatter: {description: 'Rμ over the records, where it was computed from them.', $ref: '#/components/schemas/RMuScatter'}
      required: [bilinear, by_relation, cd, curve, ductility, energy, inputs, left_out, overstrength,
        peak_displacement, peak_shear, post_yield_ratio, r, r_atc19, r_mu, r_uang, redundancy, stiffness,
        ultimate_displacement, units, version, yield_displacement, yield_shear]
      additionalProperties: false
    RFactorRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: bilinear
        damping: {type: number, minimum: 0, maximum: 0.5, description: 'Viscous damping, constant, as
            a fraction of critical.', default: 0.05}
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        relation:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark, records]
          description: Gives Rμ from the ductility and the period. `records` computes it from the motion.
          default: newmark-hall
        period: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'The fundamental period.
            [s]'}
        relation_soil:
          type: string
          enum: [rock, alluvium, soft]
          description: 'For `miranda`: the ground.'
        tg: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `miranda` on soft soil:
            the predominant period of the motion. [s]'}
        tc: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `n2`, `vidic-fajfar-fischinger`
            and `riddell-newmark`: where the plateau ends. [s]'}
        td: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `riddell-newmark`: where
            constant displacement begins; 4 s if absent. [s]'}
        hardening: {type: number, minimum: 0, maximum: 0.9, description: 'For `nassar-krawinkler` and
            `records`: the post-yield over the elastic stiffness. If absent, that of the idealized curve,
            or 0 where there is no curve.'}
        displacement:
          type: array
          items: {type: number}
          description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        x_column: {type: string, description: 'The file''s column of displacements, by its header or its
            number from 1.'}
        y_column: {type: string, description: 'The file''s column of base shears; for recorders, the columns
            to sum.'}
        case: {type: string, description: 'The load case or the sheet, where the file holds several.'}
        ultimate_displacement: {type: number, exclusiveMinimum: 0, description: 'Where the capacity ends,
            measured from the start of the push. [si: m, us: in, tonf: m]'}
        idealization:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
          description: How the two lines are fitted.
          default: fema-356
        first_yield_shear: {type: number, exclusiveMinimum: 0, description: 'The base shear at the first
            hinge. [si: kN, us: kip, tonf: tonf]'}
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'With `mode_shape`: the floor weights, lowest first. [si: kN, us: kip, tonf: tonf]'
        mode_shape:
          type: array
          items: {type: number}
          description: The first mode, for `p695` and the check on higher modes.
        design_shear: {type: number, exclusiveMinimum: 0, description: 'The design base shear Vd. [si:
            kN, us: kip, tonf: tonf]'}
        frame_lines: {type: integer, minimum: 2, description: 'Lines of seismic framing, for ATC-19''s
            redundancy factor.'}
        asd_factor: {type: number, minimum: 1, maximum: 2, description: 'Uang''s Y: 1 for strength design,
            about 1.4 for allowable stress design.', default: 1.0}
        assumed_r: {type: number, exclusiveMinimum: 0, description: The R that the frame was designed
            with.}
      required: [design_shear, period]
      additionalProperties: false
    TargetReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        yield_displacement: {type: number, description: 'Δy. [si: m, us: in, tonf: m]'}
        yield_shear: {type: number, description: 'Vy. [si: kN, us: kip, tonf: tonf]'}
        ultimate_displacement: {type: number, description: 'Δu. [si: m, us: in, tonf: m]'}
        stiffness: {type: number, description: 'Of the first branch. [si: kN/m, us: kip/in, tonf: tonf/m]'}
        post_yield_ratio: {type: number, description: The second branch's stiffness over the first's.}
        curve: {description: 'The curve as it was used, after cleaning.', $ref: '#/components/schemas/PushoverPoints'}
        bilinear: {description: The three corners of the idealization., $ref: '#/components/schemas/PushoverPoints'}
        target_displacement: {type: number, description: 'δt, at the roof. [si: m, us: in, tonf: m]'}
        target_shear:
          type: [number, 'null']
          description: 'The base shear there; null past the curve''s end. [si: kN, us: kip, tonf: tonf]'
        roof_drift_ratio: {type: number, description: 'δt over the height, where `heights` are given.'}
        ductility_demand: {type: number, description: δt/Δy.}
        effective_period: {type: number, description: 'Te, or T* for `n2`. [s]'}
        spectral_acceleration: {type: number, description: 'Elastic, at that period. [g]'}
        strength_ratio: {type: number, description: 'μs, or qu for `n2`.'}
        c0: {type: number, description: Roof over oscillator displacement; Γ for `n2`.}
        c1: {type: number, description: Inelastic over elastic displacement; dt*/det* for `n2`.}
        c2: {type: number, description: For degradation; 1 for `n2`.}
        c3: {type: number, description: For a negative slope; 1 but for `fema-356`.}
      required: [bilinear, c0, c1, c2, c3, curve, ductility_demand, effective_period, inputs, post_yield_ratio,
        spectral_acceleration, stiffness, strength_ratio, target_displacement, ultimate_displacement,
        units, version, yield_displacement, yield_shear]
      additionalProperties: false
    TargetRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'For iran-2800-4. The design base acceleration
            A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: For iran-2800-4. The soil type, I to IV.
        importance: {type: number, description: 'For iran-2800-4 and ec8-2004. The importance factor,
            not the group or class.'}
        infill: {type: boolean, description: For iran-2800-4. Whether infill walls restrain a moment frame.}
        sds: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, description: 'For asce7-16 and asce7-22. The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, description: 'For asce7-16 and asce7-22. The long-period transition period;
            8 s if not given. [s]'}
        risk_category: {type: string, description: For asce7-16 and asce7-22. The risk category; II if
            not given.}
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'For asce7-16. The mapped MCER
            spectral acceleration at short periods. [g]'}
        site_class: {type: string, description: For asce7-16 and asce7-22. The site class. B-estimated
            is rock that was not measured; D-default is unknown soil.}
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        ag: {type: number, exclusiveMinimum: 0, description: 'For ec8-2004. The reference peak ground
            acceleration on rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: For ec8-2004. The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: 'For ec8-2004. 1, or 2 where
            earthquakes up to Ms 5.5 govern.'}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'For ec8-2004. S, from a national
            annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TB, the start of the
            plateau, from a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TC, the end of the
            plateau, from a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TD, the start of constant
            displacement, from a national annex. [s]'}
        code:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
          description: The code whose spectrum applies.
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        displacement:
          type: array
          items: {type: number}
          description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        x_column: {type: string, description: 'The file''s column of displacements, by its header or its
            number from 1.'}
        y_column: {type: string, description: 'The file''s column of base shears; for recorders, the columns
            to sum.'}
        case: {type: string, description: 'The load case or the sheet, where the file holds several.'}
        ultimate_displacement: {type: number, exclusiveMinimum: 0, description: 'Where the capacity ends,
            measured from the start of the push. [si: m, us: in, tonf: m]'}
        method:
          type: string
          enum: [asce41, fema-356, n2]
          description: The standard to follow.
          default: asce41
        period: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'The elastic fundamental
            period; from the curve and weights if absent. [s]'}
        mode_shape:
          type: array
          items: {type: number}
          description: The first mode, lowest floor first. If absent, C0 is tabulated, and `n2` takes
            a shape proportional to elevation.
        cm: {type: number, exclusiveMinimum: 0, maximum: 1, description: The effective mass factor; not
            for `n2`., default: 1.0}
        degradation:
          type: string
          enum: [immediate-occupancy, life-safety, collapse-prevention]
          description: 'For `fema-356`: the performance level that sets C2, if the system degrades.'
        iterate: {type: boolean, description: 'Fit the idealization up to the target. If false, up to
            the ultimate displacement.', default: true}
      required: [code]
      additionalProperties: false
    FragilitySummary:
      type: object
      properties:
        name:
          type: array
          items: {type: string}
          description: The state, mildest first.
        median:
          type: array
          items: {type: number}
          description: Its median. [g]
        beta:
          type: array
          items: {type: number}
          description: Its dispersion.
      additionalProperties: false
    GoodnessOfFit:
      type: object
      properties:
        test: {type: string, description: '`Lilliefors` on capacities or residuals, or `deviance` on stripes.'}
        statistic: {type: number, description: The value of the test.}
        critical_value: {type: number, description: The value past which the fit is rejected at the 5%
            level.}
        p_value: {type: number, description: The chance of a worse value if the shape were lognormal.}
        rejected: {type: boolean, description: Whether the statistic is past its critical value.}
      additionalProperties: false
    FragilityCurve:
      type: object
      properties:
        im:
          type: array
          items: {type: number}
          description: The intensity. [g]
        probability:
          type: array
          items: {type: number}
          description: The chance of reaching this state or a worse one.
        lower:
          type: array
          items:
            type: [number, 'null']
          description: Its lower confidence bound.
        upper:
          type: array
          items:
            type: [number, 'null']
          description: Its upper confidence bound.
        state_probability:
          type: array
          items: {type: number}
          description: The chance of this state and no worse one; never negative.
      additionalProperties: false
    LimitState:
      type: object
      properties:
        name: {type: string, description: The state.}
        median: {type: number, description: 'The intensity at which the chance of reaching it is a half.
            [g]'}
        beta: {type: number, description: 'The standard deviation of the logarithm of that intensity,
            in all.'}
        median_lower:
          type: [number, 'null']
          description: The lower confidence bound on the median. [g]
        median_upper:
          type: [number, 'null']
          description: The upper confidence bound on the median. [g]
        beta_lower:
          type: [number, 'null']
          description: The lower confidence bound on beta.
        beta_upper:
          type: [number, 'null']
          description: The upper confidence bound on beta.
        beta_record: {type: number, description: 'The part of beta from the records, where the parts are
            known.'}
        beta_threshold: {type: number, description: The part from the threshold.}
        beta_higher_modes: {type: number, description: The part from higher modes.}
        beta_model: {type: number, description: The part from the model.}
        goodness:
          description: Null where no test applies.
          anyOf:
          - {$ref: '#/components/schemas/GoodnessOfFit'}
          - {type: 'null'}
        curve: {description: 'The curve, with its confidence band.', $ref: '#/components/schemas/FragilityCurve'}
        threshold: {type: number, description: 'The demand that defines the state, as it was given.'}
      additionalProperties: false
    Fragility:
      type: object
      properties:
        name: {type: string, description: The state.}
        median: {type: number, description: 'The intensity at which the chance of reaching it is a half.
            [g]'}
        beta: {type: number, description: 'The standard deviation of the logarithm of that intensity,
            in all.'}
        median_lower:
          type: [number, 'null']
          description: The lower confidence bound on the median. [g]
        median_upper:
          type: [number, 'null']
          description: The upper confidence bound on the median. [g]
        beta_lower:
          type: [number, 'null']
          description: The lower confidence bound on beta.
        beta_upper:
          type: [number, 'null']
          description: The upper confidence bound on beta.
        beta_record: {type: number, description: 'The part of beta from the records, where the parts are
            known.'}
        beta_threshold: {type: number, description: The part from the threshold.}
        beta_higher_modes: {type: number, description: The part from higher modes.}
        beta_model: {type: number, description: The part from the model.}
        goodness:
          description: Null where no test applies.
          anyOf:
          - {$ref: '#/components/schemas/GoodnessOfFit'}
          - {type: 'null'}
        curve: {description: 'The curve, with its confidence band.', $ref: '#/components/schemas/FragilityCurve'}
      additionalProperties: false
    CloudRegression:
      type: object
      properties:
        a: {type: number, description: 'The median demand is a·im^b, over the runs that did not collapse.'}
        b: {type: number, description: The exponent.}
        sigma: {type: number, description: The standard deviation of the logarithm of the demand about
            that line.}
        r_squared: {type: number, description: The share of the variance that the line explains.}
        gamma0:
          type: [number, 'null']
          description: The log-odds of collapse are gamma0 + gamma1·ln im.
        gamma1:
          type: [number, 'null']
          description: Their slope. Both are null where nothing collapsed.
      additionalProperties: false
    CloudRuns:
      type: object
      properties:
        im:
          type: array
          items: {type: number}
          description: The intensity of the run. [g]
        edp:
          type: array
          items:
            type: [number, 'null']
          description: Its demand; null for a collapse.
        collapsed:
          type: array
          items: {type: boolean}
          description: Whether it collapsed.
      additionalProperties: false
    CloudReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        limit_states:
          description: With collapses a curve is not lognormal, and `median` and `beta` only summarise
            it.
          type: array
          items: {$ref: '#/components/schemas/LimitState'}
        collapse:
          description: The logistic curve; null with no collapse.
          anyOf:
          - {$ref: '#/components/schemas/Fragility'}
          - {type: 'null'}
        regression: {description: The two regressions., $ref: '#/components/schemas/CloudRegression'}
        runs: {description: The runs that were fitted., $ref: '#/components/schemas/CloudRuns'}
      required: [inputs, units, version]
      additionalProperties: false
    CloudRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds., default: 0.95}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.,
          default: 2000}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds., default: 0}
        limit_names:
          type: array
          items: {type: string}
          description: A name for each limit state; LS1, LS2 and so on by default.
        threshold_beta: {type: number, minimum: 0, maximum: 2, description: The lognormal dispersion of
            each limit state's threshold., default: 0.0}
        im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensity of each run. [g]
        edp:
          type: array
          items:
            type: [number, 'null']
            minimum: 0
          description: Its demand, in any one unit; null for a collapse.
        collapsed:
          type: array
          items: {type: boolean}
          description: Whether each run collapsed. The demand of one that did is not used.
        thresholds:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The demand at each limit state.
        im_period: {type: number, minimum: 0, description: 'The period of the intensity, or 0 for PGA.
            The exports need it. [s]'}
        im_column: {type: string, description: 'The file''s column of intensities, by name or by number
            from 1.'}
        edp_column: {type: string, description: Its column of demands.}
      required: [thresholds]
      additionalProperties: false
    RecordCapacities:
      type: object
      properties:
        name:
          type: array
          items: {type: string}
          description: The record.
        capacity:
          type: array
          items: {type: number}
          description: Its collapse intensity or, if censored, the highest that it survived. [g]
        censored:
          type: array
          items: {type: boolean}
          description: Whether it never collapsed.
        criterion:
          type: array
          items: {type: string}
          description: 'What ended its curve: demand, slope, marked, censored.'
        unscaled_sa:
          type: array
          items: {type: number}
          description: The intensity of the record as given, where it was run here. [g]
      additionalProperties: false
    FitReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        name: {type: string, description: The state.}
        median: {type: number, description: 'The intensity at which the chance of reaching it is a half.
            [g]'}
        beta: {type: number, description: 'The standard deviation of the logarithm of that intensity,
            in all.'}
        median_lower:
          type: [number, 'null']
          description: The lower confidence bound on the median. [g]
        median_upper:
          type: [number, 'null']
          description: The upper confidence bound on the median. [g]
        beta_lower:
          type: [number, 'null']
          description: The lower confidence bound on beta.
        beta_upper:
          type: [number, 'null']
          description: The upper confidence bound on beta.
        beta_record: {type: number, description: 'The part of beta from the records, where the parts are
            known.'}
        beta_threshold: {type: number, description: The part from the threshold.}
        beta_higher_modes: {type: number, description: The part from higher modes.}
        beta_model: {type: number, description: The part from the model.}
        goodness:
          description: Null where no test applies.
          anyOf:
          - {$ref: '#/components/schemas/GoodnessOfFit'}
          - {type: 'null'}
        curve: {description: 'The curve, with its confidence band.', $ref: '#/components/schemas/FragilityCurve'}
        capacities:
          type: array
          items:
            type: [number, 'null']
          description: The collapse intensity of each record; null if censored. [g]
        records: {description: What each record gave., $ref: '#/components/schemas/RecordCapacities'}
        limit_states:
          description: A fragility for each of `thresholds`.
          type: array
          items: {$ref: '#/components/schemas/LimitState'}
      required: [inputs, units, version]
      additionalProperties: false
    FitRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds., default: 0.95}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.,
          default: 2000}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds., default: 0}
        limit_names:
          type: array
          items: {type: string}
          description: A name for each limit state; LS1, LS2 and so on by default.
        threshold_beta: {type: number, minimum: 0, maximum: 2, description: The lognormal dispersion of
            each limit state's threshold., default: 0.0}
        capacities:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensity at which each record collapses. [g]
        survivors: {type: integer, minimum: 0, maximum: 100000, description: How many more records never
            collapsed.}
        im_max: {type: number, exclusiveMinimum: 0, description: 'The intensity to which those were run.
            [g]'}
        im_period: {type: number, minimum: 0, description: 'The period of the intensity, or 0 for PGA.
            The exports need it. [s]'}
        im:
          type: array
          items: {type: number, minimum: 0}
          description: The intensity of each row, for a file that holds only demands. [g]
        im_column: {type: string, description: 'The file''s column of intensities, by name or by number
            from 1.'}
        edp_column: {type: string, description: Its column of demands.}
        record_column: {type: string, description: Its column of record names.}
        thresholds:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For curves: the demand at each limit state.'
        collapse_edp: {type: number, exclusiveMinimum: 0, description: 'For curves: the demand that counts
            as collapse; by default a drift ratio of 0.1.'}
        collapse_slope: {type: number, minimum: 0, exclusiveMaximum: 1, description: 'For curves: the
            share of the elastic slope under which one has collapsed. By default 0.2, or 0 (no such rule)
            where the file marks its own collapses.'}
        lasting_slope: {type: boolean, description: 'For curves: count a flat segment only if all later
            ones are flat too.'}
      additionalProperties: false
    FractileCurves:
      type: object
      properties:
        ductility:
          type: array
          items: {type: number}
          description: The peak ductility.
        r16:
          type: array
          items:
            type: [number, 'null']
          description: Sa over yield Sa, at which 16% of records reach that ductility.
        r50:
          type: array
          items:
            type: [number, 'null']
          description: The same for half of the records.
        r84:
          type: array
          items:
            type: [number, 'null']
          description: The same for 84% of them.
      additionalProperties: false
    CollapseFractiles:
      type: object
      properties:
        ductility: {type: number, description: The ductility at collapse.}
        r16: {type: number, description: 'Sa over yield Sa, at which 16% of records collapse.'}
        r50: {type: number, description: The same for half of the records.}
        r84: {type: number, description: The same for 84% of them.}
      additionalProperties: false
    Spo2idaReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period: {type: number, description: 'The period of the 5%-damped intensity. [s]'}
        ida: {description: 'The three curves, which stay level past collapse.', $ref: '#/components/schemas/FractileCurves'}
        collapse: {description: Their ends., $ref: '#/components/schemas/CollapseFractiles'}
      required: [inputs, units, version]
      additionalProperties: false
    Spo2idaRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        period: {type: number, exclusiveMinimum: 0, description: 'The elastic period. [s]'}
        hardening: {type: number, minimum: 0, exclusiveMaximum: 1, description: 'The slope after yield,
            over the elastic slope.', default: 0.0}
        capping_ductility: {type: number, minimum: 1, maximum: 1000.0, description: 'The ductility at
            the peak, where softening starts.'}
        softening: {type: number, minimum: 0, maximum: 1000, description: 'The size of the falling slope,
            over the elastic slope.'}
        residual: {type: number, minimum: 0, description: 'The strength left after softening, over the
            yield strength.', default: 0.0}
        fracture_ductility: {type: number, exclusiveMinimum: 1, maximum: 1000.0, description: The ductility
            past which no strength is left.}
        model:
          type: string
          enum: [pinching, clough]
          description: 'The loops: moderately pinched or peak-oriented.'
          default: pinching
        ductility:
          type: array
          items: {type: number, minimum: 0}
          description: Where to give the curves; by default a grid for plotting.
      required: [period]
      additionalProperties: false
    RecordCurve:
      type: object
      properties:
        record: {type: string, description: The record.}
        im:
          type: array
          items: {type: number}
          description: The intensities that were run, up to the first collapse. [g]
        ductility:
          type: array
          items: {type: number}
          description: The peak ductility at each.
      additionalProperties: false
    IntensityFractiles:
      type: object
      properties:
        ductility:
          type: array
          items: {type: number}
          description: The peak ductility.
        r16:
          type: array
          items:
            type: [number, 'null']
          description: Sa over yield Sa, at which 16% of records reach that ductility.
        r50:
          type: array
          items:
            type: [number, 'null']
          description: The same for half of the records.
        r84:
          type: array
          items:
            type: [number, 'null']
          description: The same for 84% of them.
        sa16:
          type: array
          items:
            type: [number, 'null']
          description: '`r16` as an intensity. Each is null where censoring hides it. [g]'
        sa50:
          type: array
          items:
            type: [number, 'null']
          description: '`r50` as an intensity. [g]'
        sa84:
          type: array
          items:
            type: [number, 'null']
          description: '`r84` as an intensity. [g]'
      additionalProperties: false
    IdaReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        capacities:
          type: array
          items:
            type: [number, 'null']
          description: The collapse intensity of each record; null if censored. [g]
        records: {description: What each record gave in a direct IDA., $ref: '#/components/schemas/RecordCapacities'}
        curves:
          description: The curve of each record in a direct IDA.
          type: array
          items: {$ref: '#/components/schemas/RecordCurve'}
        collapse:
          description: Null where the records fix no curve.
          anyOf:
          - {$ref: '#/components/schemas/Fragility'}
          - {type: 'null'}
        limit_states:
          description: One for each limit that the records fix.
          type: array
          items: {$ref: '#/components/schemas/LimitState'}
        ida: {description: The fractile curves., $ref: '#/components/schemas/IntensityFractiles'}
      required: [inputs, units, version]
      additionalProperties: false
    IdaRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds., default: 0.95}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.,
          default: 2000}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds., default: 0}
        limit_names:
          type: array
          items: {type: string}
          description: A name for each limit state; LS1, LS2 and so on by default.
        threshold_beta: {type: number, minimum: 0, maximum: 2, description: The lognormal dispersion of
            each limit state's threshold., default: 0.0}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: pinching
        damping: {type: number, minimum: 0, maximum: 0.5, description: 'Viscous damping, constant, as
            a fraction of critical.', default: 0.05}
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        period: {type: number, exclusiveMinimum: 0, description: 'The elastic period. [s]'}
        hardening: {type: number, minimum: 0, exclusiveMaximum: 1, description: 'The slope after yield,
            over the elastic slope.', default: 0.0}
        capping_ductility: {type: number, minimum: 1, maximum: 1000.0, description: 'The ductility at
            the peak, where softening starts.'}
        softening: {type: number, minimum: 0, maximum: 1000, description: 'The size of the falling slope,
            over the elastic slope.'}
        residual: {type: number, minimum: 0, description: 'The strength left after softening, over the
            yield strength.', default: 0.0}
        fracture_ductility: {type: number, exclusiveMinimum: 1, maximum: 1000.0, description: The ductility
            past which no strength is left.}
        cy: {type: number, minimum: 0.0001, maximum: 100, description: The yield force over the weight.}
        ductility_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The ductility at each limit state.
        im_max: {type: number, exclusiveMinimum: 0, description: 'The highest intensity to run. Records
            that survive it are censored. [g]'}
      required: [cy, period]
      additionalProperties: false
    P695Reply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period: {type: number, description: 'The period used, which is at least 0.25 s. [s]'}
        smt: {type: number, description: 'The MCE intensity at that period. [g]'}
        cmr: {type: number, description: The collapse margin ratio.}
        ssf: {type: number, description: The spectral shape factor.}
        acmr: {type: number, description: The adjusted collapse margin ratio.}
        beta_record: {type: number, description: The record-to-record dispersion.}
        beta_unrounded: {type: number, description: The total dispersion before rounding.}
        beta_total: {type: number, description: 'The total dispersion to the nearest 0.025, which the
            verdict uses.'}
        acmr10: {type: number, description: The least mean ACMR of a performance group.}
        acmr20: {type: number, description: The least ACMR of one archetype.}
        collapse_probability: {type: number, description: The chance of collapse in the MCE.}
        ok: {type: boolean, description: Whether this archetype reaches `acmr20`.}
        group_acmr: {type: number, description: The mean of `acmr` and `other_acmrs`.}
        group_ok: {type: boolean, description: 'Whether that mean reaches `acmr10`, and each of them `acmr20`.'}
      required: [inputs, units, version]
      additionalProperties: false
    P695Request:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        median: {type: number, exclusiveMinimum: 0, maximum: 100, description: 'S_CT: the intensity of
            the suite, scaled as a whole, at which half its records collapse. It is not the median of
            the records'' own intensities. [g]'}
        period: {type: number, exclusiveMinimum: 0, maximum: 20, description: 'The code period Cu·Ta.
            [s]'}
        ductility: {type: number, minimum: 1, description: The period-based ductility μT.}
        sdc:
          type: string
          enum: [Dmax, Dmin, Cmax, Cmin, Bmax, Bmin]
          description: The seismic design category.
        design_rating:
          type: string
          enum: [A, B, C, D]
          description: The quality of the design requirements, from A (superior) to D (poor).
        test_rating:
          type: string
          enum: [A, B, C, D]
          description: The quality of the test data, from A (superior) to D (poor).
        model_rating:
          type: string
          enum: [A, B, C, D]
          description: The quality of the model, from A (superior) to D (poor).
        record_set:
          type: string
          enum: [far-field, near-field]
          description: The suite.
          default: far-field
        three_dimensional: {type: boolean, description: Whether pairs were applied to a 3D model., default: false}
        other_acmrs:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The ACMR of each other archetype in the performance group.
      required: [design_rating, ductility, median, model_rating, period, sdc, test_rating]
      additionalProperties: false
    BuildingLimitState:
      type: object
      properties:
        name: {type: string, description: The state.}
        median: {type: number, description: 'The intensity at which the chance of reaching it is a half.
            [g]'}
        beta: {type: number, description: 'The standard deviation of the logarithm of that intensity,
            in all.'}
        median_lower:
          type: [number, 'null']
          description: The lower confidence bound on the median. [g]
        median_upper:
          type: [number, 'null']
          description: The upper confidence bound on the median. [g]
        beta_lower:
          type: [number, 'null']
          description: The lower confidence bound on beta.
        beta_upper:
          type: [number, 'null']
          description: The upper confidence bound on beta.
        beta_record: {type: number, description: 'The part of beta from the records, where the parts are
            known.'}
        beta_threshold: {type: number, description: The part from the threshold.}
        beta_higher_modes: {type: number, description: The part from higher modes.}
        beta_model: {type: number, description: The part from the model.}
        goodness:
          description: Null where no test applies.
          anyOf:
          - {$ref: '#/components/schemas/GoodnessOfFit'}
          - {type: 'null'}
        curve: {description: 'The curve, with its confidence band.', $ref: '#/components/schemas/FragilityCurve'}
        roof_displacement: {type: number, description: 'The roof displacement that reaches the state.
            [si: m, us: in, tonf: m]'}
        ductility: {type: number, description: That over the yield displacement.}
      additionalProperties: false
    EquivalentOscillator:
      type: object
      properties:
        period: {type: number, description: 'T*. [s]'}
        mass: {type: number, description: 'm*. [si: kN-s2/m, us: kip-s2/in, tonf: tonf-s2/m]'}
        participation: {type: number, description: 'Γ: the building''s force and displacement over the
            oscillator''s.'}
        mass_ratio: {type: number, description: The share of the mass in the first mode.}
        yield_displacement: {type: number, description: 'The oscillator''s displacement at yield. [si:
            m, us: in, tonf: m]'}
        yield_force: {type: number, description: 'Its force at yield. [si: kN, us: kip, tonf: tonf]'}
        cy: {type: number, description: 'That force over its weight, which is also the yield Sa in g.'}
      additionalProperties: false
    BackboneCorners:
      type: object
      properties:
        displacement:
          type: array
          items: {type: number}
          description: 'The roof displacement. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    FittedBackbone:
      type: object
      properties:
        yield_displacement: {type: number, description: 'The roof displacement at yield. [si: m, us: in,
            tonf: m]'}
        yield_shear: {type: number, description: 'The base shear at yield. [si: kN, us: kip, tonf: tonf]'}
        hardening: {type: number, description: 'The slope after yield, over the elastic slope.'}
        capping_ductility: {type: number, description: The ductility at the peak.}
        softening: {type: number, description: 'The size of the falling slope, over the elastic slope;
            0 if none.'}
        residual: {type: number, description: 'The plateau after that, over the yield shear; 0 if none.'}
        fracture_ductility: {type: number, description: The ductility at which the curve ends.}
        collapse_ductility: {type: number, description: 'That, or where the backbone reaches zero if it
            does so sooner.'}
        area_error: {type: number, description: 'The area between the curve and its fit, over the area
            under the curve.'}
        corners: {description: 'The backbone that was analysed, to plot over the curve.', $ref: '#/components/schemas/BackboneCorners'}
      additionalProperties: false
    RoofFractiles:
      type: object
      properties:
        ductility:
          type: array
          items: {type: number}
          description: The peak ductility.
        r16:
          type: array
          items:
            type: [number, 'null']
          description: Sa over yield Sa, at which 16% of records reach that ductility.
        r50:
          type: array
          items:
            type: [number, 'null']
          description: The same for half of the records.
        r84:
          type: array
          items:
            type: [number, 'null']
          description: The same for 84% of them.
        sa16:
          type: array
          items:
            type: [number, 'null']
          description: '`r16` as an intensity. Each is null where censoring hides it. [g]'
        sa50:
          type: array
          items:
            type: [number, 'null']
          description: '`r50` as an intensity. [g]'
        sa84:
          type: array
          items:
            type: [number, 'null']
          description: '`r84` as an intensity. [g]'
        roof_displacement:
          type: array
          items: {type: number}
          description: 'The ductility as a roof displacement. [si: m, us: in, tonf: m]'
      additionalProperties: false
    PushoverFragilityReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        capacities:
          type: array
          items:
            type: [number, 'null']
          description: The collapse intensity of each record; null if censored. [g]
        records: {description: What each record gave in a direct IDA., $ref: '#/components/schemas/RecordCapacities'}
        curves:
          description: The curve of each record in a direct IDA.
          type: array
          items: {$ref: '#/components/schemas/RecordCurve'}
        basis: {type: string, description: What the result rests on. It is always an approximation of
            the building.}
        collapse: {description: The fragility at the end of the backbone., $ref: '#/components/schemas/Fragility'}
        limit_states:
          description: A fragility for each limit, as ordered.
          type: array
          items: {$ref: '#/components/schemas/BuildingLimitState'}
        sdof: {description: The equivalent oscillator., $ref: '#/components/schemas/EquivalentOscillator'}
        curve: {description: 'The pushover curve as it was used, after cleaning.', $ref: '#/components/schemas/PushoverPoints'}
        backbone: {description: The straight branches fitted to the curve., $ref: '#/components/schemas/FittedBackbone'}
        ida: {description: The fractile curves., $ref: '#/components/schemas/RoofFractiles'}
      required: [inputs, units, version]
      additionalProperties: false
    PushoverFragilityRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds., default: 0.95}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.,
          default: 2000}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds., default: 0}
        limit_names:
          type: array
          items: {type: string}
          description: A name for each limit state; LS1, LS2 and so on by default.
        threshold_beta: {type: number, minimum: 0, maximum: 2, description: The lognormal dispersion of
            each limit state's threshold., default: 0.0}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
          default: pinching
        damping: {type: number, minimum: 0, maximum: 0.5, description: 'Viscous damping, constant, as
            a fraction of critical.', default: 0.05}
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.', default: 0.75}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.', default: 0.5}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.', default: 0.5}
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        displacement:
          type: array
          items: {type: number}
          description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        x_column: {type: string, description: 'The file''s column of displacements, by its header or its
            number from 1.'}
        y_column: {type: string, description: 'The file''s column of base shears; for recorders, the columns
            to sum.'}
        case: {type: string, description: 'The load case or the sheet, where the file holds several.'}
        ultimate_displacement: {type: number, exclusiveMinimum: 0, description: 'Where the capacity ends,
            measured from the start of the push. [si: m, us: in, tonf: m]'}
        method:
          type: string
          enum: [ida, spo2ida]
          description: '`ida` runs the records. `spo2ida` approximates that by regression.'
          default: ida
        mode_shape:
          type: array
          items: {type: number}
          description: The first mode (by default proportional to elevation), at any scale, lowest floor
            first.
        period: {type: number, exclusiveMinimum: 0, description: 'The first period from modal analysis,
            as a check. [s]'}
        drift_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
          description: The storey drift ratio at each limit state.
        roof_drift_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
          description: Or the roof displacement over the height, at each.
        displacement_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'Or the roof displacement at each. [si: m, us: in, tonf: m]'
        drift_factor: {type: number, minimum: 1, maximum: 50, description: 'For `drift_limits`: the largest
            storey drift ratio over the roof''s.'}
        storey_drifts:
          type: array
          items: {type: number}
          description: Or the largest storey drift ratio at each step of the push.
        storey_drift_displacements:
          type: array
          items: {type: number}
          description: 'The roof displacement at each of those, from the start of the push; by default
            that of each step in `displacement`. [si: m, us: in, tonf: m]'
        model_beta: {type: number, minimum: 0, maximum: 2, description: A dispersion to add for uncertainty
            in the model., default: 0.0}
        higher_mode_beta: {type: number, minimum: 0, maximum: 2, description: A dispersion to add for
            higher modes., default: 0.0}
        higher_periods:
          type: array
          items: {type: number, minimum: 0.001}
          description: Or the second period, and perhaps the third, to work that out from the records.
            [s]
        second_mode_shape:
          type: array
          items: {type: number}
          description: The second mode, at any scale, lowest floor first.
        third_mode_shape:
          type: array
          items: {type: number}
          description: The third mode, at any scale, lowest floor first.
      additionalProperties: false
    HazardCurve:
      type: object
      properties:
        im:
          type: array
          items: {type: number}
          description: The intensity. [g]
        rate:
          type: array
          items: {type: number}
          description: The annual rate of exceeding it. [1/yr]
      additionalProperties: false
    RiskReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        annual_rate: {type: number, description: 'The mean rate of reaching the state. [1/yr]'}
        probability: {type: number, description: The chance of reaching it in `years`.}
        return_period:
          type: [number, 'null']
          description: The inverse of the rate, in years; null at zero.
        im_period:
          type: [number, 'null']
          description: The period of the fragility, if given. [s]
        hazard_period:
          type: [number, 'null']
          description: The period of the hazard, if known. [s]
        hazard:
          description: The curve as it was used; null for `k0`.
          anyOf:
          - {$ref: '#/components/schemas/HazardCurve'}
          - {type: 'null'}
      required: [inputs, units, version]
      additionalProperties: false
    RiskRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        median: {type: number, exclusiveMinimum: 0, description: 'The median of the fragility. [g]'}
        beta: {type: number, minimum: 0, maximum: 5.0, description: Its dispersion.}
        fragility_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'For a fragility of another shape: rising intensities. [g]'
        fragility_probability:
          type: array
          items: {type: number, minimum: 0, maximum: 1}
          description: Its value at each.
        im_period: {type: number, minimum: 0, description: 'The period of the intensity, or 0 for PGA.
            The exports need it. [s]'}
        hazard_im:
          type: array
          items: {type: number, minimum: 0}
          description: The intensities of the hazard curve, rising. [g]
        hazard_rate:
          type: array
          items: {type: number, minimum: 0}
          description: The annual rate of exceeding each. [1/yr]
        hazard_probability:
          type: array
          items: {type: number, minimum: 0, maximum: 1}
          description: Or the chance of exceeding each in `investigation_time`.
        investigation_time: {type: number, exclusiveMinimum: 0, description: The years to which a hazard's
            probabilities refer.}
        hazard_period: {type: number, minimum: 0, description: 'The period of the hazard, or 0 for PGA.
            [s]'}
        hazard_site: {type: string, description: 'The site in a file of several, by name or by number
            from 1.'}
        im_column: {type: string, description: 'The file''s column of intensities, by name or by number
            from 1.'}
        rate_column: {type: string, description: 'Its column of rates, probabilities or return periods.'}
        k0: {type: number, exclusiveMinimum: 0, description: 'Or the hazard as k0·exp(−k1·ln s − k2·ln²
            s), with s in g.'}
        k1: {type: number, exclusiveMinimum: 0, maximum: 20, description: Its slope at 1 g.}
        k2: {type: number, minimum: 0, maximum: 20, description: Its curvature; 0 if not given.}
        years: {type: number, exclusiveMinimum: 0, description: The span of `probability`., default: 50.0}
      additionalProperties: false
    DamageState:
      type: object
      properties:
        name: {type: string, description: 'The state. The first, `none`, is short of every limit.'}
        probability:
          type: array
          items: {type: number}
          description: The chance of reaching this state or a worse one.
        state_probability:
          type: array
          items: {type: number}
          description: The chance of this state and no worse one. These add up to 1.
      additionalProperties: false
    StatesReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        im:
          type: array
          items: {type: number}
          description: The intensities. [g]
        states:
          description: The damage states, mildest first.
          type: array
          items: {$ref: '#/components/schemas/DamageState'}
      required: [inputs, units, version]
      additionalProperties: false
    StatesRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        medians:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The median of each limit state, mildest first. [g]
        betas:
          type: array
          items: {type: number, minimum: 0, maximum: 5.0}
          description: The dispersion of each.
        limit_names:
          type: array
          items: {type: string}
          description: A name for each; LS1, LS2 and so on by default.
        im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities; by default a grid for plotting. [g]
        im_period: {type: number, minimum: 0, description: 'The period of the intensity, or 0 for PGA.
            The exports need it. [s]'}
      required: [betas, medians]
      additionalProperties: false
    StripeCounts:
      type: object
      properties:
        im:
          type: array
          items: {type: number}
          description: The intensity of the stripe. [g]
        analyses:
          type: array
          items: {type: number}
          description: Its number of analyses.
        exceedances:
          type: array
          items: {type: number}
          description: How many of them reached the state.
      additionalProperties: false
    StripesReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        name: {type: string, description: The state.}
        median: {type: number, description: 'The intensity at which the chance of reaching it is a half.
            [g]'}
        beta: {type: number, description: 'The standard deviation of the logarithm of that intensity,
            in all.'}
        median_lower:
          type: [number, 'null']
          description: The lower confidence bound on the median. [g]
        median_upper:
          type: [number, 'null']
          description: The upper confidence bound on the median. [g]
        beta_lower:
          type: [number, 'null']
          description: The lower confidence bound on beta.
        beta_upper:
          type: [number, 'null']
          description: The upper confidence bound on beta.
        beta_record: {type: number, description: 'The part of beta from the records, where the parts are
            known.'}
        beta_threshold: {type: number, description: The part from the threshold.}
        beta_higher_modes: {type: number, description: The part from higher modes.}
        beta_model: {type: number, description: The part from the model.}
        goodness:
          description: Null where no test applies.
          anyOf:
          - {$ref: '#/components/schemas/GoodnessOfFit'}
          - {type: 'null'}
        curve: {description: 'The curve, with its confidence band.', $ref: '#/components/schemas/FragilityCurve'}
        stripes: {description: The counts that were fitted., $ref: '#/components/schemas/StripeCounts'}
      required: [inputs, units, version]
      additionalProperties: false
    StripesRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds., default: 0.95}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.,
          default: 2000}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds., default: 0}
        im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensity of each stripe. [g]
        analyses:
          type: array
          items: {type: number, minimum: 0}
          description: The number of analyses in each stripe, or one number for all.
        exceedances:
          type: array
          items: {type: number, minimum: 0}
          description: How many of them collapsed, or passed the limit.
        im_period: {type: number, minimum: 0, description: 'The period of the intensity, or 0 for PGA.
            The exports need it. [s]'}
        im_column: {type: string, description: 'The file''s column of intensities, by name or by number
            from 1.'}
        analyses_column: {type: string, description: Its column of analyses.}
        exceedances_column: {type: string, description: Its column of exceedances.}
      additionalProperties: false
    AssessmentSummary:
      type: object
      properties:
        name:
          type: array
          items: {type: string}
          description: The path of a main result in this reply.
        value:
          type: array
          items: {type: number}
          description: Its value.
        unit:
          type: array
          items: {type: string}
          description: Its unit; empty for a pure number.
      additionalProperties: false
    AnyCodeStaticReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        code: {type: string, description: The code.}
        period: {type: number, description: 'The period of the static method. [s]'}
        empirical_period: {type: number, description: 'The period by the code''s formula. [s]'}
        period_source:
          type: string
          enum: [empirical, analysis, cap]
          description: What set `period`.
        coefficient: {type: number, description: The static base shear over the weight.}
        weight: {type: number, description: 'The seismic weight. [si: kN, us: kip, tonf: tonf]'}
        governs: {type: string, description: 'What set the coefficient: spectrum, plateau, cap or minimum,
            then a colon, the formula and its clause.'}
        base_shear: {type: number, description: 'The static base shear. [si: kN, us: kip, tonf: tonf]'}
        exponent:
          type: [number, 'null']
          description: 'k: floor forces are in proportion to weight times elevation to this power. Null
            where they follow a mode shape.'
        vertical_coefficient: {type: number, description: The vertical seismic force over the weight that
            it acts on.}
        storeys: {description: 'The storeys, lowest first.', $ref: '#/components/schemas/StoreyForces'}
        torsion_factor: {type: number, description: 'With `frame_offset_ratio`: δ, which multiplies that
            frame''s forces in a symmetric plan, in place of the accidental moments.'}
        sds: {type: number, description: 'SDS. [g]'}
        sd1: {type: number, description: 'SD1. [g]'}
        sdc:
          type: string
          enum: [A, B, C, D, E, F]
          description: The seismic design category.
        model: {description: 'For an IFC model: its storeys, as /v1/bim/storeys gives them.', $ref: '#/components/schemas/Takeoff'}
        ifc: {type: string, description: 'For a job submitted with `format=ifc`: the model with its forces.'}
      required: [inputs, units, version]
      additionalProperties: false
    SuiteRecords:
      type: object
      properties:
        name:
          type: array
          items: {type: string}
          description: The record.
        factor:
          type: array
          items: {type: number}
          description: The factor on the normalized record at which it causes collapse.
        intensity:
          type: array
          items: {type: number}
          description: The intensity ST of the whole suite at that factor. [g]
      additionalProperties: false
    SuiteScaling:
      type: object
      properties:
        period: {type: number, description: 'The code period T. [s]'}
        unscaled: {type: number, description: 'SNRT: the intensity of the normalized suite at T. [g]'}
        median: {type: number, description: 'SCT: its intensity when half of its records cause collapse.
            [g]'}
        ductility: {type: number, description: The period-based ductility μT.}
        records: {description: Where each record causes collapse., $ref: '#/components/schemas/SuiteRecords'}
      additionalProperties: false
    AssessmentReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        summary: {description: The main results of every stage., $ref: '#/components/schemas/AssessmentSummary'}
        loads: {description: 'Static loads: the whole reply of its own route.', $ref: '#/components/schemas/AnyCodeStaticReply'}
        r_factor: {description: 'Behaviour factor: the whole reply of its own route.', $ref: '#/components/schemas/RFactorReply'}
        target: {description: 'Target displacement: the whole reply of its own route.', $ref: '#/components/schemas/TargetReply'}
        fragility: {description: 'Fragility: the whole reply of its own route.', $ref: '#/components/schemas/PushoverFragilityReply'}
        suite_scaling: {description: What the collapse margin takes from the other stages., $ref: '#/components/schemas/SuiteScaling'}
        collapse_margin: {description: 'Collapse margin: the whole reply of its own route.', $ref: '#/components/schemas/P695Reply'}
        risk: {description: 'Risk of collapse: the whole reply of its own route.', $ref: '#/components/schemas/RiskReply'}
      required: [inputs, summary, units, version]
      additionalProperties: false
    AssessmentRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        code:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
          description: The code of the loads and of the spectrum.
        system: {type: string, description: 'The lateral system, from /v1/codes/{code}/systems.'}
        a: {type: number, exclusiveMinimum: 0, description: 'For iran-2800-4. The design base acceleration
            A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: For iran-2800-4. The soil type, I to IV.
        importance: {type: number, description: 'For iran-2800-4 and ec8-2004. The importance factor,
            not the group or class.'}
        infill: {type: boolean, description: For iran-2800-4. Whether infill walls restrain a moment frame.}
        sds: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, description: 'For asce7-16 and asce7-22. The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, description: 'For asce7-16 and asce7-22. The long-period transition period;
            8 s if not given. [s]'}
        risk_category: {type: string, description: For asce7-16 and asce7-22. The risk category; II if
            not given.}
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'For asce7-16. The mapped MCER
            spectral acceleration at short periods. [g]'}
        site_class: {type: string, description: For asce7-16 and asce7-22. The site class. B-estimated
            is rock that was not measured; D-default is unknown soil.}
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        ag: {type: number, exclusiveMinimum: 0, description: 'For ec8-2004. The reference peak ground
            acceleration on rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: For ec8-2004. The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: 'For ec8-2004. 1, or 2 where
            earthquakes up to Ms 5.5 govern.'}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'For ec8-2004. S, from a national
            annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TB, the start of the
            plateau, from a national annex. [s]'}
        tc: {type: number, description: 'Where the plateau ends, for the Rμ relations; the site''s if
            absent. For ec8-2004, also TC from a national annex. [s]'}
        td: {type: number, description: 'Where constant displacement begins, for `riddell-newmark`. For
            ec8-2004, also TD from a national annex. [s]'}
        heights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
        weights:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'The seismic weight at the top of each storey, lowest first. [si: kN, us: kip,
            tonf: tonf]'
        storey_order:
          type: string
          enum: [bottom-first, top-first]
          description: The order of a storey table's rows, where its names or elevations do not show it.
        displacement:
          type: array
          items: {type: number}
          description: 'The roof displacement at each step. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'The base shear at each step. [si: kN, us: kip, tonf: tonf]'
        x_column: {type: string, description: 'The file''s column of displacements, by its header or its
            number from 1.'}
        y_column: {type: string, description: 'The file''s column of base shears; for recorders, the columns
            to sum.'}
        case: {type: string, description: 'The load case or the sheet, where the file holds several.'}
        ultimate_displacement: {type: number, exclusiveMinimum: 0, description: 'Where the capacity ends,
            measured from the start of the push. [si: m, us: in, tonf: m]'}
        target_method:
          type: string
          enum: [asce41, fema-356, n2]
          description: The standard for the target displacement.
          default: asce41
        period: {type: number, description: 'The first period from modal analysis. If absent, the loads
            take the code''s formula, and the other stages the period that the curve and the weights give.
            [s]'}
        mode_shape:
          type: array
          items: {type: number}
          description: The first mode, at any scale, lowest floor first.
        cm: {type: number, exclusiveMinimum: 0, maximum: 1, description: The effective mass factor; not
            for `n2`.}
        degradation:
          type: string
          enum: [immediate-occupancy, life-safety, collapse-prevention]
          description: 'For `fema-356`: the performance level that sets C2, if the system degrades.'
        iterate: {type: boolean, description: 'Fit the idealization up to the target. If false, up to
            the ultimate displacement.'}
        r: {type: number, minimum: 1, maximum: 20, description: 'The response modification factor, in
            place of the system''s.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'The deflection amplification factor,
            likewise.'}
        omega0: {type: number, minimum: 1, maximum: 20, description: 'The overstrength factor, likewise.'}
        torsion_ratios:
          type: array
          items: {type: number, minimum: 1, maximum: 10}
          description: The largest displacement at an edge over the mean of both edges, for all floors
            or for each, from an analysis with unamplified accidental torsion.
        irregularities:
          type: array
          items:
            type: string
            enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey,
              extreme-weak-storey, mass, vertical-geometry, other-vertical]
          description: The irregularities of the building; none if not given.
        plan_widths:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 3000}
          description: 'For accidental torsion: the plan dimension across the force, for all floors or
            for each. [si: m, us: ft, tonf: m]'
        load_direction:
          type: string
          enum: [x, y]
          description: 'For the formats `etabs` and `sap2000`: the axis of the forces; x if not given.'
        cap_sds: {type: boolean, description: Limit SDS by 12.8.1.3. You vouch that the building is regular
            and its redundancy is 1.}
        cs_method: {type: integer, minimum: 1, maximum: 2, description: 'The method of 12.8.1.1: 1 reads
            the multi-period spectrum, 2 uses SDS and SD1.'}
        ductility_class:
          type: string
          enum: [DCL, DCM, DCH]
          description: In place of the class that the system implies.
        q: {type: number, minimum: 1, maximum: 20, description: 'The behaviour factor, in place of the
            system''s.'}
        au_a1: {type: number, minimum: 1, maximum: 1.6, description: 'αu/α1, in place of the code''s default.'}
        wall_aspect_ratio: {type: number, exclusiveMinimum: 0, description: 'α0: the sum of the walls''
            heights over the sum of their lengths. Slender if not given.'}
        lower_bound_factor: {type: number, minimum: 0, maximum: 1, description: 'β: the design spectrum
            stays above β ag.'}
        frame_offset_ratio: {type: number, minimum: 0, maximum: 1, description: 'x / Le, for `torsion_factor`:
            a frame''s distance from the centre of mass over that between the outermost frames.'}
        planar_model: {type: boolean, description: Whether each direction has its own planar model; false
            if not given.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds.}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds.}
        limit_names:
          type: array
          items: {type: string}
          description: A name for each limit state; LS1, LS2 and so on by default.
        threshold_beta: {type: number, minimum: 0, maximum: 2, description: The lognormal dispersion of
            each limit state's threshold.}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        model:
          type: string
          enum: [bilinear, clough, pinching, flag]
          description: 'The hysteresis rule: kinematic, peak-oriented, pinched or self-centring.'
        damping: {type: number, minimum: 0, maximum: 0.5, description: 'Viscous damping, constant, as
            a fraction of critical.'}
        pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: where reloading
            stiffens, as a share of the displacement.'}
        pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, description: 'For `pinching`: the force
            there, as a share of the force at the furthest point.'}
        flag_beta: {type: number, minimum: 0, maximum: 1, description: 'For `flag`: the height of the
            flag, as a share of the yield force.'}
        fragility_method:
          type: string
          enum: [ida, spo2ida]
          description: '`ida` runs the records. `spo2ida` approximates that by regression.'
          default: ida
        drift_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
          description: The storey drift ratio at each limit state.
        roof_drift_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
          description: Or the roof displacement over the height, at each.
        displacement_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: 'Or the roof displacement at each. [si: m, us: in, tonf: m]'
        drift_factor: {type: number, minimum: 1, maximum: 50, description: 'For `drift_limits`: the largest
            storey drift ratio over the roof''s.'}
        storey_drifts:
          type: array
          items: {type: number}
          description: Or the largest storey drift ratio at each step of the push.
        storey_drift_displacements:
          type: array
          items: {type: number}
          description: 'The roof displacement at each of those, from the start of the push; by default
            that of each step in `displacement`. [si: m, us: in, tonf: m]'
        model_beta: {type: number, minimum: 0, maximum: 2, description: A dispersion to add for uncertainty
            in the model.}
        higher_mode_beta: {type: number, minimum: 0, maximum: 2, description: A dispersion to add for
            higher modes.}
        higher_periods:
          type: array
          items: {type: number, minimum: 0.001}
          description: Or the second period, and perhaps the third, to work that out from the records.
            [s]
        second_mode_shape:
          type: array
          items: {type: number}
          description: The second mode, at any scale, lowest floor first.
        third_mode_shape:
          type: array
          items: {type: number}
          description: The third mode, at any scale, lowest floor first.
        relation:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark, records]
          description: Gives Rμ from the ductility and the period. `records` computes it from the motion.
        relation_soil:
          type: string
          enum: [rock, alluvium, soft]
          description: 'For `miranda`: the ground.'
        tg: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `miranda` on soft soil:
            the predominant period of the motion. [s]'}
        hardening: {type: number, minimum: 0, maximum: 0.9, description: 'For `nassar-krawinkler` and
            `records`: the post-yield over the elastic stiffness. If absent, that of the idealized curve,
            or 0 where there is no curve.'}
        idealization:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
          description: How the two lines are fitted.
        first_yield_shear: {type: number, exclusiveMinimum: 0, description: 'The base shear at the first
            hinge. [si: kN, us: kip, tonf: tonf]'}
        design_shear: {type: number, exclusiveMinimum: 0, description: 'The design base shear for R; that
            of the loads if absent. [si: kN, us: kip, tonf: tonf]'}
        frame_lines: {type: integer, minimum: 2, description: 'Lines of seismic framing, for ATC-19''s
            redundancy factor.'}
        asd_factor: {type: number, minimum: 1, maximum: 2, description: 'Uang''s Y: 1 for strength design,
            about 1.4 for allowable stress design.'}
        assumed_r: {type: number, exclusiveMinimum: 0, description: The R that the frame was designed
            with.}
        sdc:
          type: string
          enum: [Dmax, Dmin, Cmax, Cmin, Bmax, Bmin]
          description: The seismic design category.
        design_rating:
          type: string
          enum: [A, B, C, D]
          description: The quality of the design requirements, from A (superior) to D (poor).
        test_rating:
          type: string
          enum: [A, B, C, D]
          description: The quality of the test data, from A (superior) to D (poor).
        model_rating:
          type: string
          enum: [A, B, C, D]
          description: The quality of the model, from A (superior) to D (poor).
        record_set:
          type: string
          enum: [far-field, near-field]
          description: The suite of the collapse margin; `far-field` if absent.
        other_acmrs:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The ACMR of each other archetype in the performance group.
        hazard_im:
          type: array
          items: {type: number, minimum: 0}
          description: The intensities of the hazard curve, rising. [g]
        hazard_rate:
          type: array
          items: {type: number, minimum: 0}
          description: The annual rate of exceeding each. [1/yr]
        hazard_probability:
          type: array
          items: {type: number, minimum: 0, maximum: 1}
          description: Or the chance of exceeding each in `investigation_time`.
        investigation_time: {type: number, exclusiveMinimum: 0, description: The years to which a hazard's
            probabilities refer.}
        hazard_period: {type: number, minimum: 0, description: 'The period of the hazard, or 0 for PGA.
            [s]'}
        hazard_site: {type: string, description: 'The site in a file of several, by name or by number
            from 1.'}
        im_column: {type: string, description: 'The file''s column of intensities, by name or by number
            from 1.'}
        rate_column: {type: string, description: 'Its column of rates, probabilities or return periods.'}
        k0: {type: number, exclusiveMinimum: 0, description: 'Or the hazard as k0·exp(−k1·ln s − k2·ln²
            s), with s in g.'}
        k1: {type: number, exclusiveMinimum: 0, maximum: 20, description: Its slope at 1 g.}
        k2: {type: number, minimum: 0, maximum: 20, description: Its curvature; 0 if not given.}
        years: {type: number, exclusiveMinimum: 0, description: The span of `probability`.}
        code_period: {type: number, minimum: 0.25, maximum: 20, description: 'The period of the collapse
            margin; Cu·Ta from the loads if absent. [s]'}
      additionalProperties: false
    FrameHistoryRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        frame:
          type: object
          properties:
            heights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
            bays:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The width of each bay, from the left. [si: m, us: ft, tonf: m]'
            weights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The seismic weight that this frame carries. One for all storeys, or one each.
                [si: kN, us: kip, tonf: tonf]'
            columns:
              type: array
              items: {type: string}
              description: The columns, bent about their strong axis. One name for all storeys, or one
                each, such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            inner_columns:
              type: array
              items: {type: string}
              description: The inner columns, where they differ. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            beams:
              type: array
              items: {type: string}
              description: The beams at the top of each storey. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of steel
                or bars. [si: MPa, us: ksi, tonf: kgf/cm2]'}
            ry: {type: number, minimum: 1, maximum: 2, description: The expected over that stress., default: 1.1}
            e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent.
                [si: MPa, us: ksi, tonf: kgf/cm2]'}
            beam_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'Gravity on every beam. One for all storeys, or one each. [si: kN/m, us: kip/ft,
                tonf: tonf/m]'
            gravity_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'All the gravity load that acts in P-delta; `weights` if absent. What `beam_loads`
                leaves of it stands on a leaning column. One for all storeys, or one each. [si: kN, us:
                kip, tonf: tonf]'
            p_delta: {type: boolean, description: Whether gravity acts on the swayed frame., default: true}
            plasticity:
              type: string
              enum: [hinges, fibres]
              description: '`hinges` if absent, but `fibres` with concrete, `brb` or `spsw`.'
            hardening: {type: number, minimum: 0, maximum: 0.1, description: 'Of a hinge over 6EI/L, 0.03
                if absent; or of a fibre over E, 0.01 if absent.'}
            rigid_floors: {type: boolean, description: Whether the joints of a floor sway as one., default: true}
            base:
              type: string
              enum: [fixed, pinned]
              description: The feet of the columns.
              default: fixed
            pinned_bays:
              type: array
              items: {type: integer, minimum: 1}
              description: The bays whose beams are pinned at both ends, counting from 1.
            concrete:
              type: object
              properties:
                fc: {type: number, exclusiveMinimum: 0, description: 'The expected cylinder strength.
                    [si: MPa, us: ksi, tonf: kgf/cm2]'}
                cover: {type: number, exclusiveMinimum: 0, description: 'To the centres of the bars; 60
                    mm if absent. [si: mm, us: in, tonf: mm]'}
                confinement: {type: number, minimum: 1, maximum: 2, description: The core's strength over
                    `fc`., default: 1.2}
                crushing_strain: {type: number, minimum: 0.005, maximum: 0.2, description: Where the core
                    is down to a fifth of its strength., default: 0.03}
              required: [fc]
              additionalProperties: false
              description: For sections of reinforced concrete.
            bracing:
              type: object
              anyOf:
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [cable]
                    description: An X of prestressed ropes.
                  diameter: {type: number, exclusiveMinimum: 0, description: 'Of every rope. [si: mm,
                      us: in, tonf: mm]'}
                  rupture: {type: boolean, description: Whether a rope breaks at its breaking force.,
                    default: true}
                  prestress: {type: number, minimum: 0, exclusiveMaximum: 1, description: As a fraction
                      of the breaking force., default: 0.0}
                  storeys_per_brace: {type: integer, minimum: 1, maximum: 20, description: The storeys
                      that an X spans., default: 1}
                  fill_factor: {type: number, minimum: 0.2, maximum: 1, description: 'Metallic over gross
                      area: about 0.58 for a rope, and 1 if absent.'}
                  breaking_coefficient: {type: number, exclusiveMinimum: 0, description: 'The breaking
                      force over the diameter squared; 635 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  e: {type: number, exclusiveMinimum: 0, description: 'On the metallic area: about 120
                      GPa for a rope, and 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                required: [type, diameter]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [brb]
                    description: Buckling-restrained braces.
                  core_areas:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The steel core of one brace. One for all storeys, or one each. [si:
                      mm2, us: in2, tonf: cm2]'
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: The strain
                      at which a core breaks., default: 0.04}
                  configuration:
                    type: string
                    enum: [diagonal, v, inverted-v, two-storey-x]
                    description: The pattern of the braces.
                  fy_min: {type: number, exclusiveMinimum: 0, description: 'The core''s least yield stress;
                      262 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  fy_max: {type: number, exclusiveMinimum: 0, description: 'Its greatest; 1.21 times `fy_min`
                      if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  omega: {type: number, minimum: 1, maximum: 3, description: 'The strain-hardening factor,
                      from tests; 1.4 if absent.'}
                  beta: {type: number, minimum: 1, maximum: 2, description: 'The compression factor, from
                      tests; 1.1 if absent.'}
                  yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, description: The yielding
                      length over the length between work points., default: 0.67}
                  end_area_ratio: {type: number, minimum: 1, description: The area outside the yielding
                      length over the core's., default: 4.0}
                required: [type, core_areas, configuration]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [spsw]
                    description: Steel plate shear walls.
                  plates:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The thickness of the plate. One for all storeys, or one each. [si: mm,
                      us: in, tonf: mm]'
                  strip_count: {type: integer, minimum: 10, maximum: 40, description: The fewest strips
                      each way in a panel., default: 10}
                  hardening: {type: number, minimum: 0, maximum: 0.1, description: 'The slope after yield,
                      over E.', default: 0.02}
                  tearing_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where a strip
                      starts to lose strength., default: 0.015}
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where it
                      has none left., default: 0.018}
                  plate_fy: {type: number, exclusiveMinimum: 0, description: 'The plate''s specified yield
                      stress. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  plate_ry: {type: number, minimum: 1, maximum: 2, description: Its expected over that
                      stress., default: 1.3}
                required: [type, plates, plate_fy]
                additionalProperties: false
              description: 'Cables, braces or plate walls. The reply of /v1/design/cable, brbf or spsw
                serves too: as it is, or as the member `design` beside `bays` and any fields to change.'
          required: [heights, bays, weights, columns, beams, fy]
          additionalProperties: false
          description: A planar frame.
        damping: {type: number, minimum: 0, maximum: 0.3, description: Rayleigh damping at the first and
            third modes., default: 0.05}
        collapse_drift: {type: number, minimum: 0.005, maximum: 0.2, description: The storey drift ratio
            at which an analysis ends in collapse., default: 0.1}
        time_step: {type: number, minimum: 0.0001, maximum: 0.05, description: 'The longest step of the
            analysis; from the periods if absent. [s]'}
        scale:
          type: array
          items: {type: number, minimum: -100, maximum: 100}
          description: 'The factor on the motion: one for all records, or one each; 1 if absent.'
      required: [frame]
      additionalProperties: false
    FramePeaks:
      type: object
      properties:
        name:
          type: array
          items: {type: string}
          description: The record.
        scale:
          type: array
          items: {type: number}
          description: Its factor.
        stopped:
          type: array
          items: {type: string}
          description: completed or collapse-drift; or the failures not-converged, crashed and timed-out.
        time:
          type: array
          items: {type: number}
          description: How far the analysis got. The peaks are up to then. [s]
        time_step:
          type: array
          items: {type: number}
          description: Of the analysis. [s]
        drift_ratio:
          type: array
          items: {type: number}
          description: The peak of any storey.
        residual_drift_ratio:
          type: array
          items:
            type: [number, 'null']
          description: The largest of any storey; null unless completed.
        roof_displacement:
          type: array
          items: {type: number}
          description: 'The peak. [si: m, us: in, tonf: m]'
        floor_acceleration:
          type: array
          items: {type: number}
          description: The peak of any floor. [g]
        base_shear:
          type: array
          items: {type: number}
          description: 'The peak. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    FrameResponse:
      type: object
      properties:
        record: {type: string, description: The record.}
        drift_ratio:
          type: array
          items: {type: number}
          description: The peak of each storey, lowest first.
        residual_drift_ratio:
          type: array
          items:
            type: [number, 'null']
          description: With its sign; null unless the run was completed.
        floor_acceleration:
          type: array
          items: {type: number}
          description: The absolute peak of the floor on top of it. [g]
      additionalProperties: false
    FrameHistoryReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        period: {type: number, description: 'The first period of the elastic frame. [s]'}
        records: {description: The peaks under each record., $ref: '#/components/schemas/FramePeaks'}
        responses:
          description: By storey, for each record.
          type: array
          items: {$ref: '#/components/schemas/FrameResponse'}
      required: [inputs, units, version]
      additionalProperties: false
    FramePushoverRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        frame:
          type: object
          properties:
            heights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
            bays:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The width of each bay, from the left. [si: m, us: ft, tonf: m]'
            weights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The seismic weight that this frame carries. One for all storeys, or one each.
                [si: kN, us: kip, tonf: tonf]'
            columns:
              type: array
              items: {type: string}
              description: The columns, bent about their strong axis. One name for all storeys, or one
                each, such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            inner_columns:
              type: array
              items: {type: string}
              description: The inner columns, where they differ. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            beams:
              type: array
              items: {type: string}
              description: The beams at the top of each storey. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of steel
                or bars. [si: MPa, us: ksi, tonf: kgf/cm2]'}
            ry: {type: number, minimum: 1, maximum: 2, description: The expected over that stress., default: 1.1}
            e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent.
                [si: MPa, us: ksi, tonf: kgf/cm2]'}
            beam_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'Gravity on every beam. One for all storeys, or one each. [si: kN/m, us: kip/ft,
                tonf: tonf/m]'
            gravity_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'All the gravity load that acts in P-delta; `weights` if absent. What `beam_loads`
                leaves of it stands on a leaning column. One for all storeys, or one each. [si: kN, us:
                kip, tonf: tonf]'
            p_delta: {type: boolean, description: Whether gravity acts on the swayed frame., default: true}
            plasticity:
              type: string
              enum: [hinges, fibres]
              description: '`hinges` if absent, but `fibres` with concrete, `brb` or `spsw`.'
            hardening: {type: number, minimum: 0, maximum: 0.1, description: 'Of a hinge over 6EI/L, 0.03
                if absent; or of a fibre over E, 0.01 if absent.'}
            rigid_floors: {type: boolean, description: Whether the joints of a floor sway as one., default: true}
            base:
              type: string
              enum: [fixed, pinned]
              description: The feet of the columns.
              default: fixed
            pinned_bays:
              type: array
              items: {type: integer, minimum: 1}
              description: The bays whose beams are pinned at both ends, counting from 1.
            concrete:
              type: object
              properties:
                fc: {type: number, exclusiveMinimum: 0, description: 'The expected cylinder strength.
                    [si: MPa, us: ksi, tonf: kgf/cm2]'}
                cover: {type: number, exclusiveMinimum: 0, description: 'To the centres of the bars; 60
                    mm if absent. [si: mm, us: in, tonf: mm]'}
                confinement: {type: number, minimum: 1, maximum: 2, description: The core's strength over
                    `fc`., default: 1.2}
                crushing_strain: {type: number, minimum: 0.005, maximum: 0.2, description: Where the core
                    is down to a fifth of its strength., default: 0.03}
              required: [fc]
              additionalProperties: false
              description: For sections of reinforced concrete.
            bracing:
              type: object
              anyOf:
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [cable]
                    description: An X of prestressed ropes.
                  diameter: {type: number, exclusiveMinimum: 0, description: 'Of every rope. [si: mm,
                      us: in, tonf: mm]'}
                  rupture: {type: boolean, description: Whether a rope breaks at its breaking force.,
                    default: true}
                  prestress: {type: number, minimum: 0, exclusiveMaximum: 1, description: As a fraction
                      of the breaking force., default: 0.0}
                  storeys_per_brace: {type: integer, minimum: 1, maximum: 20, description: The storeys
                      that an X spans., default: 1}
                  fill_factor: {type: number, minimum: 0.2, maximum: 1, description: 'Metallic over gross
                      area: about 0.58 for a rope, and 1 if absent.'}
                  breaking_coefficient: {type: number, exclusiveMinimum: 0, description: 'The breaking
                      force over the diameter squared; 635 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  e: {type: number, exclusiveMinimum: 0, description: 'On the metallic area: about 120
                      GPa for a rope, and 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                required: [type, diameter]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [brb]
                    description: Buckling-restrained braces.
                  core_areas:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The steel core of one brace. One for all storeys, or one each. [si:
                      mm2, us: in2, tonf: cm2]'
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: The strain
                      at which a core breaks., default: 0.04}
                  configuration:
                    type: string
                    enum: [diagonal, v, inverted-v, two-storey-x]
                    description: The pattern of the braces.
                  fy_min: {type: number, exclusiveMinimum: 0, description: 'The core''s least yield stress;
                      262 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  fy_max: {type: number, exclusiveMinimum: 0, description: 'Its greatest; 1.21 times `fy_min`
                      if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  omega: {type: number, minimum: 1, maximum: 3, description: 'The strain-hardening factor,
                      from tests; 1.4 if absent.'}
                  beta: {type: number, minimum: 1, maximum: 2, description: 'The compression factor, from
                      tests; 1.1 if absent.'}
                  yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, description: The yielding
                      length over the length between work points., default: 0.67}
                  end_area_ratio: {type: number, minimum: 1, description: The area outside the yielding
                      length over the core's., default: 4.0}
                required: [type, core_areas, configuration]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [spsw]
                    description: Steel plate shear walls.
                  plates:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The thickness of the plate. One for all storeys, or one each. [si: mm,
                      us: in, tonf: mm]'
                  strip_count: {type: integer, minimum: 10, maximum: 40, description: The fewest strips
                      each way in a panel., default: 10}
                  hardening: {type: number, minimum: 0, maximum: 0.1, description: 'The slope after yield,
                      over E.', default: 0.02}
                  tearing_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where a strip
                      starts to lose strength., default: 0.015}
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where it
                      has none left., default: 0.018}
                  plate_fy: {type: number, exclusiveMinimum: 0, description: 'The plate''s specified yield
                      stress. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  plate_ry: {type: number, minimum: 1, maximum: 2, description: Its expected over that
                      stress., default: 1.3}
                required: [type, plates, plate_fy]
                additionalProperties: false
              description: 'Cables, braces or plate walls. The reply of /v1/design/cable, brbf or spsw
                serves too: as it is, or as the member `design` beside `bays` and any fields to change.'
          required: [heights, bays, weights, columns, beams, fy]
          additionalProperties: false
          description: A planar frame.
        pattern:
          type: string
          enum: [code, mode, uniform, srss, adaptive, modal]
          description: The lateral forces; `modal` is a push a mode.
          default: code
        roof_drift: {type: number, minimum: 0.0005, maximum: 0.2, description: 'The roof displacement
            to push to, over the height.', default: 0.1}
        collapse_drift: {type: number, minimum: 0.005, maximum: 0.2, description: The storey drift ratio
            at which an analysis ends in collapse., default: 0.1}
        corner_period: {type: number, minimum: 0.05, maximum: 5, description: 'For `srss`: where the spectrum''s
            plateau ends; 0.6 s if absent. [s]'}
        modes: {type: integer, minimum: 1, maximum: 5, description: 'For `modal`: how many modes to push;
            up to 3 if absent.'}
      required: [frame]
      additionalProperties: false
    PushedStoreys:
      type: object
      properties:
        height:
          type: array
          items: {type: number}
          description: 'Of the storey. [si: m, us: ft, tonf: m]'
        weight:
          type: array
          items: {type: number}
          description: 'At its top. [si: kN, us: kip, tonf: tonf]'
        mode_shape:
          type: array
          items: {type: number}
          description: Of the mode, with 1 at the roof.
        pattern:
          type: array
          items: {type: number}
          description: The floor's share of the lateral forces, at the start.
        drift_at_peak:
          type: array
          items: {type: number}
          description: Its drift ratio at the peak base shear.
        drift_at_end:
          type: array
          items: {type: number}
          description: Its drift ratio at the last step.
      additionalProperties: false
    StoreyCurve:
      type: object
      properties:
        storey: {type: integer, description: From 1.}
        drift_ratio:
          type: array
          items: {type: number}
          description: At each step.
        shear:
          type: array
          items: {type: number}
          description: 'The sum of the lateral forces above its foot. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    PushEvents:
      type: object
      properties:
        member:
          type: array
          items: {type: string}
          description: One of beam, column, cable, brace, plate.
        storey:
          type: array
          items: {type: integer}
          description: From 1. A beam is at the top of its storey.
        position:
          type: array
          items: {type: integer}
          description: A column's line, or else the bay, from 1 at the left.
        end:
          type: array
          items: {type: string}
          description: Of a beam or column; for a cable or brace, the way that its top leans.
        level:
          type: array
          items: {type: string}
          description: yield, IO, LS, CP, strength-loss, rupture, slack, axial or buckling.
        displacement:
          type: array
          items: {type: number}
          description: 'Of the roof, when it is reached. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'Then. [si: kN, us: kip, tonf: tonf]'
      additionalProperties: false
    PushLevels:
      type: object
      properties:
        level:
          type: array
          items: {type: string}
          description: As in `hinges`.
        displacement:
          type: array
          items: {type: number}
          description: 'Of the roof, when any member first reaches it. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'Then. [si: kN, us: kip, tonf: tonf]'
        count:
          type: array
          items: {type: integer}
          description: How many have reached it by the end.
      additionalProperties: false
    FramePush:
      type: object
      properties:
        mode: {type: integer, description: The mode that `period` and `mode_shape` belong to.}
        period: {type: number, description: 'Of the elastic frame. [s]'}
        displacement:
          type: array
          items: {type: number}
          description: 'Of the roof at each step, from its place under gravity. [si: m, us: in, tonf:
            m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'At each step. [si: kN, us: kip, tonf: tonf]'
        storey_drifts:
          type: array
          items: {type: number}
          description: The largest storey drift ratio at each step.
        peak_shear: {type: number, description: 'The largest base shear. [si: kN, us: kip, tonf: tonf]'}
        first_yield_shear:
          type: [number, 'null']
          description: 'Null if nothing yields. [si: kN, us: kip, tonf: tonf]'
        first_yield_displacement:
          type: [number, 'null']
          description: 'Of the roof, then. [si: m, us: in, tonf: m]'
        stopped: {type: string, description: 'Why the push ended: roof-drift, collapse-drift or strength-lost;
            or the failures not-converged, crashed and timed-out, which leave the curve short.'}
        storeys: {description: Lowest first., $ref: '#/components/schemas/PushedStoreys'}
        storey_curves:
          description: Shear against drift, for each storey.
          type: array
          items: {$ref: '#/components/schemas/StoreyCurve'}
        hinges: {description: 'Every level that every member reaches, in order.', $ref: '#/components/schemas/PushEvents'}
        levels: {description: The first to reach each level., $ref: '#/components/schemas/PushLevels'}
      additionalProperties: false
    FramePushoverReply:
      type: object
      properties:
        mode: {type: integer, description: The mode that `period` and `mode_shape` belong to.}
        period: {type: number, description: 'Of the elastic frame. [s]'}
        displacement:
          type: array
          items: {type: number}
          description: 'Of the roof at each step, from its place under gravity. [si: m, us: in, tonf:
            m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'At each step. [si: kN, us: kip, tonf: tonf]'
        storey_drifts:
          type: array
          items: {type: number}
          description: The largest storey drift ratio at each step.
        peak_shear: {type: number, description: 'The largest base shear. [si: kN, us: kip, tonf: tonf]'}
        first_yield_shear:
          type: [number, 'null']
          description: 'Null if nothing yields. [si: kN, us: kip, tonf: tonf]'
        first_yield_displacement:
          type: [number, 'null']
          description: 'Of the roof, then. [si: m, us: in, tonf: m]'
        stopped: {type: string, description: 'Why the push ended: roof-drift, collapse-drift or strength-lost;
            or the failures not-converged, crashed and timed-out, which leave the curve short.'}
        storeys: {description: Lowest first., $ref: '#/components/schemas/PushedStoreys'}
        storey_curves:
          description: Shear against drift, for each storey.
          type: array
          items: {$ref: '#/components/schemas/StoreyCurve'}
        hinges: {description: 'Every level that every member reaches, in order.', $ref: '#/components/schemas/PushEvents'}
        levels: {description: The first to reach each level., $ref: '#/components/schemas/PushLevels'}
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        higher_modes:
          description: 'With `modal`: the pushes after the first.'
          type: array
          items: {$ref: '#/components/schemas/FramePush'}
      required: [inputs, units, version]
      additionalProperties: false
    FrameIdaRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        taxonomy: {type: string, description: The name of the building or its class in `format=nrml` and
            `format=pelicun`.}
        curve_im:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          description: The intensities at which to give each curve; by default a grid for plotting. [g]
        confidence: {type: number, minimum: 0.5, maximum: 0.999, description: The level of the two-sided
            confidence bounds., default: 0.95}
        resamples: {type: integer, minimum: 100, maximum: 10000, description: The size of the bootstrap.,
          default: 2000}
        seed: {type: integer, minimum: 0, description: Equal seeds give equal bounds., default: 0}
        limit_names:
          type: array
          items: {type: string}
          description: A name for each limit state; LS1, LS2 and so on by default.
        threshold_beta: {type: number, minimum: 0, maximum: 2, description: The lognormal dispersion of
            each limit state's threshold., default: 0.0}
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        frame:
          type: object
          properties:
            heights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
            bays:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The width of each bay, from the left. [si: m, us: ft, tonf: m]'
            weights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The seismic weight that this frame carries. One for all storeys, or one each.
                [si: kN, us: kip, tonf: tonf]'
            columns:
              type: array
              items: {type: string}
              description: The columns, bent about their strong axis. One name for all storeys, or one
                each, such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            inner_columns:
              type: array
              items: {type: string}
              description: The inner columns, where they differ. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            beams:
              type: array
              items: {type: string}
              description: The beams at the top of each storey. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of steel
                or bars. [si: MPa, us: ksi, tonf: kgf/cm2]'}
            ry: {type: number, minimum: 1, maximum: 2, description: The expected over that stress., default: 1.1}
            e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent.
                [si: MPa, us: ksi, tonf: kgf/cm2]'}
            beam_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'Gravity on every beam. One for all storeys, or one each. [si: kN/m, us: kip/ft,
                tonf: tonf/m]'
            gravity_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'All the gravity load that acts in P-delta; `weights` if absent. What `beam_loads`
                leaves of it stands on a leaning column. One for all storeys, or one each. [si: kN, us:
                kip, tonf: tonf]'
            p_delta: {type: boolean, description: Whether gravity acts on the swayed frame., default: true}
            plasticity:
              type: string
              enum: [hinges, fibres]
              description: '`hinges` if absent, but `fibres` with concrete, `brb` or `spsw`.'
            hardening: {type: number, minimum: 0, maximum: 0.1, description: 'Of a hinge over 6EI/L, 0.03
                if absent; or of a fibre over E, 0.01 if absent.'}
            rigid_floors: {type: boolean, description: Whether the joints of a floor sway as one., default: true}
            base:
              type: string
              enum: [fixed, pinned]
              description: The feet of the columns.
              default: fixed
            pinned_bays:
              type: array
              items: {type: integer, minimum: 1}
              description: The bays whose beams are pinned at both ends, counting from 1.
            concrete:
              type: object
              properties:
                fc: {type: number, exclusiveMinimum: 0, description: 'The expected cylinder strength.
                    [si: MPa, us: ksi, tonf: kgf/cm2]'}
                cover: {type: number, exclusiveMinimum: 0, description: 'To the centres of the bars; 60
                    mm if absent. [si: mm, us: in, tonf: mm]'}
                confinement: {type: number, minimum: 1, maximum: 2, description: The core's strength over
                    `fc`., default: 1.2}
                crushing_strain: {type: number, minimum: 0.005, maximum: 0.2, description: Where the core
                    is down to a fifth of its strength., default: 0.03}
              required: [fc]
              additionalProperties: false
              description: For sections of reinforced concrete.
            bracing:
              type: object
              anyOf:
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [cable]
                    description: An X of prestressed ropes.
                  diameter: {type: number, exclusiveMinimum: 0, description: 'Of every rope. [si: mm,
                      us: in, tonf: mm]'}
                  rupture: {type: boolean, description: Whether a rope breaks at its breaking force.,
                    default: true}
                  prestress: {type: number, minimum: 0, exclusiveMaximum: 1, description: As a fraction
                      of the breaking force., default: 0.0}
                  storeys_per_brace: {type: integer, minimum: 1, maximum: 20, description: The storeys
                      that an X spans., default: 1}
                  fill_factor: {type: number, minimum: 0.2, maximum: 1, description: 'Metallic over gross
                      area: about 0.58 for a rope, and 1 if absent.'}
                  breaking_coefficient: {type: number, exclusiveMinimum: 0, description: 'The breaking
                      force over the diameter squared; 635 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  e: {type: number, exclusiveMinimum: 0, description: 'On the metallic area: about 120
                      GPa for a rope, and 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                required: [type, diameter]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [brb]
                    description: Buckling-restrained braces.
                  core_areas:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The steel core of one brace. One for all storeys, or one each. [si:
                      mm2, us: in2, tonf: cm2]'
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: The strain
                      at which a core breaks., default: 0.04}
                  configuration:
                    type: string
                    enum: [diagonal, v, inverted-v, two-storey-x]
                    description: The pattern of the braces.
                  fy_min: {type: number, exclusiveMinimum: 0, description: 'The core''s least yield stress;
                      262 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  fy_max: {type: number, exclusiveMinimum: 0, description: 'Its greatest; 1.21 times `fy_min`
                      if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  omega: {type: number, minimum: 1, maximum: 3, description: 'The strain-hardening factor,
                      from tests; 1.4 if absent.'}
                  beta: {type: number, minimum: 1, maximum: 2, description: 'The compression factor, from
                      tests; 1.1 if absent.'}
                  yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, description: The yielding
                      length over the length between work points., default: 0.67}
                  end_area_ratio: {type: number, minimum: 1, description: The area outside the yielding
                      length over the core's., default: 4.0}
                required: [type, core_areas, configuration]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [spsw]
                    description: Steel plate shear walls.
                  plates:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The thickness of the plate. One for all storeys, or one each. [si: mm,
                      us: in, tonf: mm]'
                  strip_count: {type: integer, minimum: 10, maximum: 40, description: The fewest strips
                      each way in a panel., default: 10}
                  hardening: {type: number, minimum: 0, maximum: 0.1, description: 'The slope after yield,
                      over E.', default: 0.02}
                  tearing_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where a strip
                      starts to lose strength., default: 0.015}
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where it
                      has none left., default: 0.018}
                  plate_fy: {type: number, exclusiveMinimum: 0, description: 'The plate''s specified yield
                      stress. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  plate_ry: {type: number, minimum: 1, maximum: 2, description: Its expected over that
                      stress., default: 1.3}
                required: [type, plates, plate_fy]
                additionalProperties: false
              description: 'Cables, braces or plate walls. The reply of /v1/design/cable, brbf or spsw
                serves too: as it is, or as the member `design` beside `bays` and any fields to change.'
          required: [heights, bays, weights, columns, beams, fy]
          additionalProperties: false
          description: A planar frame.
        damping: {type: number, minimum: 0, maximum: 0.3, description: Rayleigh damping at the first and
            third modes., default: 0.05}
        collapse_drift: {type: number, minimum: 0.005, maximum: 0.2, description: The storey drift ratio
            at which an analysis ends in collapse., default: 0.1}
        time_step: {type: number, minimum: 0.0001, maximum: 0.05, description: 'The longest step of the
            analysis; from the periods if absent. [s]'}
        engine:
          type: string
          enum: [opensees, storey]
          description: 'What runs the records: the whole frame, or a far faster model of a few springs
            a storey.'
          default: opensees
        drift_limits:
          type: array
          items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.5}
          description: The storey drift ratio at each limit state.
        im_period: {type: number, minimum: 0.01, maximum: 20, description: 'The period of the intensity;
            the frame''s first if absent. [s]'}
        im_max: {type: number, minimum: 0.001, maximum: 100, description: 'The highest intensity to run.
            Records that survive it are censored. [g]', default: 20.0}
        collapse_slope: {type: number, minimum: 0, maximum: 0.9, description: A curve collapses where
            its slope stays under this share of the elastic; 0 for never., default: 0.2}
        tolerance: {type: number, minimum: 0.005, maximum: 0.5, description: How closely the intensity
            that reaches `collapse_drift` is bracketed., default: 0.05}
        runs: {type: integer, minimum: 1, maximum: 60, description: Gaps are filled until a record has
            this many runs., default: 12}
        ductility:
          type: array
          items: {type: number, minimum: 1, maximum: 20}
          description: The ductilities at which to give V_MDOF/V_SDOF.
      required: [frame]
      additionalProperties: false
    FrameCurve:
      type: object
      properties:
        record: {type: string, description: The record.}
        im:
          type: array
          items: {type: number}
          description: From zero up to its capacity. [g]
        drift_ratio:
          type: array
          items: {type: number}
          description: The peak storey drift ratio at each.
      additionalProperties: false
    FrameRuns:
      type: object
      properties:
        record: {type: string, description: The record.}
        im:
          type: array
          items: {type: number}
          description: Every intensity that was run, rising. [g]
        drift_ratio:
          type: array
          items: {type: number}
          description: The peak storey drift ratio, as far as the run got.
        stopped:
          type: array
          items: {type: string}
          description: As in /v1/frames/history.
      additionalProperties: false
    FrameFractiles:
      type: object
      properties:
        drift_ratio:
          type: array
          items: {type: number}
          description: The peak storey drift ratio.
        sa16:
          type: array
          items:
            type: [number, 'null']
          description: The intensity at which 16% of the records reach it. [g]
        sa50:
          type: array
          items:
            type: [number, 'null']
          description: That for half of them. Each is null where censoring hides it. [g]
        sa84:
          type: array
          items:
            type: [number, 'null']
          description: That for 84%. [g]
      additionalProperties: false
    StrengthRatios:
      type: object
      properties:
        ductility:
          type: array
          items: {type: number}
          description: The peak storey drift ratio over `yield_drift_ratio`.
        mean:
          type: array
          items:
            type: [number, 'null']
          description: V_MDOF/V_SDOF, over the records that reach that ductility.
        median:
          type: array
          items:
            type: [number, 'null']
          description: Its geometric mean.
        count:
          type: array
          items: {type: integer}
          description: How many records do.
      additionalProperties: false
    FrameIdaReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        im_period:
          type: [number, 'null']
          description: The period of the 5%-damped intensity; null if not known. [s]
        summary: {description: Every fragility of the reply in one table., $ref: '#/components/schemas/FragilitySummary'}
        period: {type: number, description: 'The first period of the elastic frame. [s]'}
        capacities:
          type: array
          items:
            type: [number, 'null']
          description: The collapse intensity of each record; null if censored. [g]
        records: {description: What each record gave., $ref: '#/components/schemas/RecordCapacities'}
        censored: {type: integer, description: How many records were not taken to collapse.}
        failed_runs: {type: integer, description: 'How many runs did not converge, crashed or timed out.'}
        collapse:
          description: Null where the records fix no curve.
          anyOf:
          - {$ref: '#/components/schemas/Fragility'}
          - {type: 'null'}
        limit_states:
          description: One for each limit that the records fix.
          type: array
          items: {$ref: '#/components/schemas/LimitState'}
        curves:
          description: The curve of each record.
          type: array
          items: {$ref: '#/components/schemas/FrameCurve'}
        runs:
          description: The runs behind each curve.
          type: array
          items: {$ref: '#/components/schemas/FrameRuns'}
        ida: {description: The fractile curves., $ref: '#/components/schemas/FrameFractiles'}
        mdof: {description: 'With `ductility`: V_MDOF/V_SDOF.', $ref: '#/components/schemas/StrengthRatios'}
        yield_shear: {type: number, description: 'With `ductility`: Vy of the frame''s pushover. [si:
            kN, us: kip, tonf: tonf]'}
        yield_drift_ratio: {type: number, description: 'With `ductility`: the largest storey drift ratio
            at Vy.'}
      required: [inputs, units, version]
      additionalProperties: false
    FrameModalRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        frame:
          type: object
          properties:
            heights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
            bays:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The width of each bay, from the left. [si: m, us: ft, tonf: m]'
            weights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The seismic weight that this frame carries. One for all storeys, or one each.
                [si: kN, us: kip, tonf: tonf]'
            columns:
              type: array
              items: {type: string}
              description: The columns, bent about their strong axis. One name for all storeys, or one
                each, such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            inner_columns:
              type: array
              items: {type: string}
              description: The inner columns, where they differ. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            beams:
              type: array
              items: {type: string}
              description: The beams at the top of each storey. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of steel
                or bars. [si: MPa, us: ksi, tonf: kgf/cm2]'}
            ry: {type: number, minimum: 1, maximum: 2, description: The expected over that stress., default: 1.1}
            e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent.
                [si: MPa, us: ksi, tonf: kgf/cm2]'}
            beam_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'Gravity on every beam. One for all storeys, or one each. [si: kN/m, us: kip/ft,
                tonf: tonf/m]'
            gravity_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'All the gravity load that acts in P-delta; `weights` if absent. What `beam_loads`
                leaves of it stands on a leaning column. One for all storeys, or one each. [si: kN, us:
                kip, tonf: tonf]'
            p_delta: {type: boolean, description: Whether gravity acts on the swayed frame., default: true}
            plasticity:
              type: string
              enum: [hinges, fibres]
              description: '`hinges` if absent, but `fibres` with concrete, `brb` or `spsw`.'
            hardening: {type: number, minimum: 0, maximum: 0.1, description: 'Of a hinge over 6EI/L, 0.03
                if absent; or of a fibre over E, 0.01 if absent.'}
            rigid_floors: {type: boolean, description: Whether the joints of a floor sway as one., default: true}
            base:
              type: string
              enum: [fixed, pinned]
              description: The feet of the columns.
              default: fixed
            pinned_bays:
              type: array
              items: {type: integer, minimum: 1}
              description: The bays whose beams are pinned at both ends, counting from 1.
            concrete:
              type: object
              properties:
                fc: {type: number, exclusiveMinimum: 0, description: 'The expected cylinder strength.
                    [si: MPa, us: ksi, tonf: kgf/cm2]'}
                cover: {type: number, exclusiveMinimum: 0, description: 'To the centres of the bars; 60
                    mm if absent. [si: mm, us: in, tonf: mm]'}
                confinement: {type: number, minimum: 1, maximum: 2, description: The core's strength over
                    `fc`., default: 1.2}
                crushing_strain: {type: number, minimum: 0.005, maximum: 0.2, description: Where the core
                    is down to a fifth of its strength., default: 0.03}
              required: [fc]
              additionalProperties: false
              description: For sections of reinforced concrete.
            bracing:
              type: object
              anyOf:
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [cable]
                    description: An X of prestressed ropes.
                  diameter: {type: number, exclusiveMinimum: 0, description: 'Of every rope. [si: mm,
                      us: in, tonf: mm]'}
                  rupture: {type: boolean, description: Whether a rope breaks at its breaking force.,
                    default: true}
                  prestress: {type: number, minimum: 0, exclusiveMaximum: 1, description: As a fraction
                      of the breaking force., default: 0.0}
                  storeys_per_brace: {type: integer, minimum: 1, maximum: 20, description: The storeys
                      that an X spans., default: 1}
                  fill_factor: {type: number, minimum: 0.2, maximum: 1, description: 'Metallic over gross
                      area: about 0.58 for a rope, and 1 if absent.'}
                  breaking_coefficient: {type: number, exclusiveMinimum: 0, description: 'The breaking
                      force over the diameter squared; 635 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  e: {type: number, exclusiveMinimum: 0, description: 'On the metallic area: about 120
                      GPa for a rope, and 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                required: [type, diameter]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [brb]
                    description: Buckling-restrained braces.
                  core_areas:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The steel core of one brace. One for all storeys, or one each. [si:
                      mm2, us: in2, tonf: cm2]'
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: The strain
                      at which a core breaks., default: 0.04}
                  configuration:
                    type: string
                    enum: [diagonal, v, inverted-v, two-storey-x]
                    description: The pattern of the braces.
                  fy_min: {type: number, exclusiveMinimum: 0, description: 'The core''s least yield stress;
                      262 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  fy_max: {type: number, exclusiveMinimum: 0, description: 'Its greatest; 1.21 times `fy_min`
                      if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  omega: {type: number, minimum: 1, maximum: 3, description: 'The strain-hardening factor,
                      from tests; 1.4 if absent.'}
                  beta: {type: number, minimum: 1, maximum: 2, description: 'The compression factor, from
                      tests; 1.1 if absent.'}
                  yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, description: The yielding
                      length over the length between work points., default: 0.67}
                  end_area_ratio: {type: number, minimum: 1, description: The area outside the yielding
                      length over the core's., default: 4.0}
                required: [type, core_areas, configuration]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [spsw]
                    description: Steel plate shear walls.
                  plates:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The thickness of the plate. One for all storeys, or one each. [si: mm,
                      us: in, tonf: mm]'
                  strip_count: {type: integer, minimum: 10, maximum: 40, description: The fewest strips
                      each way in a panel., default: 10}
                  hardening: {type: number, minimum: 0, maximum: 0.1, description: 'The slope after yield,
                      over E.', default: 0.02}
                  tearing_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where a strip
                      starts to lose strength., default: 0.015}
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where it
                      has none left., default: 0.018}
                  plate_fy: {type: number, exclusiveMinimum: 0, description: 'The plate''s specified yield
                      stress. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  plate_ry: {type: number, minimum: 1, maximum: 2, description: Its expected over that
                      stress., default: 1.3}
                required: [type, plates, plate_fy]
                additionalProperties: false
              description: 'Cables, braces or plate walls. The reply of /v1/design/cable, brbf or spsw
                serves too: as it is, or as the member `design` beside `bays` and any fields to change.'
          required: [heights, bays, weights, columns, beams, fy]
          additionalProperties: false
          description: A planar frame.
      required: [frame]
      additionalProperties: false
    FrameModes:
      type: object
      properties:
        period:
          type: array
          items: {type: number}
          description: Longest first. [s]
        mass_ratio:
          type: array
          items: {type: number}
          description: The effective share of the mass.
        participation:
          type: array
          items: {type: number}
          description: Γ, for a shape with 1 at the roof.
      additionalProperties: false
    FrameShape:
      type: object
      properties:
        mode: {type: integer, description: From 1.}
        shape:
          type: array
          items: {type: number}
          description: The sway of each floor, lowest first, with 1 at the roof.
      additionalProperties: false
    FrameModalReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        modes: {description: One for each floor., $ref: '#/components/schemas/FrameModes'}
        shapes:
          description: One for each mode.
          type: array
          items: {$ref: '#/components/schemas/FrameShape'}
      required: [inputs, modes, shapes, units, version]
      additionalProperties: false
    RIterationRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'For iran-2800-4. The design base acceleration
            A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: For iran-2800-4. The soil type, I to IV.
        importance: {type: number, description: 'For iran-2800-4 and ec8-2004. The importance factor,
            not the group or class.'}
        infill: {type: boolean, description: For iran-2800-4. Whether infill walls restrain a moment frame.}
        sds: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, description: 'For asce7-16 and asce7-22. The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, description: 'For asce7-16 and asce7-22. The long-period transition period;
            8 s if not given. [s]'}
        risk_category: {type: string, description: For asce7-16 and asce7-22. The risk category; II if
            not given.}
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'For asce7-16. The mapped MCER
            spectral acceleration at short periods. [g]'}
        site_class: {type: string, description: For asce7-16 and asce7-22. The site class. B-estimated
            is rock that was not measured; D-default is unknown soil.}
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        ag: {type: number, exclusiveMinimum: 0, description: 'For ec8-2004. The reference peak ground
            acceleration on rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: For ec8-2004. The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: 'For ec8-2004. 1, or 2 where
            earthquakes up to Ms 5.5 govern.'}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'For ec8-2004. S, from a national
            annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TB, the start of the
            plateau, from a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TC, the end of the
            plateau, from a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TD, the start of constant
            displacement, from a national annex. [s]'}
        code:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
          description: The code whose spectrum applies.
        frame:
          type: object
          properties:
            heights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The height of each storey, lowest first. [si: m, us: ft, tonf: m]'
            bays:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The width of each bay, from the left. [si: m, us: ft, tonf: m]'
            weights:
              type: array
              items: {type: number, exclusiveMinimum: 0}
              description: 'The seismic weight that this frame carries. One for all storeys, or one each.
                [si: kN, us: kip, tonf: tonf]'
            columns:
              type: array
              items: {type: string}
              description: Without `column_candidates`, their series are the candidates. One name for
                all storeys, or one each, such as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
            inner_columns:
              type: array
              items: {type: string}
              description: The inner columns, where they differ. One name for all storeys, or one each,
                such as W14X132, IPE300, HEB300, BOX240x15, I600x300x12x20, RC500x500-12d25.
            beams:
              type: array
              items: {type: string}
              description: Without `beam_candidates`, their series are the candidates. One name for all
                storeys, or one each, such as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20.
            fy: {type: number, exclusiveMinimum: 0, description: 'The specified yield stress of steel
                or bars. [si: MPa, us: ksi, tonf: kgf/cm2]'}
            ry: {type: number, minimum: 1, maximum: 2, description: The expected over that stress., default: 1.1}
            e: {type: number, exclusiveMinimum: 0, description: 'Young''s modulus; 200 GPa if absent.
                [si: MPa, us: ksi, tonf: kgf/cm2]'}
            beam_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'Gravity on every beam. One for all storeys, or one each. [si: kN/m, us: kip/ft,
                tonf: tonf/m]'
            gravity_loads:
              type: array
              items: {type: number, minimum: 0}
              description: 'All the gravity load that acts in P-delta; `weights` if absent. What `beam_loads`
                leaves of it stands on a leaning column. One for all storeys, or one each. [si: kN, us:
                kip, tonf: tonf]'
            p_delta: {type: boolean, description: Whether gravity acts on the swayed frame., default: true}
            plasticity:
              type: string
              enum: [hinges, fibres]
              description: '`hinges` if absent, but `fibres` with concrete, `brb` or `spsw`.'
            hardening: {type: number, minimum: 0, maximum: 0.1, description: 'Of a hinge over 6EI/L, 0.03
                if absent; or of a fibre over E, 0.01 if absent.'}
            rigid_floors: {type: boolean, description: Whether the joints of a floor sway as one., default: true}
            base:
              type: string
              enum: [fixed, pinned]
              description: The feet of the columns.
              default: fixed
            pinned_bays:
              type: array
              items: {type: integer, minimum: 1}
              description: The bays whose beams are pinned at both ends, counting from 1.
            concrete:
              type: object
              properties:
                fc: {type: number, exclusiveMinimum: 0, description: 'The expected cylinder strength.
                    [si: MPa, us: ksi, tonf: kgf/cm2]'}
                cover: {type: number, exclusiveMinimum: 0, description: 'To the centres of the bars; 60
                    mm if absent. [si: mm, us: in, tonf: mm]'}
                confinement: {type: number, minimum: 1, maximum: 2, description: The core's strength over
                    `fc`., default: 1.2}
                crushing_strain: {type: number, minimum: 0.005, maximum: 0.2, description: Where the core
                    is down to a fifth of its strength., default: 0.03}
              required: [fc]
              additionalProperties: false
              description: For sections of reinforced concrete.
            bracing:
              type: object
              anyOf:
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [cable]
                    description: An X of prestressed ropes.
                  diameter: {type: number, exclusiveMinimum: 0, description: 'Of every rope. [si: mm,
                      us: in, tonf: mm]'}
                  rupture: {type: boolean, description: Whether a rope breaks at its breaking force.,
                    default: true}
                  prestress: {type: number, minimum: 0, exclusiveMaximum: 1, description: As a fraction
                      of the breaking force., default: 0.0}
                  storeys_per_brace: {type: integer, minimum: 1, maximum: 20, description: The storeys
                      that an X spans., default: 1}
                  fill_factor: {type: number, minimum: 0.2, maximum: 1, description: 'Metallic over gross
                      area: about 0.58 for a rope, and 1 if absent.'}
                  breaking_coefficient: {type: number, exclusiveMinimum: 0, description: 'The breaking
                      force over the diameter squared; 635 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  e: {type: number, exclusiveMinimum: 0, description: 'On the metallic area: about 120
                      GPa for a rope, and 200 GPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                required: [type, diameter]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [brb]
                    description: Buckling-restrained braces.
                  core_areas:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The steel core of one brace. One for all storeys, or one each. [si:
                      mm2, us: in2, tonf: cm2]'
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: The strain
                      at which a core breaks., default: 0.04}
                  configuration:
                    type: string
                    enum: [diagonal, v, inverted-v, two-storey-x]
                    description: The pattern of the braces.
                  fy_min: {type: number, exclusiveMinimum: 0, description: 'The core''s least yield stress;
                      262 MPa if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  fy_max: {type: number, exclusiveMinimum: 0, description: 'Its greatest; 1.21 times `fy_min`
                      if absent. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  omega: {type: number, minimum: 1, maximum: 3, description: 'The strain-hardening factor,
                      from tests; 1.4 if absent.'}
                  beta: {type: number, minimum: 1, maximum: 2, description: 'The compression factor, from
                      tests; 1.1 if absent.'}
                  yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, description: The yielding
                      length over the length between work points., default: 0.67}
                  end_area_ratio: {type: number, minimum: 1, description: The area outside the yielding
                      length over the core's., default: 4.0}
                required: [type, core_areas, configuration]
                additionalProperties: false
              - type: object
                properties:
                  bays:
                    type: array
                    items: {type: integer, minimum: 1}
                    description: The braced bays, counting from 1.
                  type:
                    type: string
                    enum: [spsw]
                    description: Steel plate shear walls.
                  plates:
                    type: array
                    items: {type: number, exclusiveMinimum: 0}
                    description: 'The thickness of the plate. One for all storeys, or one each. [si: mm,
                      us: in, tonf: mm]'
                  strip_count: {type: integer, minimum: 10, maximum: 40, description: The fewest strips
                      each way in a panel., default: 10}
                  hardening: {type: number, minimum: 0, maximum: 0.1, description: 'The slope after yield,
                      over E.', default: 0.02}
                  tearing_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where a strip
                      starts to lose strength., default: 0.015}
                  fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, description: Where it
                      has none left., default: 0.018}
                  plate_fy: {type: number, exclusiveMinimum: 0, description: 'The plate''s specified yield
                      stress. [si: MPa, us: ksi, tonf: kgf/cm2]'}
                  plate_ry: {type: number, minimum: 1, maximum: 2, description: Its expected over that
                      stress., default: 1.3}
                required: [type, plates, plate_fy]
                additionalProperties: false
              description: 'Cables, braces or plate walls. The reply of /v1/design/cable, brbf or spsw
                serves too: as it is, or as the member `design` beside `bays` and any fields to change.'
          required: [heights, bays, weights, fy]
          additionalProperties: false
          description: A steel frame, bare or with cables.
        assumed_r: {type: number, minimum: 1.0, maximum: 20.0, description: 'The R, or q, of the first
            design.', default: 5.0}
        column_candidates:
          type: array
          items: {type: string}
          description: 'The sections that columns may take, in any order: names, or whole series such
            as IPE, HEB, W14 and BOX. If absent, the series of the frame''s columns.'
        beam_candidates:
          type: array
          items: {type: string}
          description: 'The sections that beams may take, in any order: names, or whole series such as
            IPE, HEB, W14 and BOX. If absent, the series of the frame''s beams.'
        live_beam_loads:
          type: array
          items: {type: number, minimum: 0}
          description: 'For the design only: the live load on every beam, beside the frame''s `beam_loads`.
            One for all storeys, or one each. [si: kN/m, us: kip/ft, tonf: tonf/m]'
        system: {type: string, description: 'From /v1/codes/{code}/systems. It sets Cd and the empirical
            period.'}
        cd: {type: number, minimum: 1, maximum: 20, description: 'Cd in every round; the system''s if
            absent, or else 4.'}
        drift_class: {type: string, description: 'For ASCE 7 and Eurocode 8: as in the code''s drift route.'}
        redundancy: {type: number, minimum: 1, maximum: 1.3, description: 'For ASCE 7: ρ; 1.3 in categories
            D to F.'}
        ultimate:
          type: string
          enum: [capacity, target]
          description: '`capacity` is the first of a 20% loss of strength, a rupture, a hinge at collapse
            prevention and `ultimate_drift`. `target` is 1.5 times the target displacement.'
          default: capacity
        ultimate_drift: {type: number, minimum: 0.005, maximum: 0.1, description: The storey drift ratio
            at which the capacity ends., default: 0.05}
        target_method:
          type: string
          enum: [asce41, fema-356, n2]
          description: For `ultimate=target`; asce41 if absent.
        relation:
          type: string
          enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz,
            lai-biggs, riddell-newmark]
          description: Gives Rμ from the ductility.
          default: newmark-hall
        max_rounds: {type: integer, minimum: 1, maximum: 30, description: The most designs., default: 10}
        idealization:
          type: string
          enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]
          description: How the two lines are fitted.
          default: fema-356
        relation_soil:
          type: string
          enum: [rock, alluvium, soft]
          description: 'For `miranda`: the ground.'
        tg: {type: number, minimum: 0.0001, maximum: 1000.0, description: 'For `miranda` on soft soil:
            the predominant period of the motion. [s]'}
        frame_lines: {type: integer, minimum: 2, description: 'Lines of seismic framing, for ATC-19''s
            redundancy factor.'}
      required: [code, frame]
      additionalProperties: false
    RCycle:
      type: object
      properties:
        first_round: {type: integer, description: The rounds from this one to the last repeat.}
        least_r: {type: number, description: Among them.}
        largest_r: {type: number, description: Among them.}
      additionalProperties: false
    Rounds:
      type: object
      properties:
        round:
          type: array
          items: {type: integer}
          description: From 1.
        assumed_r:
          type: array
          items: {type: number}
          description: The R that the frame was designed for.
        r:
          type: array
          items: {type: number}
          description: The R that its push gives.
        r_mu:
          type: array
          items: {type: number}
          description: Rμ.
        overstrength:
          type: array
          items: {type: number}
          description: Ω = Vy/Vd.
        ductility:
          type: array
          items: {type: number}
          description: Δu/Δy.
        design_shear:
          type: array
          items: {type: number}
          description: 'Vd. [si: kN, us: kip, tonf: tonf]'
        yield_shear:
          type: array
          items: {type: number}
          description: 'Vy. [si: kN, us: kip, tonf: tonf]'
        ultimate_displacement:
          type: array
          items: {type: number}
          description: 'Δu, at the roof. [si: m, us: in, tonf: m]'
        governs:
          type: array
          items: {type: string}
          description: 'What set Δu: one of strength-loss, rupture, collapse-prevention, storey-drift,
            target, curve-end.'
        steel_weight:
          type: array
          items: {type: number}
          description: 'Of the beams and columns. [si: kN, us: kip, tonf: tonf]'
        period:
          type: array
          items: {type: number}
          description: The first period, under gravity. [s]
        design_drift_ratio:
          type: array
          items: {type: number}
          description: The largest of any storey, amplified as the code says.
        stress_ratio:
          type: array
          items: {type: number}
          description: The largest of any member.
      additionalProperties: false
    RoundDesign:
      type: object
      properties:
        round: {type: integer, description: From 1.}
        columns:
          type: array
          items: {type: string}
          description: By storey, lowest first, as `frame` takes them.
        inner_columns:
          type: array
          items: {type: string}
          description: Likewise, with more than one bay.
        beams:
          type: array
          items: {type: string}
          description: Likewise.
        column_ratio:
          type: array
          items: {type: number}
          description: The stress ratio of `columns`.
        inner_column_ratio:
          type: array
          items: {type: number}
          description: That of `inner_columns`.
        beam_ratio:
          type: array
          items: {type: number}
          description: That of `beams`.
        design_drift_ratio:
          type: array
          items: {type: number}
          description: Of each storey.
      additionalProperties: false
    RIterationReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        first_r: {type: number, description: The R of the frame that was designed for `assumed_r`.}
        converged_r:
          type: [number, 'null']
          description: The last round's; null unless `converged`.
        converged: {type: boolean, description: Whether the last R is within 5% of the one before.}
        stopped: {type: string, description: 'Why the rounds ended: one of converged, cycle, round-limit,
            out-of-range, no-design, analysis-failed.'}
        governs: {type: string, description: What set the ultimate point of the last round.}
        drift_limit: {type: number, description: The code's limit on `design_drift_ratio`.}
        cycle: {description: Where `stopped` is cycle., $ref: '#/components/schemas/RCycle'}
        rounds: {description: Each design and its R., $ref: '#/components/schemas/Rounds'}
        designs:
          description: The sections of each round.
          type: array
          items: {$ref: '#/components/schemas/RoundDesign'}
        displacement:
          type: array
          items: {type: number}
          description: 'The push of the last round: the roof at each step. [si: m, us: in, tonf: m]'
        base_shear:
          type: array
          items: {type: number}
          description: 'At each step. [si: kN, us: kip, tonf: tonf]'
      required: [converged, designs, drift_limit, first_r, governs, inputs, rounds, stopped, units, version]
      additionalProperties: false
    RecordSet:
      type: object
      properties:
        id: {type: string, description: The name to give in `records`.}
        description: {type: string, description: What the set holds.}
        records:
          type: array
          items: {type: string}
          description: The ids of its records.
      additionalProperties: false
    Entry:
      type: object
      properties:
        id: {type: string, description: The name to give in `records`.}
        pair: {type: string, description: The name of both components together.}
        position: {type: integer, description: '1 or 2. Near a fault, 1 is fault-normal and 2 is fault-parallel.'}
        set: {type: string, description: The set that it belongs to.}
        peer_name: {type: string, description: The name of its file in the PEER database.}
        rsn: {type: integer, description: The PEER record sequence number.}
        event: {type: string, description: The earthquake.}
        year: {type: integer, description: Its year.}
        magnitude: {type: number, description: Its magnitude.}
        station: {type: string, description: The recording station.}
        site_class: {type: string, description: The NEHRP class of its site.}
        vs30: {type: number, description: 'Shear-wave velocity of the top 30 m, in m/s.'}
        distance_km: {type: number, description: Closest distance to the fault plane.}
        normalization_factor: {type: number, description: What `normalized=true` multiplies it by.}
        dt: {type: number, description: 'Time step. [s]'}
        npts: {type: integer, description: Number of samples.}
        pga: {type: number, description: 'Peak ground acceleration, as recorded. [g]'}
      additionalProperties: false
    Catalog:
      type: object
      properties:
        sets:
          description: The sets.
          type: array
          items: {$ref: '#/components/schemas/RecordSet'}
        records:
          description: Every record.
          type: array
          items: {$ref: '#/components/schemas/Entry'}
      additionalProperties: false
    BuiltInRecord:
      type: object
      properties:
        id: {type: string, description: The name to give in `records`.}
        pair: {type: string, description: The name of both components together.}
        position: {type: integer, description: '1 or 2. Near a fault, 1 is fault-normal and 2 is fault-parallel.'}
        set: {type: string, description: The set that it belongs to.}
        peer_name: {type: string, description: The name of its file in the PEER database.}
        rsn: {type: integer, description: The PEER record sequence number.}
        event: {type: string, description: The earthquake.}
        year: {type: integer, description: Its year.}
        magnitude: {type: number, description: Its magnitude.}
        station: {type: string, description: The recording station.}
        site_class: {type: string, description: The NEHRP class of its site.}
        vs30: {type: number, description: 'Shear-wave velocity of the top 30 m, in m/s.'}
        distance_km: {type: number, description: Closest distance to the fault plane.}
        normalization_factor: {type: number, description: What `normalized=true` multiplies it by.}
        dt: {type: number, description: 'Time step. [s]'}
        npts: {type: integer, description: Number of samples.}
        pga: {type: number, description: 'Peak ground acceleration, as recorded. [g]'}
        acceleration:
          type: array
          items: {type: number}
          description: The samples, as recorded. [g]
      additionalProperties: false
    PairFactors:
      type: object
      properties:
        first:
          type: array
          items: {type: string}
          description: The name of one component.
        second:
          type: array
          items: {type: string}
          description: The name of the other.
        factor:
          type: array
          items: {type: number}
          description: What to multiply both by, as they were given.
        pga:
          type: array
          items: {type: number}
          description: The larger of their peak accelerations, once scaled. [g]
      additionalProperties: false
    ScaledRecord:
      type: object
      properties:
        name: {type: string, description: The name of the record.}
        format: {type: string, description: The format that it was read in.}
        component: {type: string, description: 'The component as its source names it, or empty.'}
        orientation:
          type: string
          enum: [horizontal, vertical, unknown]
          description: Which way it points.
        recording: {type: string, description: 'The event and station, which its other components share;
            or empty.'}
        npts: {type: integer, description: Number of samples.}
        dt: {type: number, description: 'Time step. [s]'}
        pga: {type: number, description: 'Peak ground acceleration. [g]'}
        pair: {type: integer, description: 'Its row in `factors`, from 1.'}
        factor: {type: number, description: What it was multiplied by.}
        acceleration:
          type: array
          items: {type: number}
          description: The scaled acceleration. [g]
      additionalProperties: false
    ScaleReply:
      type: object
      properties:
        version: {type: string, description: The version of Larzeh.}
        inputs:
          type: object
          description: As resolved, with defaults. A long series is a length and hash.
          additionalProperties: {}
        units:
          type: object
          description: The system's name, and its unit for each kind of quantity.
          additionalProperties: {type: string}
        warnings:
          description: What to know before using the result.
          type: array
          items: {$ref: '#/components/schemas/Warning'}
        steps:
          description: The hand calculation, for closed-form work.
          type: array
          items: {$ref: '#/components/schemas/Step'}
        factors: {description: A row for each pair., $ref: '#/components/schemas/PairFactors'}
        governs:
          type: string
          enum: [spectrum, average, pga]
          description: 'What set the factors: the minimum at one period, the average over the range (ASCE
            7), or the mean PGA (Eurocode 8).'
        governing_period: {type: number, description: 'Where the suite is lowest against the target. [s]'}
        periods:
          type: array
          items: {type: number}
          description: The periods at which the rule was checked. [s]
        suite:
          type: array
          items: {type: number}
          description: The mean spectrum of the scaled pairs. [g]
        target:
          type: array
          items: {type: number}
          description: The code's target spectrum. [g]
        minimum:
          type: array
          items: {type: number}
          description: What the suite must reach at every period. [g]
        records:
          description: 'With `histories`: the scaled records.'
          type: array
          items: {$ref: '#/components/schemas/ScaledRecord'}
      required: [inputs, units, version]
      additionalProperties: false
    ScaleRequest:
      type: object
      properties:
        units:
          type: string
          enum: [si, us, tonf]
          description: The system of units of the request and the reply.
          default: si
        a: {type: number, exclusiveMinimum: 0, description: 'For iran-2800-4. The design base acceleration
            A: 0.35, 0.3, 0.25 or 0.2 in zones 1 to 4. [g]'}
        soil:
          type: string
          enum: [I, II, III, IV]
          description: For iran-2800-4. The soil type, I to IV.
        importance: {type: number, description: 'For iran-2800-4 and ec8-2004. The importance factor,
            not the group or class.'}
        infill: {type: boolean, description: For iran-2800-4. Whether infill walls restrain a moment frame.}
        sds: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at short periods, used as given. [g]'}
        sd1: {type: number, description: 'For asce7-16 and asce7-22. The design spectral acceleration
            at 1 s, used as given. [g]'}
        s1: {type: number, description: 'For asce7-16 and asce7-22. The mapped MCER spectral acceleration
            at 1 s. [g]'}
        tl: {type: number, description: 'For asce7-16 and asce7-22. The long-period transition period;
            8 s if not given. [s]'}
        risk_category: {type: string, description: For asce7-16 and asce7-22. The risk category; II if
            not given.}
        ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, description: 'For asce7-16. The mapped MCER
            spectral acceleration at short periods. [g]'}
        site_class: {type: string, description: For asce7-16 and asce7-22. The site class. B-estimated
            is rock that was not measured; D-default is unknown soil.}
        spectrum_periods:
          type: array
          items: {type: number, minimum: 0, maximum: 100}
          description: For asce7-22. The periods of a multi-period spectrum, ascending. [s]
        spectrum_sa:
          type: array
          items: {type: number, exclusiveMinimum: 0, maximum: 6.0}
          description: 'For asce7-22. Its ordinates at the design level: two thirds of MCER. [g]'
        ag: {type: number, exclusiveMinimum: 0, description: 'For ec8-2004. The reference peak ground
            acceleration on rock, agR. [g]'}
        ground_type:
          type: string
          enum: [A, B, C, D, E]
          description: For ec8-2004. The ground type, A to E.
        spectrum_type: {type: integer, minimum: 1, maximum: 2, description: 'For ec8-2004. 1, or 2 where
            earthquakes up to Ms 5.5 govern.'}
        soil_factor: {type: number, minimum: 0.5, maximum: 5, description: 'For ec8-2004. S, from a national
            annex.'}
        tb: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TB, the start of the
            plateau, from a national annex. [s]'}
        tc: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TC, the end of the
            plateau, from a national annex. [s]'}
        td: {type: number, minimum: 0.01, maximum: 20, description: 'For ec8-2004. TD, the start of constant
            displacement, from a national annex. [s]'}
        code:
          type: string
          enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]
          description: The code whose spectrum applies.
        records:
          type: array
          items: {type: string}
          description: 'Built-in records: ids from /v1/records, or the sets p695-far-field, p695-near-pulse,
            p695-near-no-pulse.'
        component:
          type: string
          enum: [both, first, second, fault-normal, fault-parallel]
          description: Which component of each built-in pair.
          default: both
        normalized: {type: boolean, description: Apply FEMA P695's normalization to built-in records.,
          default: false}
        acceleration:
          type: array
          items: {type: number}
          description: The samples of one record, in `acceleration_unit`.
        dt: {type: number, minimum: 1.0e-05, maximum: 1.0, description: 'The time step of `acceleration`,
            or of a file that states none. [s]'}
        acceleration_unit:
          type: string
          enum: [g, m/s2, cm/s2, in/s2]
          description: The unit of `acceleration` (g if not given), or of a file that states none.
        pairs:
          type: array
          items: {type: string}
          description: Record names, two by two, where the files do not show their pairs.
        period: {type: number, minimum: 0.01, maximum: 20, description: 'The building''s fundamental period.
            [s]'}
        min_period: {type: number, minimum: 0.002, description: 'The start of the range, in place of the
            code''s. [s]'}
        max_period: {type: number, exclusiveMinimum: 0, maximum: 40, description: 'The end of the range,
            in place of the code''s. [s]'}
        minimum_ratio: {type: number, minimum: 0.5, maximum: 2, description: The share of the target that
            the mean must reach at every period; the code's 0.9 if not given.}
        histories: {type: boolean, description: Also give the scaled records. The formats of analysis
            programs imply it; false otherwise.}
      required: [code, period]
      additionalProperties: false
    Limits:
      type: object
      properties:
        body_bytes: {type: integer, description: 'The size of a body, also after unpacking.'}
        ifc_bytes: {type: integer, description: 'The size of an IFC model, also after unpacking.'}
        ifc_memory_bytes: {type: integer, description: The memory of the process that reads an IFC model.}
        samples: {type: integer, description: Samples in one record.}
        records: {type: integer, description: Records in one request.}
        periods: {type: integer, description: Periods in one spectrum.}
        dampings: {type: integer, description: Damping ratios in one request.}
        storeys: {type: integer, description: Storeys in one building.}
        curve_points: {type: integer, description: Points in one curve or table.}
        json_depth: {type: integer, description: Levels of nesting in JSON.}
        reply_values: {type: integer, description: Numbers in one reply of spectra.}
        cpu_seconds: {type: number, description: Estimated CPU time of a direct reply.}
        job_cpu_seconds: {type: number, description: Estimated CPU time of a job.}
        jobs: {type: integer, description: Jobs queued or running.}
        jobs_per_key: {type: integer, description: Jobs queued or running for one API key.}
      additionalProperties: false
    Status:
      type: object
      properties:
        status: {type: string, description: '`ok`.'}
      additionalProperties: false
  responses:
    Problem:
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
      description: 400 unreadable, 401 no valid key, 404 not found, 409 no result, 413 past a size limit,
        422 invalid or too costly, 429 too many jobs.
    Busy:
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
      description: The service is full, or its job store is out of reach.
      headers:
        Retry-After:
          schema: {type: integer}
    Accepted:
      description: 'With `Prefer: respond-async`, the job that was stored.'
      headers:
        Location:
          schema: {type: string}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Job'}
  parameters:
    format:
      name: format
      in: query
      description: The form of the reply. The Accept header chooses it otherwise.
      schema: {type: string}
    field:
      name: field
      in: query
      description: 'One member of the reply, such as `storeys.force`, as bare text: a value a line.'
      schema: {type: string}
    decimal:
      name: decimal
      in: query
      description: The decimal mark of the query and of text replies.
      schema:
        type: string
        enum: [point, comma]
    errors:
      name: errors
      in: query
      description: '`text` turns a refusal into a 200 with its message. `cell` does too, and also refuses
        a reply that is too long for a cell of Excel.'
      schema:
        type: string
        enum: [json, text, cell]
    refresh:
      name: refresh
      in: query
      description: Ignored. Change it to make a spreadsheet fetch the reply again.
      schema: {type: string}
    Prefer:
      name: Prefer
      description: '`respond-async` runs the calculation as a job.'
      schema: {type: string}
      in: header
    Idempotency-Key:
      name: Idempotency-Key
      description: 'Makes it safe to submit a job again: the same key gives the same job.'
      schema: {type: string}
      in: header
  headers:
    Larzeh-Warnings:
      description: The codes of the warnings, if any.
      schema: {type: string}
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    header: {type: apiKey, in: header, name: X-API-Key}
    query: {type: apiKey, in: query, name: api_key}
