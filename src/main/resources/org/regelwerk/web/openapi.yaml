# The version and the schemas of the cases are filled in from the product.
openapi: 3.1.0
info:
  title: Regelwerk
  description: >-
    Determines cases of Swiss and German renewable-energy support. The server answers only on this machine, and
    refuses a Host or Origin that is not its own. No route takes or writes rules.
paths:
  /api/determinations:
    post:
      operationId: determine
      summary: Determine a case
      parameters:
        - $ref: '#/components/parameters/lang'
        - $ref: '#/components/parameters/asKnown'
        - $ref: '#/components/parameters/draft'
        - {name: format, in: query, schema: {type: string, enum: [json, text, html, pdf, xlsx], default: json}}
        - name: sections
          in: query
          description: Only these sections of the report, in any format but JSON. A wrong name is refused with the list
          explode: false
          schema: {type: array, items: {type: string}}
      requestBody: {$ref: '#/components/requestBodies/Case'}
      responses:
        '200':
          description: The object that the command line writes, or the report in the format that was asked for
          content:
            application/json: {schema: {$ref: '#/components/schemas/Determination'}}
            text/plain: {}
            text/html: {}
            application/pdf: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        '400': {$ref: '#/components/responses/Problem'}
        '403': {$ref: '#/components/responses/Problem'}
        '413': {$ref: '#/components/responses/Problem'}
  /api/explanations:
    post:
      operationId: explain
      summary: Explain one figure of a case
      parameters:
        - $ref: '#/components/parameters/lang'
        - $ref: '#/components/parameters/asKnown'
        - $ref: '#/components/parameters/draft'
        - {name: path, in: query, description: A dotted path in the results; by default the main figure, schema: {type: string}}
      requestBody: {$ref: '#/components/requestBodies/Case'}
      responses:
        '200':
          description: The steps, the figure itself first. Each lists the positions of those it uses under parts
          content:
            application/json: {schema: {type: object, properties: {steps: {type: array, items: {type: object}}}}}
        '400': {$ref: '#/components/responses/Problem'}
  /api/calculators:
    get:
      operationId: calculators
      summary: Each kind with the JSON Schema of its input
      parameters: [{$ref: '#/components/parameters/lang'}]
      responses:
        '200':
          description: The calculators
          content:
            application/json:
              schema:
                type: array
                items: {type: object, properties: {kind: {type: string}, title: {type: string}, schema: {type: object}}}
  /api/calculators/{kind}/schema:
    get:
      operationId: caseSchema
      summary: The JSON Schema of a whole case file, for editors
      parameters:
        - $ref: '#/components/parameters/lang'
        - {name: kind, in: path, required: true, schema: {type: string}, example: wacc}
      responses:
        '200': {description: The schema, content: {application/json: {schema: {type: object}}}}
        '404': {$ref: '#/components/responses/Problem'}
  /api/records/{name}:
    get:
      operationId: sealedReport
      summary: The report of a record in the workspace, with its seal
      parameters:
        - $ref: '#/components/parameters/lang'
        - {name: name, in: path, required: true, description: The file's name in the folder records, schema: {type: string}}
        - {name: format, in: query, schema: {type: string, enum: [pdf, html], default: pdf}}
      responses:
        '200': {description: The report under the record's own rulebook, content: {application/pdf: {}, text/html: {}}}
        '404': {$ref: '#/components/responses/Problem'}
        '409': {$ref: '#/components/responses/Problem'}
  /api/tables:
    get:
      operationId: tables
      summary: The rulebook's rows
      parameters: [{$ref: '#/components/parameters/lang'}]
      responses:
        '200':
          description: Each table with its columns and the rows that could be read, and what is wrong with the files
          content:
            application/json:
              schema:
                type: object
                properties:
                  fingerprint: {type: string}
                  problems: {type: array, items: {$ref: '#/components/schemas/Fault'}}
                  tables: {type: array, items: {type: object}}
  /api/openapi.json:
    get:
      operationId: description
      summary: This description
      responses:
        '200': {description: An OpenAPI document, content: {application/json: {schema: {type: object}}}}
components:
  parameters:
    lang: {name: lang, in: query, description: The language of texts; by default the server's, schema: {type: string, enum: [en, de, fr]}}
    asKnown: {name: asKnown, in: query, description: 'With a workspace: the rulebook that was in force at the end of this day, or at this ISO time', schema: {type: string}}
    draft: {name: draft, in: query, description: 'With a workspace: the draft of this name', schema: {type: string}}
  requestBodies:
    Case:
      required: true
      description: At most 50 MB and 5,000 parts. A path in the case names an uploaded file, never one of the server's
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Case'}
          example:
            kind: wacc
            input:
              scheme: SUPPORT
              observations:
                - {dataYear: 2023, riskFreeEquityPct: 1.03, marketRiskPremiumPct: 5.1, unleveredBeta: 0.6, riskFreeDebtPct: 0.99, creditSpreadBp: 150}
        application/yaml:
          schema: {$ref: '#/components/schemas/Case'}
        multipart/form-data:
          schema:
            type: object
            required: [case]
            properties:
              case: {type: string, format: binary}
              file: {type: array, items: {type: string, format: binary}}
  responses:
    Problem:
      description: A problem as RFC 9457 has it, with each fault and its place
      content:
        application/problem+json:
          schema:
            type: object
            properties:
              type: {type: string}
              title: {type: string}
              status: {type: integer}
              detail: {type: string}
              problems: {type: array, items: {$ref: '#/components/schemas/Fault'}}
  schemas:
    Determination:
      type: object
      required: [kind, title, rulebook, results, warnings, files, trace]
      properties:
        kind: {type: string}
        title: {type: string}
        rulebook: {type: object, properties: {fingerprint: {type: string}}}
        results:
          type: object
          properties:
            notTested:
              type: array
              description: The conditions of the law that the case gives no facts for
              items: {type: object, required: [code, source, message], properties: {code: {type: string}, source: {type: string}, message: {type: string}}}
        warnings: {type: array, items: {type: object, properties: {code: {type: string}, message: {type: string}}}}
        files:
          type: array
          items:
            type: object
            description: What was read from a file. What the file lacks is left out
            required: [field, file]
            properties:
              field: {type: string}
              file: {type: string, description: The path as the case writes it}
              sheet: {type: string}
              column: {type: string, description: The header as it is written}
              unit: {type: string, description: The unit in which the values were used}
              zone: {type: string}
              from: {type: string, description: ISO 8601}
              until: {type: string, description: ISO 8601}
              count: {type: integer}
        trace:
          type: array
          items:
            type: object
            description: A table row has sheet, row and validity. A DRL rule has line
            properties:
              rule: {type: string}
              file: {type: string}
              sheet: {type: string}
              row: {type: integer}
              line: {type: integer}
              source: {type: string}
              status: {type: string, enum: [LAW, PUBLISHED, DERIVED, ASSUMED]}
              validity: {type: string}
              says: {type: string}
    Fault:
      type: object
      required: [severity, message]
      properties:
        severity: {type: string, enum: [ERROR, WARNING, NOTE]}
        file: {type: string}
        sheet: {type: string}
        cell: {type: string}
        line: {type: integer}
        field: {type: string}
        message: {type: string}
