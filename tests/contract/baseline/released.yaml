# The released interface, as terms.py describes it. Extend it with `make baseline`; never edit it.
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/history|pushover|ida|modal|r-iteration,
    'GET /v1/records/{record_id}', GET /workbook.xlsx|healthz|readyz|metrics|openapi.json|docs|,
    'GET+DELETE /v1/jobs/{id}', 'GET /v1/jobs/{id}/result',
    larzeh calc|openapi|prepare|serve|workbook|worker, larzeh calc assessments,
    larzeh calc bim/storeys, larzeh calc design/brbf|cable|ddbd|spsw,
    larzeh calc fragility/cloud|fit|ida|p695|pushover|risk|spo2ida|states|stripes,
    larzeh calc frames/history|ida|modal|pushover|r-iteration,
    larzeh calc loads/asce7-16/drift|modal|spectrum|static,
    larzeh calc loads/asce7-22/drift|modal|spectrum|static,
    larzeh calc loads/ec8-2004/drift|modal|spectrum|static,
    larzeh calc loads/iran-2800-4/drift|modal|spectrum|static,
    larzeh calc pushover/idealize|r-factor|target, larzeh calc records/measures|process|scale,
    larzeh calc relations/c1|mdof|r-mu, larzeh calc sdof/response,
    larzeh calc spectra/ductility|elastic|fourier|rotd|strength, larzeh,
    compute.errors.InputError, compute.worksheet.Worksheet.step,
    compute.worksheet.Worksheet.warn]
  terms:
    gives an answer: {}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems', 'GET /v1/records/{record_id}',
    'GET /v1/jobs/{id}', 'GET /v1/jobs/{id}/result']
  terms:
    takes format: {type: string}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/history|pushover|ida|modal|r-iteration,
    'GET /v1/records/{record_id}', 'GET /v1/jobs/{id}', 'GET /v1/jobs/{id}/result']
  terms:
    takes field: {type: string}
    takes decimal: {type: string, enum: [point, comma]}
    takes errors: {type: string, enum: [json, text, cell]}
    takes refresh: {type: string}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/modal, 'GET /v1/records/{record_id}',
    'GET+DELETE /v1/jobs/{id}', 'GET /v1/jobs/{id}/result', GET /healthz|readyz]
  terms:
    gives 200 as application/json: {}
- in: [GET /v1/codes]
  terms:
    gives codes: {type: 'object[]'}
    gives codes.id: {type: string}
    gives codes.title: {type: string}
    gives codes.site_fields: {type: 'string[]'}
    gives codes.routes: {type: 'string[]'}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/modal, 'GET /v1/records/{record_id}',
    'GET /v1/jobs/{id}', 'GET /v1/jobs/{id}/result', GET /metrics]
  terms:
    gives 200 as text/plain: {}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/modal, 'GET /v1/records/{record_id}',
    'GET /v1/jobs/{id}', 'GET /v1/jobs/{id}/result']
  terms:
    gives 200 as text/csv: {}
    gives 200 as application/xml: {}
    gives 200 as image/svg+xml: {}
    gives 200 as image/png: {}
    gives 200 as text/html: {}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/modal, 'GET /v1/records/{record_id}',
    GET /workbook.xlsx, 'GET /v1/jobs/{id}', 'GET /v1/jobs/{id}/result']
  terms:
    gives 200 as application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/history|pushover|ida|modal|r-iteration,
    'GET /v1/records/{record_id}', 'GET+DELETE /v1/jobs/{id}', 'GET /v1/jobs/{id}/result',
    GET /healthz|readyz]
  terms:
    gives 4XX as application/problem+json: {}
    gives 4XX type: {type: string, required: true}
    gives 4XX title: {type: string, required: true}
    gives 4XX status: {type: integer, required: true}
    gives 4XX detail: {type: string, required: true}
    gives 4XX errors: {type: 'object[]', required: true}
    gives 4XX errors.field: {type: string, required: true}
    gives 4XX errors.message: {type: string, required: true}
- in: [GET /v1/codes|records|limits, 'GET /v1/codes/{code}/systems',
    GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/history|pushover|ida|modal|r-iteration,
    'GET /v1/records/{record_id}', GET /workbook.xlsx|healthz|readyz, 'GET+DELETE /v1/jobs/{id}',
    'GET /v1/jobs/{id}/result']
  terms:
    gives 503 header Retry-After: {}
    gives 503 as application/problem+json: {}
    gives 503 type: {type: string, required: true}
    gives 503 title: {type: string, required: true}
    gives 503 status: {type: integer, required: true}
    gives 503 detail: {type: string, required: true}
    gives 503 errors: {type: 'object[]', required: true}
    gives 503 errors.field: {type: string, required: true}
    gives 503 errors.message: {type: string, required: true}
- in: ['GET /v1/codes/{code}/systems']
  terms:
    takes path code: {type: string, minLength: 1, required: true}
    gives code: {type: string}
    gives systems: {type: 'object[]'}
    gives systems.id: {type: string}
    gives systems.name: {type: string}
    gives systems.r: {type: number}
    gives systems.cd: {type: number}
    gives systems.omega0: {type: number}
    gives systems.q: {type: number}
    gives systems.ductility_class: {type: string}
    gives systems.period_formula: {type: string}
    gives systems.height_limit_m: {type: null|number}
    gives systems.height_limits: {type: 'object[]'}
    gives systems.height_limits.sdc: {type: string}
    gives systems.height_limits.permitted: {type: boolean}
    gives systems.height_limits.height_limit_ft: {type: null|number}
    gives systems.checked: {type: string, enum: [all, factors, r, none]}
    gives systems.note: {type: string}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/history|pushover|ida|modal|r-iteration]
  terms:
    takes units: {type: string, enum: [si, us, tonf], default: si}
    takes header Prefer: {type: string}
    takes header Idempotency-Key: {type: string}
    gives 202 header Location: {}
    gives 202 as application/json: {}
    gives 202 id: {type: string, required: true}
    gives 202 status: {type: string, enum: [queued, running, succeeded, failed, cancelled], required: true}
    gives 202 progress: {type: number, minimum: 0, maximum: 1, required: true}
    gives 202 tasks: {type: integer}
    gives 202 route: {type: string}
    gives 202 url: {type: string}
    gives 202 result_url: {type: string}
    gives 202 created: {type: string}
    gives 202 started: {type: null|string}
    gives 202 finished: {type: null|string}
    gives 202 expires: {type: null|string}
    gives 202 error: {type: null|object}
    gives 202 error.type: {type: string, required: true}
    gives 202 error.title: {type: string, required: true}
    gives 202 error.status: {type: integer, required: true}
    gives 202 error.detail: {type: string, required: true}
    gives 202 error.errors: {type: 'object[]', required: true}
    gives 202 error.errors.field: {type: string, required: true}
    gives 202 error.errors.message: {type: string, required: true}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift]
  terms:
    takes a: {type: number, exclusiveMinimum: 0, unit: g, required: true}
    takes soil: {type: string, enum: [I, II, III, IV], required: true}
    takes importance: {type: number, default: 1.0}
    takes infill: {type: boolean, default: false}
    takes system: {type: string, enum: [rc-special-wall-bearing, rc-intermediate-wall-bearing, rc-ordinary-wall-bearing, masonry-wall-bearing, cfs-strap-wall, cfs-sheet-wall, shotcrete-3d-panel, rc-special-wall, rc-intermediate-wall, rc-ordinary-wall, masonry-wall, steel-ebf, steel-brbf, steel-ocbf, steel-scbf, rc-smf, rc-imf, rc-omf, steel-smf, steel-imf, steel-omf, dual-smf-rc-special-wall, dual-imf-rc-special-wall, dual-rc-imf-rc-intermediate-wall, dual-steel-imf-rc-intermediate-wall, dual-smf-ebf, dual-imf-ebf, dual-smf-scbf, dual-imf-scbf, cantilever-special]}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift, GET+POST /v1/assessments]
  terms:
    takes r: {type: number, minimum: 1, maximum: 20}
    takes omega0: {type: number, minimum: 1, maximum: 20}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift, GET+POST /v1/design/brbf,
    GET+POST /v1/assessments, POST /v1/frames/r-iteration]
  terms:
    takes cd: {type: number, minimum: 1, maximum: 20}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum, GET+POST /v1/loads/asce7-16/spectrum,
    GET+POST /v1/loads/asce7-22/spectrum, GET+POST /v1/loads/ec8-2004/spectrum]
  terms:
    takes periods: {type: 'number[]', minimum: 0, maximum: 100, unit: s}
    takes component: {type: string, enum: [horizontal, vertical], default: horizontal}
    gives elastic: {type: 'number[]', unit: g, shown: true}
    gives design: {type: 'number[]', unit: g, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum, GET+POST /v1/loads/asce7-16/spectrum,
    GET+POST /v1/loads/asce7-22/spectrum, GET+POST /v1/loads/ec8-2004/spectrum,
    GET+POST /v1/records/process|scale]
  terms:
    takes format: {type: string, enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, opensees]}
    gives 200 as application/zip: {}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/modal]
  terms:
    gives 200 header Larzeh-Warnings: {}
    gives version: {type: string, required: true}
    gives inputs: {type: object, required: true}
    gives units: {type: object, required: true}
    gives warnings.code: {type: string, required: true}
    gives warnings.message: {type: string, required: true}
    gives steps.symbol: {type: string, required: true}
    gives steps.value: {type: number, required: true}
    gives steps.unit: {type: string, required: true}
    gives steps.formula: {type: string, required: true}
    gives steps.reference: {type: string, required: true}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu|c1|mdof, GET+POST /v1/pushover/idealize|r-factor|target,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    GET+POST /v1/assessments, POST /v1/frames/modal]
  terms:
    gives warnings: {type: 'object[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift,
    GET+POST /v1/design/brbf|cable|ddbd|spsw, GET+POST /v1/relations/r-mu|c1|mdof,
    GET+POST /v1/pushover/idealize|r-factor|target, GET+POST /v1/fragility/p695|pushover|risk,
    GET+POST /v1/records/scale]
  terms:
    gives steps: {type: 'object[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift]
  terms:
    gives code: {type: string, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/spectrum, GET+POST /v1/loads/asce7-16/spectrum,
    GET+POST /v1/loads/asce7-22/spectrum, GET+POST /v1/loads/ec8-2004/spectrum,
    GET+POST /v1/spectra/elastic|rotd|ductility|strength, GET+POST /v1/records/scale]
  terms:
    gives periods: {type: 'number[]', unit: s, shown: true}
- in: [POST /v1/loads/iran-2800-4/spectrum|static|modal|drift,
    POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    POST /v1/loads/ec8-2004/spectrum|static|modal|drift, POST /v1/bim/storeys,
    POST /v1/design/brbf|cable|ddbd|spsw, POST /v1/records/measures|process|scale,
    POST /v1/spectra/fourier|elastic|rotd|ductility|strength, POST /v1/sdof/response,
    POST /v1/relations/r-mu|c1|mdof, POST /v1/pushover/idealize|r-factor|target,
    POST /v1/fragility/cloud|fit|spo2ida|ida|p695|pushover|risk|states|stripes,
    POST /v1/assessments, POST /v1/frames/history|pushover|ida|modal|r-iteration]
  terms:
    takes a body of application/json: {}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift, GET+POST /v1/assessments]
  terms:
    takes torsion_ratios: {type: 'number[]', minimum: 1, maximum: 10}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, GET+POST /v1/assessments]
  terms:
    takes irregularities: {type: 'string[]', enum: [torsional, extreme-torsional, other-plan, soft-storey, extreme-soft-storey, weak-storey, extreme-weak-storey, mass, vertical-geometry, other-vertical]}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift, GET+POST /v1/design/brbf|cable|ddbd|spsw,
    GET+POST /v1/pushover/target, GET+POST /v1/fragility/pushover, GET+POST /v1/assessments]
  terms:
    takes heights: {type: 'number[]', exclusiveMinimum: 0, unit: m ft m}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift, GET+POST /v1/design/ddbd,
    GET+POST /v1/pushover/idealize|r-factor|target, GET+POST /v1/fragility/pushover,
    GET+POST /v1/assessments]
  terms:
    takes weights: {type: 'number[]', exclusiveMinimum: 0, unit: kN kip tonf}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift, GET+POST /v1/design/ddbd,
    GET+POST /v1/pushover/target, GET+POST /v1/fragility/pushover, GET+POST /v1/assessments]
  terms:
    takes storey_order: {type: string, enum: [bottom-first, top-first]}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift]
  terms:
    takes period: {type: number, exclusiveMinimum: 0, maximum: 100, unit: s}
    gives period: {type: number, unit: s, shown: true}
    gives empirical_period: {type: number, unit: s, shown: true}
    gives period_source: {type: string, enum: [empirical, analysis, cap], shown: true}
    gives coefficient: {type: number, shown: true}
    gives weight: {type: number, unit: kN kip tonf, shown: true}
    gives governs: {type: string, shown: true}
    gives storeys.weight: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.elevation: {type: 'number[]', unit: m ft m, shown: true}
    gives storeys.eccentricity: {type: 'number[]', unit: m ft m}
    gives storeys.torsion_amplification: {type: 'number[]'}
    gives storeys.torsion: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives storeys.storey_torsion: {type: 'number[]', unit: kN-m kip-ft tonf-m}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift, GET+POST /v1/assessments]
  terms:
    takes plan_widths: {type: 'number[]', exclusiveMinimum: 0, maximum: 3000, unit: m ft m}
- in: [GET+POST /v1/loads/iran-2800-4/static, GET+POST /v1/loads/asce7-16/static,
    GET+POST /v1/loads/asce7-22/static, GET+POST /v1/loads/ec8-2004/static]
  terms:
    takes forces_for: {type: string, enum: [strength, drift], default: strength}
    takes format: {type: string, enum: [json, csv, xml, xlsx, svg, png, html, etabs, sap2000, ifc]}
    gives storeys.diaphragm_force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.diaphragm_governs: {type: 'string[]', enum: [formula, minimum, cap], shown: true}
    gives model: {type: object}
    gives model.ifc_schema: {type: string}
    gives model.building: {type: string}
    gives model.base_level: {type: string}
    gives model.base_elevation: {type: number, unit: m ft m}
    gives model.weight: {type: number, unit: kN kip tonf}
    gives model.names: {type: 'string[]'}
    gives model.heights: {type: 'number[]', unit: m ft m}
    gives model.weights: {type: 'number[]', unit: kN kip tonf}
    gives model.elevations: {type: 'number[]', unit: m ft m}
    gives model.self_weights: {type: 'number[]', unit: kN kip tonf}
    gives model.imposed_loads: {type: 'number[]', unit: kN kip tonf}
    gives model.floor_areas: {type: 'null[]|number[]', unit: m2 ft2 m2}
    gives model.mass_centres_x: {type: 'null[]|number[]', unit: m ft m}
    gives model.mass_centres_y: {type: 'null[]|number[]', unit: m ft m}
    gives model.levels: {type: object}
    gives model.levels.name: {type: 'string[]'}
    gives model.levels.global_id: {type: 'string[]'}
    gives model.levels.elevation: {type: 'number[]', unit: m ft m}
    gives model.levels.use: {type: 'string[]', enum: [below-base, base, floor, no-floor]}
    gives model.counted: {type: object}
    gives model.counted.storey: {type: 'string[]'}
    gives model.counted.kind: {type: 'string[]'}
    gives model.counted.material: {type: 'string[]'}
    gives model.counted.measured_by: {type: 'string[]', enum: [quantity, geometry, section, area]}
    gives model.counted.weighed_by: {type: 'string[]', enum: [given, model, quantity, name, class, area]}
    gives model.counted.count: {type: 'integer[]'}
    gives model.counted.volume: {type: 'number[]', unit: m3 ft3 m3}
    gives model.counted.unit_weight: {type: 'null[]|number[]', unit: kN/m3 kip/ft3 tonf/m3}
    gives model.counted.weight: {type: 'number[]', unit: kN kip tonf}
    gives model.skipped: {type: object}
    gives model.skipped.storey: {type: 'string[]'}
    gives model.skipped.kind: {type: 'string[]'}
    gives model.skipped.reason: {type: 'string[]'}
    gives model.skipped.count: {type: 'integer[]'}
    gives model.skipped.weight: {type: 'null[]|number[]', unit: kN kip tonf}
    gives model.assumed: {type: object}
    gives model.assumed.storey: {type: 'string[]'}
    gives model.assumed.code: {type: 'string[]'}
    gives model.assumed.subject: {type: 'string[]'}
    gives model.assumed.count: {type: 'integer[]'}
    gives model.assumed.weight: {type: 'number[]', unit: kN kip tonf}
    gives ifc: {type: string}
    gives 200 as text/tab-separated-values: {}
    gives 200 as application/x-step: {}
- in: [GET+POST /v1/loads/iran-2800-4/static, GET+POST /v1/loads/asce7-16/static,
    GET+POST /v1/loads/asce7-22/static, GET+POST /v1/loads/ec8-2004/static,
    GET+POST /v1/assessments]
  terms:
    takes load_direction: {type: string, enum: [x, y]}
- in: [GET+POST /v1/loads/iran-2800-4/static, GET+POST /v1/loads/asce7-16/static,
    GET+POST /v1/loads/asce7-22/static, GET+POST /v1/loads/ec8-2004/static, POST /v1/bim/storeys]
  terms:
    takes floor_load: {type: 'number[]', minimum: 0, unit: kN/m2 kip/ft2 tonf/m2}
    takes roof_load: {type: number, minimum: 0, unit: kN/m2 kip/ft2 tonf/m2}
    takes floor_areas: {type: 'number[]', exclusiveMinimum: 0, unit: m2 ft2 m2}
    takes building: {type: string}
    takes base_level: {type: string}
    takes levels: {type: 'string[]'}
    takes materials: {type: 'string[]'}
    takes unit_weights: {type: 'number[]', minimum: 0, unit: kN/m3 kip/ft3 tonf/m3}
    takes leave_out: {type: 'string[]'}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift, GET+POST /v1/design/ddbd]
  terms:
    gives base_shear: {type: number, unit: kN kip tonf, shown: true}
    gives storeys.shear: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/static|drift, GET+POST /v1/loads/asce7-16/static|drift,
    GET+POST /v1/loads/asce7-22/static|drift, GET+POST /v1/loads/ec8-2004/static|drift]
  terms:
    gives exponent: {type: null|number, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/static, GET+POST /v1/loads/asce7-16/static,
    GET+POST /v1/loads/asce7-22/static]
  terms:
    gives vertical_coefficient: {type: number, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal|drift,
    GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift,
    GET+POST /v1/loads/ec8-2004/static|modal|drift, GET+POST /v1/design/brbf|cable|ddbd|spsw]
  terms:
    gives storeys: {type: object, shown: true}
    gives storeys.height: {type: 'number[]', unit: m ft m, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/static|modal, GET+POST /v1/loads/asce7-16/static|modal,
    GET+POST /v1/loads/asce7-22/static|modal, GET+POST /v1/loads/ec8-2004/static|modal,
    GET+POST /v1/design/ddbd]
  terms:
    gives storeys.force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.overturning: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
- in: [POST /v1/loads/iran-2800-4/static|modal|drift,
    POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    POST /v1/loads/asce7-22/spectrum|static|modal|drift,
    POST /v1/loads/ec8-2004/static|modal|drift, POST /v1/bim/storeys,
    POST /v1/design/brbf|cable|ddbd|spsw, POST /v1/records/measures|process|scale,
    POST /v1/spectra/fourier|elastic|rotd|ductility|strength, POST /v1/sdof/response,
    POST /v1/relations/r-mu, POST /v1/pushover/idealize|r-factor|target,
    POST /v1/fragility/cloud|fit|ida|pushover|risk|stripes, POST /v1/assessments,
    POST /v1/frames/history|pushover|ida|modal|r-iteration]
  terms:
    takes a body of multipart/form-data: {}
    takes part file: {type: 'string[]'}
    takes a body of application/octet-stream: {}
- in: [GET+POST /v1/loads/iran-2800-4/modal|drift, GET+POST /v1/loads/asce7-16/modal|drift,
    GET+POST /v1/loads/asce7-22/modal|drift, GET+POST /v1/loads/ec8-2004/modal|drift,
    GET+POST /v1/design/ddbd]
  terms:
    takes stiffnesses: {type: 'number[]', exclusiveMinimum: 0, unit: kN/m kip/in tonf/m}
    gives storeys.drift_ratio: {type: 'number[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal|drift, GET+POST /v1/loads/asce7-16/modal|drift,
    GET+POST /v1/loads/asce7-22/modal|drift, GET+POST /v1/loads/ec8-2004/modal|drift]
  terms:
    takes gravity_loads: {type: 'number[]', minimum: 0, unit: kN kip tonf}
    takes direction: {type: string, enum: [x, y]}
    gives amplification: {type: number, shown: true}
    gives failed: {type: 'string[]', enum: [drift, stability], shown: true}
    gives storeys.drift: {type: 'number[]', unit: m in m, shown: true}
    gives storeys.gravity_load: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.p_delta_factor: {type: 'null[]|number[]', shown: true}
    gives storeys.demand: {type: 'null[]|number[]', shown: true}
    gives storeys.limit: {type: 'number[]', shown: true}
    gives storeys.ratio: {type: 'null[]|number[]', shown: true}
    gives storeys.stability: {type: 'number[]', shown: true}
    gives storeys.stability_limit: {type: 'number[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal, GET+POST /v1/loads/asce7-16/modal,
    GET+POST /v1/loads/asce7-22/modal, GET+POST /v1/loads/ec8-2004/modal]
  terms:
    takes combination: {type: string, enum: [cqc, srss], default: cqc}
    gives static_base_shear: {type: number, unit: kN kip tonf, shown: true}
    gives scale_factor: {type: number, shown: true}
    gives drift_scale_factor: {type: number, shown: true}
    gives modes_for_90_percent: {type: integer, shown: true}
    gives modes: {type: object, shown: true}
    gives modes.cumulative_mass_ratio: {type: 'number[]', shown: true}
    gives modes.acceleration: {type: 'number[]', unit: g, shown: true}
    gives modes.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal|drift, GET+POST /v1/loads/asce7-16/modal|drift,
    GET+POST /v1/loads/asce7-22/modal|drift, GET+POST /v1/loads/ec8-2004/modal|drift,
    POST /v1/bim/storeys, GET+POST /v1/design/brbf|cable|ddbd|spsw,
    GET+POST /v1/records/measures, GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength,
    GET+POST /v1/sdof/response, GET+POST /v1/relations/r-mu|c1|mdof,
    GET+POST /v1/pushover/idealize|r-factor|target, GET+POST /v1/fragility/spo2ida|p695|risk,
    GET+POST /v1/assessments, POST /v1/frames/history|pushover|modal|r-iteration]
  terms:
    takes format: {type: string, enum: [json, csv, xml, xlsx, svg, png, html]}
- in: [GET+POST /v1/loads/iran-2800-4/modal|drift, GET+POST /v1/loads/asce7-16/modal|drift,
    GET+POST /v1/loads/asce7-22/modal|drift, GET+POST /v1/loads/ec8-2004/modal|drift,
    GET+POST /v1/fragility/p695]
  terms:
    gives ok: {type: boolean, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal, GET+POST /v1/loads/asce7-16/modal,
    GET+POST /v1/loads/asce7-22/modal, GET+POST /v1/loads/ec8-2004/modal, POST /v1/frames/modal]
  terms:
    gives modes.period: {type: 'number[]', unit: s, shown: true}
    gives modes.mass_ratio: {type: 'number[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal, GET+POST /v1/loads/asce7-16/modal,
    GET+POST /v1/loads/asce7-22/modal, GET+POST /v1/loads/ec8-2004/modal,
    GET+POST /v1/design/brbf|spsw]
  terms:
    gives storeys.stiffness: {type: 'number[]', unit: kN/m kip/in tonf/m, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal, GET+POST /v1/loads/asce7-16/modal,
    GET+POST /v1/loads/asce7-22/modal, GET+POST /v1/loads/ec8-2004/modal,
    GET+POST /v1/design/ddbd]
  terms:
    gives storeys.displacement: {type: 'number[]', unit: m in m, shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal|drift, GET+POST /v1/loads/asce7-16/modal|drift,
    GET+POST /v1/loads/asce7-22/modal|drift, GET+POST /v1/loads/ec8-2004/modal|drift,
    GET+POST /v1/design/brbf]
  terms:
    gives storeys.design_drift_ratio: {type: 'number[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/modal|drift, GET+POST /v1/loads/asce7-16/modal|drift,
    GET+POST /v1/loads/asce7-22/modal|drift, GET+POST /v1/loads/ec8-2004/modal|drift,
    GET+POST /v1/design/brbf|cable|ddbd|spsw]
  terms:
    gives storeys.ok: {type: 'boolean[]', shown: true}
- in: [GET+POST /v1/loads/iran-2800-4/drift, GET+POST /v1/loads/asce7-16/drift,
    GET+POST /v1/loads/asce7-22/drift, GET+POST /v1/loads/ec8-2004/drift]
  terms:
    takes displacements: {type: 'number[]', unit: m in m}
    takes drifts: {type: 'number[]', unit: m in m}
    takes forces_for: {type: string, enum: [strength, drift]}
- in: [GET+POST /v1/loads/iran-2800-4/drift, GET+POST /v1/loads/asce7-16/drift,
    GET+POST /v1/loads/asce7-22/drift, GET+POST /v1/loads/ec8-2004/drift,
    GET+POST /v1/design/brbf|cable|spsw]
  terms:
    takes shears: {type: 'number[]', exclusiveMinimum: 0, unit: kN kip tonf}
- in: [GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift,
    GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift]
  terms:
    takes sds: {type: number, exclusiveMinimum: 0, maximum: 6.0, unit: g}
    takes sd1: {type: number, exclusiveMinimum: 0, maximum: 6.0, unit: g}
    takes s1: {type: number, exclusiveMinimum: 0, maximum: 6.0, unit: g}
    takes tl: {type: number, minimum: 1, maximum: 20, unit: s}
    takes risk_category: {type: string, enum: [I, II, III, IV]}
    gives sds: {type: number, unit: g, shown: true}
    gives sd1: {type: number, unit: g, shown: true}
    gives sdc: {type: string, enum: [A, B, C, D, E, F], shown: true}
- in: [GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift, GET+POST /v1/design/ddbd,
    GET+POST /v1/pushover/target, GET+POST /v1/assessments, POST /v1/frames/r-iteration,
    GET+POST /v1/records/scale]
  terms:
    takes ss: {type: number, exclusiveMinimum: 0, maximum: 6.0, unit: g}
- in: [GET+POST /v1/loads/asce7-16/spectrum|static|modal|drift]
  terms:
    takes site_class: {type: string, enum: [A, B, B-estimated, C, D, D-default, E]}
    takes system: {type: string, enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf, steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall, rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf, dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall, cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf, composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall, composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall, precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall, masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame, cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing, precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing, masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing, masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing, aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall, dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall, dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall, dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall, dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive, cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber]}
- in: [GET+POST /v1/loads/asce7-16/spectrum, GET+POST /v1/loads/asce7-22/spectrum]
  terms:
    takes cv: {type: number, minimum: 0.5, maximum: 2}
- in: [GET+POST /v1/loads/asce7-16/static|modal|drift,
    GET+POST /v1/loads/asce7-22/static|modal|drift]
  terms:
    takes cap_sds: {type: boolean, default: false}
- in: [POST /v1/loads/asce7-16/static|modal|drift, POST /v1/loads/asce7-22/static|modal|drift,
    POST /v1/design/ddbd, POST /v1/pushover/target, POST /v1/fragility/pushover,
    POST /v1/assessments]
  terms:
    takes part storeys: {type: 'string[]'}
- in: [POST /v1/loads/asce7-16/static|modal|drift, POST /v1/loads/asce7-22/static|modal|drift,
    POST /v1/design/ddbd, POST /v1/pushover/target, POST /v1/assessments,
    POST /v1/frames/r-iteration, POST /v1/records/scale]
  terms:
    takes part site: {type: 'string[]'}
- in: [GET+POST /v1/loads/asce7-16/modal|drift, GET+POST /v1/loads/asce7-22/modal|drift]
  terms:
    takes drift_class: {type: string, enum: [low-rise, masonry-cantilever, masonry, other]}
    takes shear_demand_ratio: {type: number, minimum: 0.05, maximum: 1, default: 1.0}
- in: [GET+POST /v1/loads/asce7-16/modal|drift, GET+POST /v1/loads/asce7-22/modal|drift,
    POST /v1/frames/r-iteration]
  terms:
    takes redundancy: {type: number, minimum: 1, maximum: 1.3}
- in: [GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift]
  terms:
    takes site_class: {type: string, enum: [A, B, BC, C, CD, D, DE, E, default]}
    takes system: {type: string, enum: [steel-smf, steel-imf, steel-omf, steel-stmf, steel-scbf, steel-ocbf, steel-ebf, steel-brbf, steel-spsw, steel-not-detailed, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-ordinary-wall, rc-special-wall-bearing, rc-ordinary-wall-bearing, dual-smf-ebf, dual-smf-scbf, dual-smf-brbf, dual-smf-spsw, dual-smf-rc-special-wall, dual-smf-rc-ordinary-wall, dual-imf-scbf, dual-imf-rc-special-wall, cantilever-special, cfs-bolted-frame, composite-smf, composite-imf, composite-prmf, composite-omf, composite-ebf, composite-scbf, composite-obf, composite-plate-wall, composite-special-wall, composite-ordinary-wall, plain-detailed-wall, plain-ordinary-wall, precast-intermediate-wall, precast-ordinary-wall, masonry-special-wall, masonry-intermediate-wall, masonry-ordinary-wall, masonry-plain-detailed-wall, masonry-plain-ordinary-wall, masonry-prestressed-wall, wood-panel-wall-frame, cfs-sheet-wall-frame, light-other-wall-frame, plain-detailed-wall-bearing, plain-ordinary-wall-bearing, precast-intermediate-wall-bearing, precast-ordinary-wall-bearing, masonry-special-wall-bearing, masonry-intermediate-wall-bearing, masonry-ordinary-wall-bearing, masonry-plain-detailed-wall-bearing, masonry-plain-ordinary-wall-bearing, masonry-prestressed-wall-bearing, aac-ordinary-wall-bearing, aac-plain-wall-bearing, wood-panel-wall, cfs-sheet-wall, cfs-strap-wall, light-other-wall, dual-smf-composite-ebf, dual-smf-composite-scbf, dual-smf-composite-plate-wall, dual-smf-composite-special-wall, dual-smf-composite-ordinary-wall, dual-smf-masonry-special-wall, dual-smf-masonry-intermediate-wall, dual-imf-rc-ordinary-wall, dual-imf-composite-scbf, dual-imf-composite-obf, dual-imf-composite-ordinary-wall, dual-imf-masonry-intermediate-wall, dual-imf-masonry-ordinary-wall, rc-wall-frame-interactive, cantilever-steel-ordinary, cantilever-rc-intermediate, cantilever-rc-ordinary, cantilever-timber, rc-coupled-wall, dual-smf-rc-coupled-wall, rc-coupled-wall-bearing, composite-coupled-plate-wall, dual-smf-composite-coupled-plate-wall, clt-wall, clt-slender-wall]}
- in: [GET+POST /v1/loads/asce7-22/spectrum|static|modal|drift, GET+POST /v1/design/ddbd,
    GET+POST /v1/pushover/target, GET+POST /v1/assessments, POST /v1/frames/r-iteration,
    GET+POST /v1/records/scale]
  terms:
    takes spectrum_periods: {type: 'number[]', minimum: 0, maximum: 100, unit: s}
    takes spectrum_sa: {type: 'number[]', exclusiveMinimum: 0, maximum: 6.0, unit: g}
- in: [GET+POST /v1/loads/asce7-22/spectrum]
  terms:
    takes region: {type: string, enum: [western, eastern]}
- in: [GET+POST /v1/loads/asce7-22/static|modal|drift]
  terms:
    takes cs_method: {type: integer, minimum: 1, maximum: 2, default: 2}
- in: [GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift]
  terms:
    takes ag: {type: number, exclusiveMinimum: 0, unit: g, required: true}
    takes ground_type: {type: string, enum: [A, B, C, D, E], required: true}
    takes spectrum_type: {type: integer, minimum: 1, maximum: 2, default: 1}
    takes importance: {type: number, minimum: 0.5, maximum: 2.5, default: 1.0}
    takes system: {type: string, enum: [steel-smf, steel-imf, steel-omf, steel-scbf, steel-scbf-v, steel-ocbf, steel-ebf, dual-smf-scbf, dual-imf-scbf, steel-inverted-pendulum, rc-smf, rc-imf, rc-omf, rc-special-wall, rc-intermediate-wall, rc-ordinary-wall, rc-coupled-wall, dual-smf-rc-special-wall, dual-rc-imf-rc-intermediate-wall, rc-torsionally-flexible, rc-inverted-pendulum]}
    takes lower_bound_factor: {type: number, minimum: 0, maximum: 1, default: 0.2}
- in: [GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, GET+POST /v1/design/ddbd,
    GET+POST /v1/pushover/target, GET+POST /v1/assessments, POST /v1/frames/r-iteration,
    GET+POST /v1/records/scale]
  terms:
    takes soil_factor: {type: number, minimum: 0.5, maximum: 5}
    takes tb: {type: number, minimum: 0.01, maximum: 20, unit: s}
- in: [GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, GET+POST /v1/design/ddbd,
    GET+POST /v1/pushover/target, POST /v1/frames/r-iteration, GET+POST /v1/records/scale]
  terms:
    takes tc: {type: number, minimum: 0.01, maximum: 20, unit: s}
    takes td: {type: number, minimum: 0.01, maximum: 20, unit: s}
- in: [GET+POST /v1/loads/ec8-2004/spectrum|static|modal|drift, GET+POST /v1/assessments]
  terms:
    takes ductility_class: {type: string, enum: [DCL, DCM, DCH]}
    takes q: {type: number, minimum: 1, maximum: 20}
    takes au_a1: {type: number, minimum: 1, maximum: 1.6}
    takes wall_aspect_ratio: {type: number, exclusiveMinimum: 0}
- in: [GET+POST /v1/loads/ec8-2004/spectrum]
  terms:
    takes damping: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.05}
    takes avg_ratio: {type: number, exclusiveMinimum: 0, maximum: 2}
- in: [GET+POST /v1/loads/ec8-2004/static|modal|drift]
  terms:
    takes mode_shape: {type: 'number[]', exclusiveMinimum: 0}
- in: [GET+POST /v1/loads/ec8-2004/static, GET+POST /v1/assessments]
  terms:
    takes frame_offset_ratio: {type: number, minimum: 0, maximum: 1}
    takes planar_model: {type: boolean}
- in: [GET+POST /v1/loads/ec8-2004/static]
  terms:
    gives vertical_coefficient: {type: number}
    gives torsion_factor: {type: number}
- in: [GET+POST /v1/loads/ec8-2004/modal|drift]
  terms:
    takes drift_class: {type: string, enum: [brittle, ductile, isolated], default: brittle}
    takes nu: {type: number, minimum: 0.1, maximum: 1}
- in: [POST /v1/bim/storeys]
  terms:
    gives warnings: {type: 'object[]'}
    gives ifc_schema: {type: string}
    gives building: {type: string}
    gives base_level: {type: string}
    gives base_elevation: {type: number, unit: m ft m}
    gives weight: {type: number, unit: kN kip tonf}
    gives names: {type: 'string[]'}
    gives heights: {type: 'number[]', unit: m ft m}
    gives weights: {type: 'number[]', unit: kN kip tonf}
    gives elevations: {type: 'number[]', unit: m ft m}
    gives self_weights: {type: 'number[]', unit: kN kip tonf}
    gives imposed_loads: {type: 'number[]', unit: kN kip tonf}
    gives floor_areas: {type: 'null[]|number[]', unit: m2 ft2 m2}
    gives mass_centres_x: {type: 'null[]|number[]', unit: m ft m}
    gives mass_centres_y: {type: 'null[]|number[]', unit: m ft m}
    gives levels: {type: object}
    gives levels.name: {type: 'string[]'}
    gives levels.global_id: {type: 'string[]'}
    gives levels.elevation: {type: 'number[]', unit: m ft m}
    gives levels.use: {type: 'string[]', enum: [below-base, base, floor, no-floor]}
    gives counted: {type: object}
    gives counted.storey: {type: 'string[]'}
    gives counted.kind: {type: 'string[]'}
    gives counted.material: {type: 'string[]'}
    gives counted.measured_by: {type: 'string[]', enum: [quantity, geometry, section, area]}
    gives counted.weighed_by: {type: 'string[]', enum: [given, model, quantity, name, class, area]}
    gives counted.count: {type: 'integer[]'}
    gives counted.volume: {type: 'number[]', unit: m3 ft3 m3}
    gives counted.unit_weight: {type: 'null[]|number[]', unit: kN/m3 kip/ft3 tonf/m3}
    gives counted.weight: {type: 'number[]', unit: kN kip tonf}
    gives skipped: {type: object}
    gives skipped.storey: {type: 'string[]'}
    gives skipped.kind: {type: 'string[]'}
    gives skipped.reason: {type: 'string[]'}
    gives skipped.count: {type: 'integer[]'}
    gives skipped.weight: {type: 'null[]|number[]', unit: kN kip tonf}
    gives assumed: {type: object}
    gives assumed.storey: {type: 'string[]'}
    gives assumed.code: {type: 'string[]'}
    gives assumed.subject: {type: 'string[]'}
    gives assumed.count: {type: 'integer[]'}
    gives assumed.weight: {type: 'number[]', unit: kN kip tonf}
- in: [POST /v1/bim/storeys, GET+POST /v1/records/measures|process,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/fragility/cloud|fit|spo2ida|ida|states|stripes, GET+POST /v1/assessments,
    POST /v1/frames/modal]
  terms:
    gives steps: {type: 'object[]'}
- in: [GET+POST /v1/design/brbf|cable|spsw]
  terms:
    takes bay: {type: number, exclusiveMinimum: 0, unit: m ft m, required: true}
    takes shear_factor: {type: number, minimum: 0.01, maximum: 10, default: 1.0}
    gives storeys.column_compression: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/design/brbf|cable|ddbd|spsw]
  terms:
    takes e: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frames: {type: integer, minimum: 1, maximum: 1000}
    gives ok: {type: boolean, required: true}
    gives failed: {type: 'string[]', required: true}
    gives unchecked: {type: 'string[]', required: true}
    gives checks: {type: object, shown: true}
- in: [GET+POST /v1/design/brbf|spsw]
  terms:
    takes frame_fy: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frame_ry: {type: number, minimum: 1, maximum: 2, default: 1.1}
    takes beam_loads: {type: 'number[]', minimum: 0, unit: kN/m kip/ft tonf/m}
    takes column_loads: {type: 'number[]', minimum: 0, unit: kN kip tonf}
    takes beam_unbraced_length: {type: number, exclusiveMinimum: 0, unit: m ft m}
    gives storeys.bay_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.angle: {type: 'number[]', unit: deg, shown: true}
    gives storeys.column_tension: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.beam_axial: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/design/brbf]
  terms:
    takes configuration: {type: string, enum: [diagonal, v, inverted-v, two-storey-x], required: true}
    takes core_areas: {type: 'number[]', exclusiveMinimum: 0, unit: mm2 in2 cm2}
    takes core_area_step: {type: number, exclusiveMinimum: 0, unit: mm2 in2 cm2}
    takes fy_min: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes fy_max: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes omega: {type: number, minimum: 1, maximum: 3}
    takes beta: {type: number, minimum: 1, maximum: 2}
    takes yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, default: 0.67}
    takes end_area_ratio: {type: number, minimum: 1, default: 4.0}
    takes importance: {type: number, minimum: 0.8, maximum: 1.5, default: 1.0}
    takes elastic_drifts: {type: 'number[]', exclusiveMinimum: 0, unit: m in m}
    takes drift_limit: {type: number, minimum: 0.0001, maximum: 0.1, default: 0.02}
    takes strain_limit: {type: number, minimum: 0.0001, maximum: 0.1, default: 0.025}
    takes casing_inertias: {type: 'number[]', exclusiveMinimum: 0, unit: mm4 in4 cm4}
    takes connection_strengths: {type: 'number[]', exclusiveMinimum: 0, unit: kN kip tonf}
    takes end_lengths: {type: 'number[]', exclusiveMinimum: 0, unit: m ft m}
    takes end_inertias: {type: 'number[]', exclusiveMinimum: 0, unit: mm4 in4 cm4}
    takes collectors: {type: integer, minimum: 1, maximum: 2, default: 2}
    takes columns: {type: 'string[]'}
    gives ry: {type: number, shown: true}
    gives stiffness_factor: {type: number, shown: true}
    gives storeys.brace_force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.required_core_area: {type: 'number[]', unit: mm2 in2 cm2, shown: true}
    gives storeys.core_area: {type: 'number[]', unit: mm2 in2 cm2, shown: true}
    gives storeys.yield_force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.tension: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.compression: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.connection_force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.casing_inertia: {type: 'number[]', unit: mm4 in4 cm4, shown: true}
    gives storeys.axial_stiffness: {type: 'number[]', unit: kN/m kip/in tonf/m, shown: true}
    gives storeys.elastic_drift: {type: 'number[]', unit: m in m, shown: true}
    gives storeys.expected_drift: {type: 'number[]', unit: m in m, shown: true}
    gives storeys.core_strain: {type: 'number[]', shown: true}
    gives storeys.beam_load: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives checks.core_strength: {type: object, shown: true}
    gives checks.core_strength.demand: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.core_strength.capacity: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.core_strength.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.core_strength.ok: {type: 'boolean[]', shown: true}
    gives checks.core_strain: {type: object, shown: true}
    gives checks.core_strain.demand: {type: 'null[]|number[]', shown: true}
    gives checks.core_strain.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.core_strain.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.core_strain.ok: {type: 'boolean[]', shown: true}
    gives checks.casing: {type: object}
    gives checks.casing.demand: {type: 'null[]|number[]', unit: mm4 in4 cm4}
    gives checks.casing.capacity: {type: 'null[]|number[]', unit: mm4 in4 cm4}
    gives checks.casing.ratio: {type: 'null[]|number[]'}
    gives checks.casing.ok: {type: 'boolean[]'}
    gives checks.connection: {type: object}
    gives checks.connection.demand: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.connection.capacity: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.connection.ratio: {type: 'null[]|number[]'}
    gives checks.connection.ok: {type: 'boolean[]'}
    gives checks.end_buckling: {type: object}
    gives checks.end_buckling.demand: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.end_buckling.capacity: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.end_buckling.ratio: {type: 'null[]|number[]'}
    gives checks.end_buckling.ok: {type: 'boolean[]'}
    gives checks.beam_strength: {type: object}
    gives checks.beam_strength.demand: {type: 'null[]|number[]'}
    gives checks.beam_strength.capacity: {type: 'null[]|number[]'}
    gives checks.beam_strength.ratio: {type: 'null[]|number[]'}
    gives checks.beam_strength.ok: {type: 'boolean[]'}
    gives checks.beam_shear: {type: object}
    gives checks.beam_shear.demand: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.beam_shear.capacity: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.beam_shear.ratio: {type: 'null[]|number[]'}
    gives checks.beam_shear.ok: {type: 'boolean[]'}
    gives checks.beam_slenderness: {type: object}
    gives checks.beam_slenderness.demand: {type: 'null[]|number[]'}
    gives checks.beam_slenderness.capacity: {type: 'null[]|number[]'}
    gives checks.beam_slenderness.ratio: {type: 'null[]|number[]'}
    gives checks.beam_slenderness.ok: {type: 'boolean[]'}
    gives checks.column_strength: {type: object}
    gives checks.column_strength.demand: {type: 'null[]|number[]'}
    gives checks.column_strength.capacity: {type: 'null[]|number[]'}
    gives checks.column_strength.ratio: {type: 'null[]|number[]'}
    gives checks.column_strength.ok: {type: 'boolean[]'}
    gives checks.column_slenderness: {type: object}
    gives checks.column_slenderness.demand: {type: 'null[]|number[]'}
    gives checks.column_slenderness.capacity: {type: 'null[]|number[]'}
    gives checks.column_slenderness.ratio: {type: 'null[]|number[]'}
    gives checks.column_slenderness.ok: {type: 'boolean[]'}
- in: [GET+POST /v1/design/brbf|ddbd]
  terms:
    takes beams: {type: 'string[]'}
    gives checks.drift: {type: object, shown: true}
    gives checks.drift.demand: {type: 'null[]|number[]', shown: true}
    gives checks.drift.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.drift.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.drift.ok: {type: 'boolean[]', shown: true}
- in: [GET+POST /v1/design/brbf|cable]
  terms:
    gives storeys.length: {type: 'number[]', unit: m ft m, shown: true}
- in: [GET+POST /v1/design/brbf|ddbd|spsw]
  terms:
    gives storeys.beam_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives storeys.beam_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/design/cable]
  terms:
    takes height: {type: number, exclusiveMinimum: 0, unit: m ft m}
    takes storeys_per_brace: {type: integer, minimum: 1, maximum: 20, default: 1}
    takes diameter: {type: number, exclusiveMinimum: 0, unit: mm in mm}
    takes diameter_step: {type: number, exclusiveMinimum: 0, unit: mm in mm}
    takes fill_factor: {type: number, minimum: 0.2, maximum: 1}
    takes breaking_coefficient: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes prestress: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
    takes thermal_coefficient: {type: number, exclusiveMinimum: 0, unit: 1/K 1/degF 1/K}
    takes drift_limit: {type: number, minimum: 0.0001, maximum: 0.1}
    takes resistance_factor: {type: number, minimum: 0.05, maximum: 1}
    gives diameter: {type: number, unit: mm in mm, shown: true}
    gives area: {type: number, unit: mm2 in2 cm2, shown: true}
    gives breaking_force: {type: number, unit: kN kip tonf, shown: true}
    gives prestress_force: {type: number, unit: kN kip tonf, shown: true}
    gives initial_strain: {type: number, shown: true}
    gives temperature_change: {type: number, unit: K degF K, shown: true}
    gives ruptures_before_slack: {type: boolean, shown: true}
    gives initial_stiffness: {type: number, unit: kN/m kip/in tonf/m, shown: true}
    gives taut_stiffness: {type: number, unit: kN/m kip/in tonf/m, shown: true}
    gives slack_stiffness: {type: number, unit: kN/m kip/in tonf/m, shown: true}
    gives slack_drift_ratio: {type: number, shown: true}
    gives rupture_drift_ratio: {type: number, shown: true}
    gives shear_at_rupture: {type: number, unit: kN kip tonf, shown: true}
    gives storeys.initial_stiffness: {type: 'number[]', unit: kN/m kip/in tonf/m, shown: true}
    gives storeys.taut_stiffness: {type: 'number[]', unit: kN/m kip/in tonf/m, shown: true}
    gives storeys.slack_stiffness: {type: 'number[]', unit: kN/m kip/in tonf/m, shown: true}
    gives storeys.slack_drift_ratio: {type: 'number[]', shown: true}
    gives storeys.rupture_drift_ratio: {type: 'number[]', shown: true}
    gives storeys.shear_at_rupture: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.column_prestress: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.beam_prestress: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.bay_shear: {type: 'number[]', unit: kN kip tonf}
    gives storeys.required_diameter: {type: 'null[]|number[]', unit: mm in mm}
    gives storeys.cable_force: {type: 'number[]', unit: kN kip tonf}
    gives storeys.drift_ratio: {type: 'number[]'}
    gives checks.rupture_drift: {type: object, shown: true}
    gives checks.rupture_drift.demand: {type: 'null[]|number[]', shown: true}
    gives checks.rupture_drift.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.rupture_drift.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.rupture_drift.ok: {type: 'boolean[]', shown: true}
    gives checks.cable_strength: {type: object}
    gives checks.cable_strength.demand: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.cable_strength.capacity: {type: 'null[]|number[]', unit: kN kip tonf}
    gives checks.cable_strength.ratio: {type: 'null[]|number[]'}
    gives checks.cable_strength.ok: {type: 'boolean[]'}
- in: [GET+POST /v1/design/ddbd]
  terms:
    takes frame_positions: {type: 'number[]', unit: m ft m}
    takes mass_centre: {type: number, unit: m ft m}
    takes transverse_positions: {type: 'number[]', unit: m ft m}
    takes transverse_stiffnesses: {type: 'number[]', exclusiveMinimum: 0, unit: kN/m kip/in tonf/m}
    takes frame_shares: {type: 'number[]', exclusiveMinimum: 0}
    takes transverse_shares: {type: 'number[]', exclusiveMinimum: 0}
    takes plan_width: {type: number, exclusiveMinimum: 0, unit: m ft m}
    takes torsion_variant: {type: string, enum: [dbd12, two-direction, two-direction-as-printed]}
    takes bays: {type: 'number[]', exclusiveMinimum: 0, unit: m ft m, required: true}
    takes drift_limit: {type: number, minimum: 0.0001, maximum: 0.1, default: 0.025}
    takes fye: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes beam_depth: {type: number, exclusiveMinimum: 0, unit: m ft m}
    takes yield_drift: {type: number, minimum: 0.0001, maximum: 0.1}
    takes corner_period: {type: number, minimum: 0.1, maximum: 100, unit: s}
    takes corner_displacement: {type: number, exclusiveMinimum: 0, unit: m in m}
    takes spectrum_shape: {type: string, enum: [linear, code]}
    takes p_delta: {type: boolean, default: true}
    gives case: {type: string, enum: [normal, beyond-corner, elastic-beyond-corner], shown: true}
    gives target_displacement: {type: number, unit: m in m, shown: true}
    gives design_displacement: {type: number, unit: m in m, shown: true}
    gives effective_mass: {type: number, unit: kN-s2/m kip-s2/in tonf-s2/m, shown: true}
    gives effective_height: {type: number, unit: m ft m, shown: true}
    gives yield_drift: {type: number, shown: true}
    gives damping: {type: number, shown: true}
    gives eta: {type: number, shown: true}
    gives effective_period: {type: number, unit: s, shown: true}
    gives effective_stiffness: {type: number, unit: kN/m kip/in tonf/m, shown: true}
    gives stability_index: {type: number, shown: true}
    gives p_delta_shear: {type: number, unit: kN kip tonf, shown: true}
    gives strength_factor: {type: number, shown: true}
    gives storeys.frame_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.column_bottom_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives storeys.column_top_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives storeys.exterior_column_axial: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.interior_column_axial: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives checks.stability: {type: object, shown: true}
    gives checks.stability.demand: {type: 'null[]|number[]', shown: true}
    gives checks.stability.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.stability.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.stability.ok: {type: 'boolean[]', shown: true}
    gives checks.beam_flexure: {type: object}
    gives checks.beam_flexure.demand: {type: 'null[]|number[]', unit: kN-m kip-ft tonf-m}
    gives checks.beam_flexure.capacity: {type: 'null[]|number[]', unit: kN-m kip-ft tonf-m}
    gives checks.beam_flexure.ratio: {type: 'null[]|number[]'}
    gives checks.beam_flexure.ok: {type: 'boolean[]'}
    gives torsion: {type: object}
    gives torsion.variant: {type: string, enum: [dbd12, two-direction, two-direction-as-printed]}
    gives torsion.eccentricity: {type: 'number[]', unit: m ft m}
    gives torsion.amplification: {type: 'number[]'}
    gives torsion.torsional_stiffness: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives torsion.storey_twist: {type: 'number[]', unit: deg}
    gives torsion.floor_twist: {type: 'number[]', unit: deg}
    gives frames: {type: 'object[]'}
    gives frames.frame_shear: {type: 'number[]', unit: kN kip tonf}
    gives frames.beam_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives frames.beam_shear: {type: 'number[]', unit: kN kip tonf}
    gives frames.column_shear: {type: 'number[]', unit: kN kip tonf}
    gives frames.column_bottom_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives frames.column_top_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives frames.exterior_column_axial: {type: 'number[]', unit: kN kip tonf}
    gives frames.interior_column_axial: {type: 'number[]', unit: kN kip tonf}
    gives frames.position: {type: number, unit: m ft m}
    gives frames.drift_ratio: {type: 'number[]'}
    gives transverse_frames: {type: 'object[]'}
    gives transverse_frames.position: {type: number, unit: m ft m}
    gives transverse_frames.frame_shear: {type: 'number[]', unit: kN kip tonf}
- in: [GET+POST /v1/design/ddbd, GET+POST /v1/pushover/target, GET+POST /v1/assessments,
    POST /v1/frames/r-iteration, GET+POST /v1/records/scale]
  terms:
    takes a: {type: number, exclusiveMinimum: 0, unit: g}
    takes soil: {type: string, enum: [I, II, III, IV]}
    takes importance: {type: number}
    takes infill: {type: boolean}
    takes sds: {type: number, unit: g}
    takes sd1: {type: number, unit: g}
    takes s1: {type: number, unit: g}
    takes tl: {type: number, unit: s}
    takes risk_category: {type: string}
    takes site_class: {type: string}
    takes ag: {type: number, exclusiveMinimum: 0, unit: g}
    takes ground_type: {type: string, enum: [A, B, C, D, E]}
    takes spectrum_type: {type: integer, minimum: 1, maximum: 2}
- in: [GET+POST /v1/design/ddbd, GET+POST /v1/assessments]
  terms:
    takes code: {type: string, enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004]}
- in: [GET+POST /v1/design/ddbd, GET+POST /v1/sdof/response]
  terms:
    gives yield_displacement: {type: number, unit: m in m, shown: true}
    gives ductility: {type: number, shown: true}
- in: [GET+POST /v1/design/ddbd|spsw]
  terms:
    gives storeys.column_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/design/spsw]
  terms:
    takes plates: {type: 'number[]', exclusiveMinimum: 0, unit: mm in mm}
    takes plate_step: {type: number, exclusiveMinimum: 0, unit: mm in mm}
    takes plate_fy: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2, required: true}
    takes plate_ry: {type: number, minimum: 1, maximum: 2, default: 1.3}
    takes columns: {type: 'string[]', required: true}
    takes beams: {type: 'string[]', required: true}
    takes strip_count: {type: integer, minimum: 10, maximum: 100, default: 10}
    gives storeys.required_plate: {type: 'number[]', unit: mm in mm, shown: true}
    gives storeys.plate: {type: 'number[]', unit: mm in mm, shown: true}
    gives storeys.strength: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives storeys.plate_pull: {type: 'number[]', unit: kN/m kip/ft tonf/m, shown: true}
    gives storeys.beam_load: {type: 'number[]', unit: kN/m kip/ft tonf/m, shown: true}
    gives storeys.beam_hinge_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives storeys.column_load: {type: 'number[]', unit: kN/m kip/ft tonf/m, shown: true}
    gives storeys.column_moment: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives storeys.strip_width: {type: 'number[]', unit: m ft m, shown: true}
    gives storeys.strip_area: {type: 'number[]', unit: mm2 in2 cm2, shown: true}
    gives storeys.strip_yield_force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives checks.plate_strength: {type: object, shown: true}
    gives checks.plate_strength.demand: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.plate_strength.capacity: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.plate_strength.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.plate_strength.ok: {type: 'boolean[]', shown: true}
    gives checks.column_stiffness: {type: object, shown: true}
    gives checks.column_stiffness.demand: {type: 'null[]|number[]', unit: mm4 in4 cm4, shown: true}
    gives checks.column_stiffness.capacity: {type: 'null[]|number[]', unit: mm4 in4 cm4, shown: true}
    gives checks.column_stiffness.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.column_stiffness.ok: {type: 'boolean[]', shown: true}
    gives checks.beam_stiffness: {type: object, shown: true}
    gives checks.beam_stiffness.demand: {type: 'null[]|number[]', unit: mm4 in4 cm4, shown: true}
    gives checks.beam_stiffness.capacity: {type: 'null[]|number[]', unit: mm4 in4 cm4, shown: true}
    gives checks.beam_stiffness.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.beam_stiffness.ok: {type: 'boolean[]', shown: true}
    gives checks.beam_strength: {type: object, shown: true}
    gives checks.beam_strength.demand: {type: 'null[]|number[]', shown: true}
    gives checks.beam_strength.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.beam_strength.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.beam_strength.ok: {type: 'boolean[]', shown: true}
    gives checks.beam_shear: {type: object, shown: true}
    gives checks.beam_shear.demand: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.beam_shear.capacity: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.beam_shear.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.beam_shear.ok: {type: 'boolean[]', shown: true}
    gives checks.beam_slenderness: {type: object, shown: true}
    gives checks.beam_slenderness.demand: {type: 'null[]|number[]', shown: true}
    gives checks.beam_slenderness.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.beam_slenderness.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.beam_slenderness.ok: {type: 'boolean[]', shown: true}
    gives checks.column_strength: {type: object, shown: true}
    gives checks.column_strength.demand: {type: 'null[]|number[]', shown: true}
    gives checks.column_strength.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.column_strength.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.column_strength.ok: {type: 'boolean[]', shown: true}
    gives checks.column_slenderness: {type: object, shown: true}
    gives checks.column_slenderness.demand: {type: 'null[]|number[]', shown: true}
    gives checks.column_slenderness.capacity: {type: 'null[]|number[]', shown: true}
    gives checks.column_slenderness.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.column_slenderness.ok: {type: 'boolean[]', shown: true}
    gives checks.beam_span_hinge: {type: object, shown: true}
    gives checks.beam_span_hinge.demand: {type: 'null[]|number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives checks.beam_span_hinge.capacity: {type: 'null[]|number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives checks.beam_span_hinge.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.beam_span_hinge.ok: {type: 'boolean[]', shown: true}
    gives checks.column_shear: {type: object, shown: true}
    gives checks.column_shear.demand: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.column_shear.capacity: {type: 'null[]|number[]', unit: kN kip tonf, shown: true}
    gives checks.column_shear.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.column_shear.ok: {type: 'boolean[]', shown: true}
    gives checks.strong_column: {type: object, shown: true}
    gives checks.strong_column.demand: {type: 'null[]|number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives checks.strong_column.capacity: {type: 'null[]|number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives checks.strong_column.ratio: {type: 'null[]|number[]', shown: true}
    gives checks.strong_column.ok: {type: 'boolean[]', shown: true}
    gives strips: {type: object, shown: true}
    gives strips.storey: {type: 'integer[]', shown: true}
    gives strips.area: {type: 'number[]', unit: mm2 in2 cm2, shown: true}
    gives strips.x1: {type: 'number[]', unit: m ft m, shown: true}
    gives strips.y1: {type: 'number[]', unit: m ft m, shown: true}
    gives strips.x2: {type: 'number[]', unit: m ft m, shown: true}
    gives strips.y2: {type: 'number[]', unit: m ft m, shown: true}
- in: [GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor,
    GET+POST /v1/fragility/ida|pushover, GET+POST /v1/assessments, POST /v1/frames/history|ida]
  terms:
    takes records: {type: 'string[]'}
    takes acceleration: {type: 'number[]'}
    takes dt: {type: number, minimum: 1.0e-05, maximum: 1.0, unit: s}
    takes acceleration_unit: {type: string, enum: [g, m/s2, cm/s2, in/s2]}
- in: [GET+POST /v1/records/measures|process|scale,
    GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor,
    GET+POST /v1/fragility/ida|pushover, POST /v1/frames/history|ida]
  terms:
    takes component: {type: string, enum: [both, first, second, fault-normal, fault-parallel], default: both}
    takes normalized: {type: boolean, default: false}
- in: [GET+POST /v1/records/measures|process]
  terms:
    gives records: {type: 'object[]', shown: true}
    gives records.name: {type: string, shown: true}
    gives records.format: {type: string, shown: true}
    gives records.component: {type: string, shown: true}
    gives records.orientation: {type: string, enum: [horizontal, vertical, unknown], shown: true}
    gives records.recording: {type: string, shown: true}
    gives records.npts: {type: integer, shown: true}
    gives records.dt: {type: number, unit: s, shown: true}
    gives records.pga: {type: number, unit: g, shown: true}
    gives records.pgv: {type: number, unit: m/s in/s m/s, shown: true}
    gives records.pgd: {type: number, unit: m in m, shown: true}
- in: [GET+POST /v1/records/measures]
  terms:
    gives records.duration: {type: number, unit: s, shown: true}
    gives records.arias: {type: number, unit: m/s in/s m/s, shown: true}
    gives records.cav: {type: number, unit: m/s in/s m/s, shown: true}
    gives records.duration_5_75: {type: number, unit: s, shown: true}
    gives records.duration_5_95: {type: number, unit: s, shown: true}
    gives records.housner: {type: number, unit: m in m, shown: true}
    gives records.mean_period: {type: null|number, unit: s, shown: true}
- in: [GET+POST /v1/records/process]
  terms:
    takes baseline: {type: string, enum: [none, mean, linear, quadratic, cubic], default: none}
    takes highpass: {type: number, minimum: 0.001, unit: Hz}
    takes lowpass: {type: number, minimum: 0.001, unit: Hz}
    takes order: {type: integer, minimum: 1, maximum: 8, default: 4}
    takes keep_pads: {type: boolean, default: true}
    takes scale: {type: 'number[]', exclusiveMinimum: 0, default: [1.0]}
    gives records.time: {type: 'number[]', unit: s, shown: true}
    gives records.acceleration: {type: 'number[]', unit: g, shown: true}
    gives records.velocity: {type: 'number[]', unit: m/s in/s m/s, shown: true}
    gives records.displacement: {type: 'number[]', unit: m in m, shown: true}
- in: [GET+POST /v1/spectra/fourier]
  terms:
    takes smoothing: {type: number, minimum: 5, maximum: 200}
    gives spectra.frequencies: {type: 'number[]', unit: Hz, shown: true}
    gives spectra.amplitude: {type: 'number[]', unit: m/s in/s m/s, shown: true}
- in: [GET+POST /v1/spectra/fourier|elastic|rotd|ductility|strength]
  terms:
    gives spectra: {type: 'object[]', shown: true}
    gives spectra.record: {type: string, shown: true}
- in: [GET+POST /v1/spectra/elastic|rotd]
  terms:
    takes periods: {type: 'number[]', minimum: 0, unit: s}
- in: [GET+POST /v1/spectra/elastic|rotd|ductility|strength]
  terms:
    takes damping: {type: 'number[]', minimum: 0, maximum: 0.5, default: [0.05]}
    gives spectra.damping: {type: number, shown: true}
- in: [GET+POST /v1/spectra/elastic|ductility|strength]
  terms:
    gives spectra.orientation: {type: string, shown: true}
    gives spectra.sd: {type: 'number[]', unit: m in m, shown: true}
    gives statistics: {type: 'object[]', shown: true}
    gives statistics.quantity: {type: string, shown: true}
    gives statistics.component: {type: string, shown: true}
    gives statistics.damping: {type: number, shown: true}
    gives statistics.count: {type: integer, shown: true}
    gives statistics.mean: {type: 'number[]', shown: true}
    gives statistics.median: {type: 'number[]', shown: true}
    gives statistics.p16: {type: 'number[]', shown: true}
    gives statistics.p84: {type: 'number[]', shown: true}
    gives statistics.geometric_mean: {type: 'number[]', shown: true}
    gives statistics.dispersion: {type: 'null[]|number[]', shown: true}
- in: [GET+POST /v1/spectra/elastic]
  terms:
    gives spectra.psv: {type: 'number[]', unit: m/s in/s m/s, shown: true}
    gives spectra.psa: {type: 'number[]', unit: g, shown: true}
    gives spectra.sv: {type: 'number[]', unit: m/s in/s m/s, shown: true}
    gives spectra.sa: {type: 'number[]', unit: g, shown: true}
- in: [GET+POST /v1/spectra/rotd, GET+POST /v1/records/scale]
  terms:
    takes pairs: {type: 'string[]'}
- in: [GET+POST /v1/spectra/rotd]
  terms:
    gives spectra.rotd00: {type: 'number[]', unit: g, shown: true}
    gives spectra.rotd50: {type: 'number[]', unit: g, shown: true}
    gives spectra.rotd100: {type: 'number[]', unit: g, shown: true}
    gives statistics: {type: 'object[]'}
    gives statistics.quantity: {type: string}
    gives statistics.component: {type: string}
    gives statistics.damping: {type: number}
    gives statistics.count: {type: integer}
    gives statistics.mean: {type: 'number[]'}
    gives statistics.median: {type: 'number[]'}
    gives statistics.p16: {type: 'number[]'}
    gives statistics.p84: {type: 'number[]'}
    gives statistics.geometric_mean: {type: 'number[]'}
    gives statistics.dispersion: {type: 'null[]|number[]'}
- in: [GET+POST /v1/spectra/ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor]
  terms:
    takes model: {type: string, enum: [bilinear, clough, pinching, flag], default: bilinear}
- in: [GET+POST /v1/spectra/ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor,
    GET+POST /v1/fragility/ida|pushover]
  terms:
    takes pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.75}
    takes pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.5}
    takes flag_beta: {type: number, minimum: 0, maximum: 1, default: 0.5}
- in: [GET+POST /v1/spectra/ductility|strength]
  terms:
    takes periods: {type: 'number[]', exclusiveMinimum: 0, unit: s}
    gives spectra.cy: {type: 'number[]', shown: true}
- in: [GET+POST /v1/spectra/ductility|strength, GET+POST /v1/sdof/response,
    GET+POST /v1/fragility/spo2ida|ida]
  terms:
    takes hardening: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
- in: [GET+POST /v1/spectra/ductility]
  terms:
    takes ductility: {type: 'number[]', minimum: 1, maximum: 100, required: true}
    gives spectra.ductility: {type: number, shown: true}
    gives spectra.r_mu: {type: 'number[]', shown: true}
    gives spectra.c_mu: {type: 'number[]', shown: true}
    gives statistics.ductility: {type: number, shown: true}
- in: [GET+POST /v1/spectra/strength]
  terms:
    takes r: {type: 'number[]', exclusiveMinimum: 0, maximum: 100, required: true}
    gives spectra.r: {type: number, shown: true}
    gives spectra.ductility: {type: 'number[]', shown: true}
    gives spectra.c_r: {type: 'number[]', shown: true}
    gives statistics.r: {type: number, shown: true}
- in: [GET+POST /v1/sdof/response, GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor,
    GET+POST /v1/fragility/ida|pushover]
  terms:
    takes damping: {type: number, minimum: 0, maximum: 0.5, default: 0.05}
- in: [GET+POST /v1/sdof/response]
  terms:
    takes record: {type: string}
    takes cy: {type: number, exclusiveMinimum: 0, required: true}
    takes capping_ductility: {type: number, minimum: 1}
    takes softening: {type: number, minimum: 0}
    takes residual: {type: number, minimum: 0}
    takes fracture_ductility: {type: number, minimum: 1}
    gives record: {type: string, shown: true}
    gives peak_displacement: {type: number, unit: m in m, shown: true}
    gives residual_displacement: {type: null|number, unit: m in m, shown: true}
    gives collapsed: {type: boolean, shown: true}
    gives energies: {type: object, shown: true}
    gives energies.input: {type: number, unit: m in m, shown: true}
    gives energies.kinetic: {type: number, unit: m in m, shown: true}
    gives energies.damping: {type: number, unit: m in m, shown: true}
    gives energies.strain: {type: number, unit: m in m, shown: true}
    gives energies.hysteretic: {type: number, unit: m in m, shown: true}
    gives energies.balance_error: {type: number, shown: true}
    gives history: {type: object, shown: true}
    gives history.time: {type: 'number[]', unit: s, shown: true}
    gives history.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives history.velocity: {type: 'number[]', unit: m/s in/s m/s, shown: true}
    gives history.force: {type: 'number[]', shown: true}
    gives history.input_energy: {type: 'number[]', unit: m in m, shown: true}
    gives history.damping_energy: {type: 'number[]', unit: m in m, shown: true}
    gives history.hysteretic_energy: {type: 'number[]', unit: m in m, shown: true}
- in: [GET+POST /v1/sdof/response, GET+POST /v1/relations/mdof, GET+POST /v1/fragility/spo2ida|ida]
  terms:
    takes period: {type: number, exclusiveMinimum: 0, unit: s, required: true}
- in: [GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor]
  terms:
    takes relation: {type: string, enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz, lai-biggs, riddell-newmark, records], default: newmark-hall}
    takes tc: {type: number, minimum: 0.0001, maximum: 1000.0, unit: s}
    takes td: {type: number, minimum: 0.0001, maximum: 1000.0, unit: s}
    gives r_mu: {type: number, required: true}
    gives r_mu_scatter: {type: object}
    gives r_mu_scatter.count: {type: integer}
    gives r_mu_scatter.mean: {type: number}
    gives r_mu_scatter.median: {type: number}
    gives r_mu_scatter.p16: {type: number}
    gives r_mu_scatter.p84: {type: number}
    gives r_mu_scatter.dispersion: {type: null|number}
- in: [GET+POST /v1/relations/r-mu|c1, GET+POST /v1/pushover/r-factor]
  terms:
    takes period: {type: number, minimum: 0.0001, maximum: 1000.0, unit: s, required: true}
- in: [GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor, GET+POST /v1/assessments,
    POST /v1/frames/r-iteration]
  terms:
    takes relation_soil: {type: string, enum: [rock, alluvium, soft]}
    takes tg: {type: number, minimum: 0.0001, maximum: 1000.0, unit: s}
- in: [GET+POST /v1/relations/r-mu, GET+POST /v1/pushover/r-factor, GET+POST /v1/assessments]
  terms:
    takes hardening: {type: number, minimum: 0, maximum: 0.9}
- in: [GET+POST /v1/relations/r-mu|mdof, GET+POST /v1/fragility/p695]
  terms:
    takes ductility: {type: number, minimum: 1, required: true}
- in: [GET+POST /v1/relations/c1]
  terms:
    takes method: {type: string, enum: [asce41, fema-356], default: asce41}
    takes strength_ratio: {type: number, exclusiveMinimum: 0, required: true}
    takes site_class: {type: string, enum: [A, B, BC, C, CD, D, DE, E, F]}
    takes ts: {type: number, minimum: 0.0001, maximum: 1000.0, unit: s}
- in: [GET+POST /v1/relations/c1, GET+POST /v1/pushover/target]
  terms:
    gives c1: {type: number, required: true}
- in: [GET+POST /v1/relations/mdof]
  terms:
    takes r_mu: {type: number, minimum: 1, required: true}
    takes overstrength: {type: number, exclusiveMinimum: 0, required: true}
    gives alpha: {type: number, required: true}
    gives r_sdof: {type: number, required: true}
    gives r_mdof: {type: number, required: true}
    gives r_mdof_unbounded: {type: number, required: true}
- in: [GET+POST /v1/relations/mdof, GET+POST /v1/pushover/r-factor]
  terms:
    takes asd_factor: {type: number, minimum: 1, maximum: 2, default: 1.0}
- in: [GET+POST /v1/pushover/idealize|r-factor|target, GET+POST /v1/fragility/pushover,
    GET+POST /v1/assessments]
  terms:
    takes displacement: {type: 'number[]', unit: m in m}
    takes base_shear: {type: 'number[]', unit: kN kip tonf}
    takes x_column: {type: string}
    takes y_column: {type: string}
    takes case: {type: string}
    takes ultimate_displacement: {type: number, exclusiveMinimum: 0, unit: m in m}
    takes mode_shape: {type: 'number[]'}
- in: [GET+POST /v1/pushover/idealize|r-factor, POST /v1/frames/r-iteration]
  terms:
    takes idealization: {type: string, enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695], default: fema-356}
- in: [GET+POST /v1/pushover/idealize|r-factor, GET+POST /v1/assessments]
  terms:
    takes first_yield_shear: {type: number, exclusiveMinimum: 0, unit: kN kip tonf}
- in: [GET+POST /v1/pushover/idealize|target]
  terms:
    takes period: {type: number, minimum: 0.0001, maximum: 1000.0, unit: s}
- in: [GET+POST /v1/pushover/idealize|r-factor|target]
  terms:
    gives yield_displacement: {type: number, unit: m in m, required: true}
    gives yield_shear: {type: number, unit: kN kip tonf, required: true}
    gives ultimate_displacement: {type: number, unit: m in m, required: true}
    gives stiffness: {type: number, unit: kN/m kip/in tonf/m, required: true}
    gives post_yield_ratio: {type: number, required: true}
    gives curve: {type: object, required: true}
    gives bilinear: {type: object, required: true}
    gives bilinear.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives bilinear.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/pushover/idealize|r-factor|target, GET+POST /v1/fragility/pushover]
  terms:
    gives curve.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives curve.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
- in: [GET+POST /v1/pushover/idealize|r-factor]
  terms:
    gives peak_displacement: {type: number, unit: m in m, required: true}
    gives peak_shear: {type: number, unit: kN kip tonf, required: true}
    gives ductility: {type: number, required: true}
    gives energy: {type: number, unit: kN-m kip-in tonf-m, required: true}
- in: [GET+POST /v1/pushover/r-factor]
  terms:
    takes design_shear: {type: number, exclusiveMinimum: 0, unit: kN kip tonf, required: true}
    gives overstrength: {type: number, required: true}
    gives redundancy: {type: number, required: true}
    gives r: {type: number, required: true}
    gives r_atc19: {type: number, required: true}
    gives r_uang: {type: number, required: true}
    gives cd: {type: number, required: true}
    gives converged: {type: boolean|null}
    gives by_relation: {type: object, required: true}
    gives by_relation.relation: {type: 'string[]', shown: true}
    gives by_relation.r_mu: {type: 'number[]', shown: true}
    gives by_relation.r: {type: 'number[]', shown: true}
    gives by_relation.in_range: {type: 'boolean[]', shown: true}
    gives left_out: {type: object, required: true}
    gives left_out.relation: {type: 'string[]', shown: true}
    gives left_out.reason: {type: 'string[]', shown: true}
- in: [GET+POST /v1/pushover/r-factor, GET+POST /v1/assessments, POST /v1/frames/r-iteration]
  terms:
    takes frame_lines: {type: integer, minimum: 2}
- in: [GET+POST /v1/pushover/r-factor, GET+POST /v1/assessments]
  terms:
    takes assumed_r: {type: number, exclusiveMinimum: 0}
- in: [POST /v1/pushover/r-factor|target, POST /v1/fragility/pushover, POST /v1/assessments]
  terms:
    takes part curve: {type: 'string[]'}
- in: [POST /v1/pushover/r-factor, POST /v1/fragility/pushover, POST /v1/assessments,
    POST /v1/frames/history|ida, POST /v1/records/scale]
  terms:
    takes part motion: {type: 'string[]'}
- in: [GET+POST /v1/pushover/target, POST /v1/frames/r-iteration, GET+POST /v1/records/scale]
  terms:
    takes code: {type: string, enum: [iran-2800-4, asce7-16, asce7-22, ec8-2004], required: true}
- in: [GET+POST /v1/pushover/target]
  terms:
    takes method: {type: string, enum: [asce41, fema-356, n2], default: asce41}
    takes cm: {type: number, exclusiveMinimum: 0, maximum: 1, default: 1.0}
    takes iterate: {type: boolean, default: true}
    gives target_displacement: {type: number, unit: m in m, required: true}
    gives target_shear: {type: null|number, unit: kN kip tonf, shown: true}
    gives roof_drift_ratio: {type: number}
    gives ductility_demand: {type: number, required: true}
    gives effective_period: {type: number, unit: s, required: true}
    gives spectral_acceleration: {type: number, unit: g, required: true}
    gives strength_ratio: {type: number, required: true}
    gives c0: {type: number, required: true}
    gives c2: {type: number, required: true}
    gives c3: {type: number, required: true}
- in: [GET+POST /v1/pushover/target, GET+POST /v1/assessments]
  terms:
    takes degradation: {type: string, enum: [immediate-occupancy, life-safety, collapse-prevention]}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover|states|stripes, POST /v1/frames/ida]
  terms:
    takes taxonomy: {type: string}
    takes format: {type: string, enum: [json, csv, xml, xlsx, svg, png, html, nrml, pelicun]}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover|stripes, GET+POST /v1/assessments,
    POST /v1/frames/ida]
  terms:
    takes curve_im: {type: 'number[]', exclusiveMinimum: 0, unit: g}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover|stripes, POST /v1/frames/ida]
  terms:
    takes confidence: {type: number, minimum: 0.5, maximum: 0.999, default: 0.95}
    takes resamples: {type: integer, minimum: 100, maximum: 10000, default: 2000}
    takes seed: {type: integer, minimum: 0, default: 0}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover|states, GET+POST /v1/assessments,
    POST /v1/frames/ida]
  terms:
    takes limit_names: {type: 'string[]'}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover, POST /v1/frames/ida]
  terms:
    takes threshold_beta: {type: number, minimum: 0, maximum: 2, default: 0.0}
- in: [GET+POST /v1/fragility/cloud|states|stripes]
  terms:
    takes im: {type: 'number[]', exclusiveMinimum: 0, unit: g}
- in: [GET+POST /v1/fragility/cloud]
  terms:
    takes edp: {type: 'null[]|number[]', minimum: 0}
    takes collapsed: {type: 'boolean[]'}
    takes thresholds: {type: 'number[]', exclusiveMinimum: 0, required: true}
    gives limit_states.threshold: {type: number, shown: true}
    gives collapse: {type: null|object}
    gives collapse.name: {type: string}
    gives collapse.median: {type: number, unit: g}
    gives collapse.beta: {type: number}
    gives collapse.median_lower: {type: null|number, unit: g}
    gives collapse.median_upper: {type: null|number, unit: g}
    gives collapse.beta_lower: {type: null|number}
    gives collapse.beta_upper: {type: null|number}
    gives collapse.goodness: {type: null|object}
    gives collapse.goodness.test: {type: string}
    gives collapse.goodness.statistic: {type: number}
    gives collapse.goodness.critical_value: {type: number}
    gives collapse.goodness.p_value: {type: number}
    gives collapse.goodness.rejected: {type: boolean}
    gives collapse.curve: {type: object}
    gives collapse.curve.im: {type: 'number[]', unit: g}
    gives collapse.curve.probability: {type: 'number[]'}
    gives collapse.curve.lower: {type: 'null[]|number[]'}
    gives collapse.curve.upper: {type: 'null[]|number[]'}
    gives collapse.curve.state_probability: {type: 'number[]'}
    gives regression: {type: object, shown: true}
    gives regression.a: {type: number, shown: true}
    gives regression.b: {type: number, shown: true}
    gives regression.sigma: {type: number, shown: true}
    gives regression.r_squared: {type: number, shown: true}
    gives regression.gamma0: {type: null|number}
    gives regression.gamma1: {type: null|number}
    gives runs: {type: object, shown: true}
    gives runs.im: {type: 'number[]', unit: g, shown: true}
    gives runs.edp: {type: 'null[]|number[]', shown: true}
    gives runs.collapsed: {type: 'boolean[]', shown: true}
- in: [GET+POST /v1/fragility/cloud|fit|risk|states|stripes]
  terms:
    takes im_period: {type: number, minimum: 0, unit: s}
- in: [GET+POST /v1/fragility/cloud|fit|risk|stripes, GET+POST /v1/assessments]
  terms:
    takes im_column: {type: string}
- in: [GET+POST /v1/fragility/cloud|fit]
  terms:
    takes edp_column: {type: string}
- in: [GET+POST /v1/fragility/cloud|fit|risk|stripes]
  terms:
    gives im_period: {type: null|number, unit: s}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover|states|stripes]
  terms:
    gives summary: {type: object, shown: true}
    gives summary.median: {type: 'number[]', unit: g, shown: true}
    gives summary.beta: {type: 'number[]', shown: true}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover|states|stripes, GET+POST /v1/assessments]
  terms:
    gives summary.name: {type: 'string[]', shown: true}
- in: [GET+POST /v1/fragility/cloud|fit|ida|pushover]
  terms:
    gives limit_states: {type: 'object[]', shown: true}
- in: [GET+POST /v1/fragility/cloud|pushover]
  terms:
    gives limit_states.name: {type: string, shown: true}
    gives limit_states.median: {type: number, unit: g, shown: true}
    gives limit_states.beta: {type: number, shown: true}
    gives limit_states.median_lower: {type: null|number, unit: g, shown: true}
    gives limit_states.median_upper: {type: null|number, unit: g, shown: true}
    gives limit_states.beta_lower: {type: null|number, shown: true}
    gives limit_states.beta_upper: {type: null|number, shown: true}
    gives limit_states.goodness: {type: null|object, shown: true}
    gives limit_states.goodness.test: {type: string, shown: true}
    gives limit_states.goodness.statistic: {type: number, shown: true}
    gives limit_states.goodness.critical_value: {type: number, shown: true}
    gives limit_states.goodness.p_value: {type: number, shown: true}
    gives limit_states.goodness.rejected: {type: boolean, shown: true}
    gives limit_states.curve: {type: object, shown: true}
    gives limit_states.curve.im: {type: 'number[]', unit: g, shown: true}
    gives limit_states.curve.probability: {type: 'number[]', shown: true}
    gives limit_states.curve.lower: {type: 'null[]|number[]', shown: true}
    gives limit_states.curve.upper: {type: 'null[]|number[]', shown: true}
    gives limit_states.curve.state_probability: {type: 'number[]', shown: true}
- in: [GET+POST /v1/fragility/cloud|fit|ida]
  terms:
    gives limit_states.beta_record: {type: number}
    gives limit_states.beta_threshold: {type: number}
    gives limit_states.beta_higher_modes: {type: number}
    gives limit_states.beta_model: {type: number}
- in: [GET+POST /v1/fragility/cloud|ida]
  terms:
    gives collapse.beta_record: {type: number}
    gives collapse.beta_threshold: {type: number}
    gives collapse.beta_higher_modes: {type: number}
    gives collapse.beta_model: {type: number}
- in: [GET+POST /v1/fragility/fit]
  terms:
    takes capacities: {type: 'number[]', exclusiveMinimum: 0, unit: g}
    takes survivors: {type: integer, minimum: 0, maximum: 100000}
    takes im: {type: 'number[]', minimum: 0, unit: g}
    takes record_column: {type: string}
    takes thresholds: {type: 'number[]', exclusiveMinimum: 0}
    takes collapse_edp: {type: number, exclusiveMinimum: 0}
    takes collapse_slope: {type: number, minimum: 0, exclusiveMaximum: 1}
    takes lasting_slope: {type: boolean}
    gives records.criterion: {type: 'string[]'}
    gives records.unscaled_sa: {type: 'number[]', unit: g}
- in: [GET+POST /v1/fragility/fit|ida]
  terms:
    takes im_max: {type: number, exclusiveMinimum: 0, unit: g}
    gives limit_states.name: {type: string}
    gives limit_states.median: {type: number, unit: g}
    gives limit_states.beta: {type: number}
    gives limit_states.median_lower: {type: null|number, unit: g}
    gives limit_states.median_upper: {type: null|number, unit: g}
    gives limit_states.beta_lower: {type: null|number}
    gives limit_states.beta_upper: {type: null|number}
    gives limit_states.goodness: {type: null|object}
    gives limit_states.goodness.test: {type: string}
    gives limit_states.goodness.statistic: {type: number}
    gives limit_states.goodness.critical_value: {type: number}
    gives limit_states.goodness.p_value: {type: number}
    gives limit_states.goodness.rejected: {type: boolean}
    gives limit_states.curve: {type: object}
    gives limit_states.curve.im: {type: 'number[]', unit: g}
    gives limit_states.curve.probability: {type: 'number[]'}
    gives limit_states.curve.lower: {type: 'null[]|number[]'}
    gives limit_states.curve.upper: {type: 'null[]|number[]'}
    gives limit_states.curve.state_probability: {type: 'number[]'}
    gives limit_states.threshold: {type: number}
- in: [GET+POST /v1/fragility/fit|stripes]
  terms:
    gives name: {type: string, shown: true}
    gives median: {type: number, unit: g, shown: true}
    gives beta: {type: number, shown: true}
    gives median_lower: {type: null|number, unit: g, shown: true}
    gives median_upper: {type: null|number, unit: g, shown: true}
    gives beta_lower: {type: null|number, shown: true}
    gives beta_upper: {type: null|number, shown: true}
    gives beta_record: {type: number}
    gives beta_threshold: {type: number}
    gives beta_higher_modes: {type: number}
    gives beta_model: {type: number}
    gives goodness: {type: null|object, shown: true}
    gives goodness.test: {type: string, shown: true}
    gives goodness.statistic: {type: number, shown: true}
    gives goodness.critical_value: {type: number, shown: true}
    gives goodness.p_value: {type: number, shown: true}
    gives goodness.rejected: {type: boolean, shown: true}
    gives curve.im: {type: 'number[]', unit: g, shown: true}
    gives curve.probability: {type: 'number[]', shown: true}
    gives curve.lower: {type: 'null[]|number[]', shown: true}
    gives curve.upper: {type: 'null[]|number[]', shown: true}
    gives curve.state_probability: {type: 'number[]', shown: true}
- in: [GET+POST /v1/fragility/fit|pushover|stripes]
  terms:
    gives curve: {type: object, shown: true}
- in: [GET+POST /v1/fragility/fit|ida|pushover]
  terms:
    gives capacities: {type: 'null[]|number[]', unit: g, shown: true}
    gives records: {type: object, shown: true}
    gives records.name: {type: 'string[]', shown: true}
    gives records.capacity: {type: 'number[]', unit: g, shown: true}
    gives records.censored: {type: 'boolean[]', shown: true}
- in: [GET+POST /v1/fragility/spo2ida|ida]
  terms:
    takes capping_ductility: {type: number, minimum: 1, maximum: 1000.0}
    takes softening: {type: number, minimum: 0, maximum: 1000}
    takes residual: {type: number, minimum: 0, default: 0.0}
    takes fracture_ductility: {type: number, exclusiveMinimum: 1, maximum: 1000.0}
- in: [GET+POST /v1/fragility/spo2ida]
  terms:
    takes model: {type: string, enum: [pinching, clough], default: pinching}
    takes ductility: {type: 'number[]', minimum: 0}
    gives collapse.ductility: {type: number, shown: true}
    gives collapse.r16: {type: number, shown: true}
    gives collapse.r50: {type: number, shown: true}
    gives collapse.r84: {type: number, shown: true}
- in: [GET+POST /v1/fragility/spo2ida|p695]
  terms:
    gives im_period: {type: number, unit: s, shown: true}
- in: [GET+POST /v1/fragility/spo2ida|ida|pushover]
  terms:
    gives ida: {type: object, shown: true}
    gives ida.ductility: {type: 'number[]', shown: true}
    gives ida.r16: {type: 'null[]|number[]', shown: true}
    gives ida.r50: {type: 'null[]|number[]', shown: true}
    gives ida.r84: {type: 'null[]|number[]', shown: true}
- in: [GET+POST /v1/fragility/spo2ida|pushover]
  terms:
    gives collapse: {type: object, shown: true}
- in: [GET+POST /v1/fragility/ida|pushover]
  terms:
    takes model: {type: string, enum: [bilinear, clough, pinching, flag], default: pinching}
    gives records.criterion: {type: 'string[]', shown: true}
    gives records.unscaled_sa: {type: 'number[]', unit: g, shown: true}
    gives curves: {type: 'object[]', shown: true}
    gives curves.record: {type: string, shown: true}
    gives curves.im: {type: 'number[]', unit: g, shown: true}
    gives curves.ductility: {type: 'number[]', shown: true}
    gives collapse.name: {type: string, shown: true}
    gives collapse.median: {type: number, unit: g, shown: true}
    gives collapse.beta: {type: number, shown: true}
    gives collapse.median_lower: {type: null|number, unit: g, shown: true}
    gives collapse.median_upper: {type: null|number, unit: g, shown: true}
    gives collapse.beta_lower: {type: null|number, shown: true}
    gives collapse.beta_upper: {type: null|number, shown: true}
    gives collapse.goodness: {type: null|object, shown: true}
    gives collapse.goodness.test: {type: string, shown: true}
    gives collapse.goodness.statistic: {type: number, shown: true}
    gives collapse.goodness.critical_value: {type: number, shown: true}
    gives collapse.goodness.p_value: {type: number, shown: true}
    gives collapse.goodness.rejected: {type: boolean, shown: true}
    gives collapse.curve: {type: object, shown: true}
    gives collapse.curve.im: {type: 'number[]', unit: g, shown: true}
    gives collapse.curve.probability: {type: 'number[]', shown: true}
    gives collapse.curve.lower: {type: 'null[]|number[]', shown: true}
    gives collapse.curve.upper: {type: 'null[]|number[]', shown: true}
    gives collapse.curve.state_probability: {type: 'number[]', shown: true}
    gives ida.sa16: {type: 'null[]|number[]', unit: g, shown: true}
    gives ida.sa50: {type: 'null[]|number[]', unit: g, shown: true}
    gives ida.sa84: {type: 'null[]|number[]', unit: g, shown: true}
- in: [GET+POST /v1/fragility/ida]
  terms:
    takes cy: {type: number, minimum: 0.0001, maximum: 100, required: true}
    takes ductility_limits: {type: 'number[]', exclusiveMinimum: 0}
    gives collapse: {type: null|object, shown: true}
- in: [GET+POST /v1/fragility/ida|pushover|states]
  terms:
    gives im_period: {type: null|number, unit: s, shown: true}
- in: [GET+POST /v1/fragility/p695]
  terms:
    takes median: {type: number, exclusiveMinimum: 0, maximum: 100, unit: g, required: true}
    takes period: {type: number, exclusiveMinimum: 0, maximum: 20, unit: s, required: true}
    takes sdc: {type: string, enum: [Dmax, Dmin, Cmax, Cmin, Bmax, Bmin], required: true}
    takes design_rating: {type: string, enum: [A, B, C, D], required: true}
    takes test_rating: {type: string, enum: [A, B, C, D], required: true}
    takes model_rating: {type: string, enum: [A, B, C, D], required: true}
    takes record_set: {type: string, enum: [far-field, near-field], default: far-field}
    takes three_dimensional: {type: boolean, default: false}
    gives smt: {type: number, unit: g, shown: true}
    gives cmr: {type: number, shown: true}
    gives ssf: {type: number, shown: true}
    gives acmr: {type: number, shown: true}
    gives beta_record: {type: number, shown: true}
    gives beta_unrounded: {type: number, shown: true}
    gives beta_total: {type: number, shown: true}
    gives acmr10: {type: number, shown: true}
    gives acmr20: {type: number, shown: true}
    gives collapse_probability: {type: number, shown: true}
    gives group_acmr: {type: number, shown: true}
    gives group_ok: {type: boolean, shown: true}
- in: [GET+POST /v1/fragility/p695, GET+POST /v1/assessments]
  terms:
    takes other_acmrs: {type: 'number[]', exclusiveMinimum: 0}
- in: [GET+POST /v1/fragility/pushover]
  terms:
    takes method: {type: string, enum: [ida, spo2ida], default: ida}
    takes period: {type: number, exclusiveMinimum: 0, unit: s}
    takes model_beta: {type: number, minimum: 0, maximum: 2, default: 0.0}
    takes higher_mode_beta: {type: number, minimum: 0, maximum: 2, default: 0.0}
    gives basis: {type: string, shown: true}
    gives collapse.beta_record: {type: number, shown: true}
    gives collapse.beta_threshold: {type: number, shown: true}
    gives collapse.beta_higher_modes: {type: number, shown: true}
    gives collapse.beta_model: {type: number, shown: true}
    gives limit_states.beta_record: {type: number, shown: true}
    gives limit_states.beta_threshold: {type: number, shown: true}
    gives limit_states.beta_higher_modes: {type: number, shown: true}
    gives limit_states.beta_model: {type: number, shown: true}
    gives limit_states.roof_displacement: {type: number, unit: m in m, shown: true}
    gives limit_states.ductility: {type: number, shown: true}
    gives sdof: {type: object, shown: true}
    gives sdof.period: {type: number, unit: s, shown: true}
    gives sdof.mass: {type: number, unit: kN-s2/m kip-s2/in tonf-s2/m, shown: true}
    gives sdof.participation: {type: number, shown: true}
    gives sdof.mass_ratio: {type: number, shown: true}
    gives sdof.yield_displacement: {type: number, unit: m in m, shown: true}
    gives sdof.yield_force: {type: number, unit: kN kip tonf, shown: true}
    gives sdof.cy: {type: number, shown: true}
    gives backbone: {type: object, shown: true}
    gives backbone.yield_displacement: {type: number, unit: m in m, shown: true}
    gives backbone.yield_shear: {type: number, unit: kN kip tonf, shown: true}
    gives backbone.hardening: {type: number, shown: true}
    gives backbone.capping_ductility: {type: number, shown: true}
    gives backbone.softening: {type: number, shown: true}
    gives backbone.residual: {type: number, shown: true}
    gives backbone.fracture_ductility: {type: number, shown: true}
    gives backbone.collapse_ductility: {type: number, shown: true}
    gives backbone.area_error: {type: number, shown: true}
    gives backbone.corners: {type: object, shown: true}
    gives backbone.corners.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives backbone.corners.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives ida.roof_displacement: {type: 'number[]', unit: m in m, shown: true}
- in: [GET+POST /v1/fragility/pushover, GET+POST /v1/assessments, POST /v1/frames/ida]
  terms:
    takes drift_limits: {type: 'number[]', exclusiveMinimum: 0, exclusiveMaximum: 0.5}
- in: [GET+POST /v1/fragility/pushover, GET+POST /v1/assessments]
  terms:
    takes roof_drift_limits: {type: 'number[]', exclusiveMinimum: 0, exclusiveMaximum: 0.5}
    takes displacement_limits: {type: 'number[]', exclusiveMinimum: 0, unit: m in m}
    takes drift_factor: {type: number, minimum: 1, maximum: 50}
    takes storey_drifts: {type: 'number[]'}
    takes storey_drift_displacements: {type: 'number[]', unit: m in m}
    takes higher_periods: {type: 'number[]', minimum: 0.001, unit: s}
    takes second_mode_shape: {type: 'number[]'}
    takes third_mode_shape: {type: 'number[]'}
- in: [GET+POST /v1/fragility/risk]
  terms:
    takes median: {type: number, exclusiveMinimum: 0, unit: g}
    takes beta: {type: number, minimum: 0, maximum: 5.0}
    takes fragility_im: {type: 'number[]', exclusiveMinimum: 0, unit: g}
    takes fragility_probability: {type: 'number[]', minimum: 0, maximum: 1}
    takes years: {type: number, exclusiveMinimum: 0, default: 50.0}
    gives annual_rate: {type: number, unit: 1/yr, shown: true}
    gives probability: {type: number, shown: true}
    gives return_period: {type: null|number, shown: true}
    gives hazard_period: {type: null|number, unit: s}
    gives hazard: {type: null|object, shown: true}
    gives hazard.im: {type: 'number[]', unit: g, shown: true}
    gives hazard.rate: {type: 'number[]', unit: 1/yr, shown: true}
- in: [GET+POST /v1/fragility/risk, GET+POST /v1/assessments]
  terms:
    takes hazard_im: {type: 'number[]', minimum: 0, unit: g}
    takes hazard_rate: {type: 'number[]', minimum: 0, unit: 1/yr}
    takes hazard_probability: {type: 'number[]', minimum: 0, maximum: 1}
    takes investigation_time: {type: number, exclusiveMinimum: 0}
    takes hazard_period: {type: number, minimum: 0, unit: s}
    takes hazard_site: {type: string}
    takes rate_column: {type: string}
    takes k0: {type: number, exclusiveMinimum: 0}
    takes k1: {type: number, exclusiveMinimum: 0, maximum: 20}
    takes k2: {type: number, minimum: 0, maximum: 20}
- in: [GET+POST /v1/fragility/states]
  terms:
    takes medians: {type: 'number[]', exclusiveMinimum: 0, unit: g, required: true}
    takes betas: {type: 'number[]', minimum: 0, maximum: 5.0, required: true}
    gives im: {type: 'number[]', unit: g, shown: true}
    gives states: {type: 'object[]', shown: true}
    gives states.name: {type: string, shown: true}
    gives states.probability: {type: 'number[]', shown: true}
    gives states.state_probability: {type: 'number[]', shown: true}
- in: [GET+POST /v1/fragility/stripes]
  terms:
    takes analyses: {type: 'number[]', minimum: 0}
    takes exceedances: {type: 'number[]', minimum: 0}
    takes analyses_column: {type: string}
    takes exceedances_column: {type: string}
    gives stripes: {type: object, shown: true}
    gives stripes.im: {type: 'number[]', unit: g, shown: true}
    gives stripes.analyses: {type: 'number[]', shown: true}
    gives stripes.exceedances: {type: 'number[]', shown: true}
- in: [GET+POST /v1/assessments, POST /v1/frames/r-iteration]
  terms:
    takes system: {type: string}
- in: [GET+POST /v1/assessments]
  terms:
    takes tc: {type: number, unit: s}
    takes td: {type: number, unit: s}
    takes target_method: {type: string, enum: [asce41, fema-356, n2], default: asce41}
    takes period: {type: number, unit: s}
    takes cm: {type: number, exclusiveMinimum: 0, maximum: 1}
    takes iterate: {type: boolean}
    takes cap_sds: {type: boolean}
    takes cs_method: {type: integer, minimum: 1, maximum: 2}
    takes lower_bound_factor: {type: number, minimum: 0, maximum: 1}
    takes confidence: {type: number, minimum: 0.5, maximum: 0.999}
    takes resamples: {type: integer, minimum: 100, maximum: 10000}
    takes seed: {type: integer, minimum: 0}
    takes threshold_beta: {type: number, minimum: 0, maximum: 2}
    takes component: {type: string, enum: [both, first, second, fault-normal, fault-parallel]}
    takes normalized: {type: boolean}
    takes model: {type: string, enum: [bilinear, clough, pinching, flag]}
    takes damping: {type: number, minimum: 0, maximum: 0.5}
    takes pinch_x: {type: number, exclusiveMinimum: 0, maximum: 1}
    takes pinch_y: {type: number, exclusiveMinimum: 0, maximum: 1}
    takes flag_beta: {type: number, minimum: 0, maximum: 1}
    takes fragility_method: {type: string, enum: [ida, spo2ida], default: ida}
    takes model_beta: {type: number, minimum: 0, maximum: 2}
    takes higher_mode_beta: {type: number, minimum: 0, maximum: 2}
    takes relation: {type: string, enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz, lai-biggs, riddell-newmark, records]}
    takes idealization: {type: string, enum: [fema-356, initial-stiffness, equal-energy, paulay-priestley, p695]}
    takes design_shear: {type: number, exclusiveMinimum: 0, unit: kN kip tonf}
    takes asd_factor: {type: number, minimum: 1, maximum: 2}
    takes sdc: {type: string, enum: [Dmax, Dmin, Cmax, Cmin, Bmax, Bmin]}
    takes design_rating: {type: string, enum: [A, B, C, D]}
    takes test_rating: {type: string, enum: [A, B, C, D]}
    takes model_rating: {type: string, enum: [A, B, C, D]}
    takes record_set: {type: string, enum: [far-field, near-field]}
    takes years: {type: number, exclusiveMinimum: 0}
    takes code_period: {type: number, minimum: 0.25, maximum: 20, unit: s}
    gives summary: {type: object, required: true}
    gives summary.value: {type: 'number[]', shown: true}
    gives summary.unit: {type: 'string[]', shown: true}
    gives loads: {type: object, shown: true}
    gives loads.version: {type: string, required: true}
    gives loads.inputs: {type: object, required: true}
    gives loads.units: {type: object, required: true}
    gives loads.warnings: {type: 'object[]', shown: true}
    gives loads.warnings.code: {type: string, required: true}
    gives loads.warnings.message: {type: string, required: true}
    gives loads.steps: {type: 'object[]', shown: true}
    gives loads.steps.symbol: {type: string, required: true}
    gives loads.steps.value: {type: number, required: true}
    gives loads.steps.unit: {type: string, required: true}
    gives loads.steps.formula: {type: string, required: true}
    gives loads.steps.reference: {type: string, required: true}
    gives loads.code: {type: string, shown: true}
    gives loads.period: {type: number, unit: s, shown: true}
    gives loads.empirical_period: {type: number, unit: s, shown: true}
    gives loads.period_source: {type: string, enum: [empirical, analysis, cap], shown: true}
    gives loads.coefficient: {type: number, shown: true}
    gives loads.weight: {type: number, unit: kN kip tonf, shown: true}
    gives loads.governs: {type: string, shown: true}
    gives loads.base_shear: {type: number, unit: kN kip tonf, shown: true}
    gives loads.exponent: {type: null|number, shown: true}
    gives loads.vertical_coefficient: {type: number, shown: true}
    gives loads.storeys: {type: object, shown: true}
    gives loads.storeys.height: {type: 'number[]', unit: m ft m, shown: true}
    gives loads.storeys.weight: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives loads.storeys.elevation: {type: 'number[]', unit: m ft m, shown: true}
    gives loads.storeys.force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives loads.storeys.shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives loads.storeys.overturning: {type: 'number[]', unit: kN-m kip-ft tonf-m, shown: true}
    gives loads.storeys.diaphragm_force: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives loads.storeys.diaphragm_governs: {type: 'string[]', enum: [formula, minimum, cap], shown: true}
    gives loads.storeys.eccentricity: {type: 'number[]', unit: m ft m}
    gives loads.storeys.torsion_amplification: {type: 'number[]'}
    gives loads.storeys.torsion: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives loads.storeys.storey_torsion: {type: 'number[]', unit: kN-m kip-ft tonf-m}
    gives loads.torsion_factor: {type: number}
    gives loads.sds: {type: number, unit: g, shown: true}
    gives loads.sd1: {type: number, unit: g, shown: true}
    gives loads.sdc: {type: string, enum: [A, B, C, D, E, F], shown: true}
    gives loads.model: {type: object}
    gives loads.model.ifc_schema: {type: string}
    gives loads.model.building: {type: string}
    gives loads.model.base_level: {type: string}
    gives loads.model.base_elevation: {type: number, unit: m ft m}
    gives loads.model.weight: {type: number, unit: kN kip tonf}
    gives loads.model.names: {type: 'string[]'}
    gives loads.model.heights: {type: 'number[]', unit: m ft m}
    gives loads.model.weights: {type: 'number[]', unit: kN kip tonf}
    gives loads.model.elevations: {type: 'number[]', unit: m ft m}
    gives loads.model.self_weights: {type: 'number[]', unit: kN kip tonf}
    gives loads.model.imposed_loads: {type: 'number[]', unit: kN kip tonf}
    gives loads.model.floor_areas: {type: 'null[]|number[]', unit: m2 ft2 m2}
    gives loads.model.mass_centres_x: {type: 'null[]|number[]', unit: m ft m}
    gives loads.model.mass_centres_y: {type: 'null[]|number[]', unit: m ft m}
    gives loads.model.levels: {type: object}
    gives loads.model.levels.name: {type: 'string[]'}
    gives loads.model.levels.global_id: {type: 'string[]'}
    gives loads.model.levels.elevation: {type: 'number[]', unit: m ft m}
    gives loads.model.levels.use: {type: 'string[]', enum: [below-base, base, floor, no-floor]}
    gives loads.model.counted: {type: object}
    gives loads.model.counted.storey: {type: 'string[]'}
    gives loads.model.counted.kind: {type: 'string[]'}
    gives loads.model.counted.material: {type: 'string[]'}
    gives loads.model.counted.measured_by: {type: 'string[]', enum: [quantity, geometry, section, area]}
    gives loads.model.counted.weighed_by: {type: 'string[]', enum: [given, model, quantity, name, class, area]}
    gives loads.model.counted.count: {type: 'integer[]'}
    gives loads.model.counted.volume: {type: 'number[]', unit: m3 ft3 m3}
    gives loads.model.counted.unit_weight: {type: 'null[]|number[]', unit: kN/m3 kip/ft3 tonf/m3}
    gives loads.model.counted.weight: {type: 'number[]', unit: kN kip tonf}
    gives loads.model.skipped: {type: object}
    gives loads.model.skipped.storey: {type: 'string[]'}
    gives loads.model.skipped.kind: {type: 'string[]'}
    gives loads.model.skipped.reason: {type: 'string[]'}
    gives loads.model.skipped.count: {type: 'integer[]'}
    gives loads.model.skipped.weight: {type: 'null[]|number[]', unit: kN kip tonf}
    gives loads.model.assumed: {type: object}
    gives loads.model.assumed.storey: {type: 'string[]'}
    gives loads.model.assumed.code: {type: 'string[]'}
    gives loads.model.assumed.subject: {type: 'string[]'}
    gives loads.model.assumed.count: {type: 'integer[]'}
    gives loads.model.assumed.weight: {type: 'number[]', unit: kN kip tonf}
    gives loads.ifc: {type: string}
    gives r_factor: {type: object, shown: true}
    gives r_factor.version: {type: string, required: true}
    gives r_factor.inputs: {type: object, required: true}
    gives r_factor.units: {type: object, required: true}
    gives r_factor.warnings: {type: 'object[]', shown: true}
    gives r_factor.warnings.code: {type: string, required: true}
    gives r_factor.warnings.message: {type: string, required: true}
    gives r_factor.steps: {type: 'object[]', shown: true}
    gives r_factor.steps.symbol: {type: string, required: true}
    gives r_factor.steps.value: {type: number, required: true}
    gives r_factor.steps.unit: {type: string, required: true}
    gives r_factor.steps.formula: {type: string, required: true}
    gives r_factor.steps.reference: {type: string, required: true}
    gives r_factor.yield_displacement: {type: number, unit: m in m, required: true}
    gives r_factor.yield_shear: {type: number, unit: kN kip tonf, required: true}
    gives r_factor.ultimate_displacement: {type: number, unit: m in m, required: true}
    gives r_factor.stiffness: {type: number, unit: kN/m kip/in tonf/m, required: true}
    gives r_factor.post_yield_ratio: {type: number, required: true}
    gives r_factor.curve: {type: object, required: true}
    gives r_factor.curve.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives r_factor.curve.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives r_factor.bilinear: {type: object, required: true}
    gives r_factor.bilinear.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives r_factor.bilinear.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives r_factor.peak_displacement: {type: number, unit: m in m, required: true}
    gives r_factor.peak_shear: {type: number, unit: kN kip tonf, required: true}
    gives r_factor.ductility: {type: number, required: true}
    gives r_factor.energy: {type: number, unit: kN-m kip-in tonf-m, required: true}
    gives r_factor.r_mu: {type: number, required: true}
    gives r_factor.overstrength: {type: number, required: true}
    gives r_factor.redundancy: {type: number, required: true}
    gives r_factor.r: {type: number, required: true}
    gives r_factor.r_atc19: {type: number, required: true}
    gives r_factor.r_uang: {type: number, required: true}
    gives r_factor.cd: {type: number, required: true}
    gives r_factor.converged: {type: boolean|null}
    gives r_factor.by_relation: {type: object, required: true}
    gives r_factor.by_relation.relation: {type: 'string[]', shown: true}
    gives r_factor.by_relation.r_mu: {type: 'number[]', shown: true}
    gives r_factor.by_relation.r: {type: 'number[]', shown: true}
    gives r_factor.by_relation.in_range: {type: 'boolean[]', shown: true}
    gives r_factor.left_out: {type: object, required: true}
    gives r_factor.left_out.relation: {type: 'string[]', shown: true}
    gives r_factor.left_out.reason: {type: 'string[]', shown: true}
    gives r_factor.r_mu_scatter: {type: object}
    gives r_factor.r_mu_scatter.count: {type: integer}
    gives r_factor.r_mu_scatter.mean: {type: number}
    gives r_factor.r_mu_scatter.median: {type: number}
    gives r_factor.r_mu_scatter.p16: {type: number}
    gives r_factor.r_mu_scatter.p84: {type: number}
    gives r_factor.r_mu_scatter.dispersion: {type: null|number}
    gives target: {type: object, shown: true}
    gives target.version: {type: string, required: true}
    gives target.inputs: {type: object, required: true}
    gives target.units: {type: object, required: true}
    gives target.warnings: {type: 'object[]', shown: true}
    gives target.warnings.code: {type: string, required: true}
    gives target.warnings.message: {type: string, required: true}
    gives target.steps: {type: 'object[]', shown: true}
    gives target.steps.symbol: {type: string, required: true}
    gives target.steps.value: {type: number, required: true}
    gives target.steps.unit: {type: string, required: true}
    gives target.steps.formula: {type: string, required: true}
    gives target.steps.reference: {type: string, required: true}
    gives target.yield_displacement: {type: number, unit: m in m, required: true}
    gives target.yield_shear: {type: number, unit: kN kip tonf, required: true}
    gives target.ultimate_displacement: {type: number, unit: m in m, required: true}
    gives target.stiffness: {type: number, unit: kN/m kip/in tonf/m, required: true}
    gives target.post_yield_ratio: {type: number, required: true}
    gives target.curve: {type: object, required: true}
    gives target.curve.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives target.curve.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives target.bilinear: {type: object, required: true}
    gives target.bilinear.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives target.bilinear.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives target.target_displacement: {type: number, unit: m in m, required: true}
    gives target.target_shear: {type: null|number, unit: kN kip tonf, shown: true}
    gives target.roof_drift_ratio: {type: number, shown: true}
    gives target.ductility_demand: {type: number, required: true}
    gives target.effective_period: {type: number, unit: s, required: true}
    gives target.spectral_acceleration: {type: number, unit: g, required: true}
    gives target.strength_ratio: {type: number, required: true}
    gives target.c0: {type: number, required: true}
    gives target.c1: {type: number, required: true}
    gives target.c2: {type: number, required: true}
    gives target.c3: {type: number, required: true}
    gives fragility: {type: object, shown: true}
    gives fragility.version: {type: string, required: true}
    gives fragility.inputs: {type: object, required: true}
    gives fragility.units: {type: object, required: true}
    gives fragility.warnings: {type: 'object[]', shown: true}
    gives fragility.warnings.code: {type: string, required: true}
    gives fragility.warnings.message: {type: string, required: true}
    gives fragility.steps: {type: 'object[]', shown: true}
    gives fragility.steps.symbol: {type: string, required: true}
    gives fragility.steps.value: {type: number, required: true}
    gives fragility.steps.unit: {type: string, required: true}
    gives fragility.steps.formula: {type: string, required: true}
    gives fragility.steps.reference: {type: string, required: true}
    gives fragility.im_period: {type: null|number, unit: s, shown: true}
    gives fragility.summary: {type: object, shown: true}
    gives fragility.summary.name: {type: 'string[]', shown: true}
    gives fragility.summary.median: {type: 'number[]', unit: g, shown: true}
    gives fragility.summary.beta: {type: 'number[]', shown: true}
    gives fragility.capacities: {type: 'null[]|number[]', unit: g, shown: true}
    gives fragility.records: {type: object, shown: true}
    gives fragility.records.name: {type: 'string[]', shown: true}
    gives fragility.records.capacity: {type: 'number[]', unit: g, shown: true}
    gives fragility.records.censored: {type: 'boolean[]', shown: true}
    gives fragility.records.criterion: {type: 'string[]', shown: true}
    gives fragility.records.unscaled_sa: {type: 'number[]', unit: g, shown: true}
    gives fragility.curves: {type: 'object[]', shown: true}
    gives fragility.curves.record: {type: string, shown: true}
    gives fragility.curves.im: {type: 'number[]', unit: g, shown: true}
    gives fragility.curves.ductility: {type: 'number[]', shown: true}
    gives fragility.basis: {type: string, shown: true}
    gives fragility.collapse: {type: object, shown: true}
    gives fragility.collapse.name: {type: string, shown: true}
    gives fragility.collapse.median: {type: number, unit: g, shown: true}
    gives fragility.collapse.beta: {type: number, shown: true}
    gives fragility.collapse.median_lower: {type: null|number, unit: g, shown: true}
    gives fragility.collapse.median_upper: {type: null|number, unit: g, shown: true}
    gives fragility.collapse.beta_lower: {type: null|number, shown: true}
    gives fragility.collapse.beta_upper: {type: null|number, shown: true}
    gives fragility.collapse.beta_record: {type: number, shown: true}
    gives fragility.collapse.beta_threshold: {type: number, shown: true}
    gives fragility.collapse.beta_higher_modes: {type: number, shown: true}
    gives fragility.collapse.beta_model: {type: number, shown: true}
    gives fragility.collapse.goodness: {type: null|object, shown: true}
    gives fragility.collapse.goodness.test: {type: string, shown: true}
    gives fragility.collapse.goodness.statistic: {type: number, shown: true}
    gives fragility.collapse.goodness.critical_value: {type: number, shown: true}
    gives fragility.collapse.goodness.p_value: {type: number, shown: true}
    gives fragility.collapse.goodness.rejected: {type: boolean, shown: true}
    gives fragility.collapse.curve: {type: object, shown: true}
    gives fragility.collapse.curve.im: {type: 'number[]', unit: g, shown: true}
    gives fragility.collapse.curve.probability: {type: 'number[]', shown: true}
    gives fragility.collapse.curve.lower: {type: 'null[]|number[]', shown: true}
    gives fragility.collapse.curve.upper: {type: 'null[]|number[]', shown: true}
    gives fragility.collapse.curve.state_probability: {type: 'number[]', shown: true}
    gives fragility.limit_states: {type: 'object[]', shown: true}
    gives fragility.limit_states.name: {type: string}
    gives fragility.limit_states.median: {type: number, unit: g}
    gives fragility.limit_states.beta: {type: number}
    gives fragility.limit_states.median_lower: {type: null|number, unit: g}
    gives fragility.limit_states.median_upper: {type: null|number, unit: g}
    gives fragility.limit_states.beta_lower: {type: null|number}
    gives fragility.limit_states.beta_upper: {type: null|number}
    gives fragility.limit_states.beta_record: {type: number}
    gives fragility.limit_states.beta_threshold: {type: number}
    gives fragility.limit_states.beta_higher_modes: {type: number}
    gives fragility.limit_states.beta_model: {type: number}
    gives fragility.limit_states.goodness: {type: null|object}
    gives fragility.limit_states.goodness.test: {type: string}
    gives fragility.limit_states.goodness.statistic: {type: number}
    gives fragility.limit_states.goodness.critical_value: {type: number}
    gives fragility.limit_states.goodness.p_value: {type: number}
    gives fragility.limit_states.goodness.rejected: {type: boolean}
    gives fragility.limit_states.curve: {type: object}
    gives fragility.limit_states.curve.im: {type: 'number[]', unit: g}
    gives fragility.limit_states.curve.probability: {type: 'number[]'}
    gives fragility.limit_states.curve.lower: {type: 'null[]|number[]'}
    gives fragility.limit_states.curve.upper: {type: 'null[]|number[]'}
    gives fragility.limit_states.curve.state_probability: {type: 'number[]'}
    gives fragility.limit_states.roof_displacement: {type: number, unit: m in m}
    gives fragility.limit_states.ductility: {type: number}
    gives fragility.sdof: {type: object, shown: true}
    gives fragility.sdof.period: {type: number, unit: s, shown: true}
    gives fragility.sdof.mass: {type: number, unit: kN-s2/m kip-s2/in tonf-s2/m, shown: true}
    gives fragility.sdof.participation: {type: number, shown: true}
    gives fragility.sdof.mass_ratio: {type: number, shown: true}
    gives fragility.sdof.yield_displacement: {type: number, unit: m in m, shown: true}
    gives fragility.sdof.yield_force: {type: number, unit: kN kip tonf, shown: true}
    gives fragility.sdof.cy: {type: number, shown: true}
    gives fragility.curve: {type: object, shown: true}
    gives fragility.curve.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives fragility.curve.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives fragility.backbone: {type: object, shown: true}
    gives fragility.backbone.yield_displacement: {type: number, unit: m in m, shown: true}
    gives fragility.backbone.yield_shear: {type: number, unit: kN kip tonf, shown: true}
    gives fragility.backbone.hardening: {type: number, shown: true}
    gives fragility.backbone.capping_ductility: {type: number, shown: true}
    gives fragility.backbone.softening: {type: number, shown: true}
    gives fragility.backbone.residual: {type: number, shown: true}
    gives fragility.backbone.fracture_ductility: {type: number, shown: true}
    gives fragility.backbone.collapse_ductility: {type: number, shown: true}
    gives fragility.backbone.area_error: {type: number, shown: true}
    gives fragility.backbone.corners: {type: object, shown: true}
    gives fragility.backbone.corners.displacement: {type: 'number[]', unit: m in m, shown: true}
    gives fragility.backbone.corners.base_shear: {type: 'number[]', unit: kN kip tonf, shown: true}
    gives fragility.ida: {type: object, shown: true}
    gives fragility.ida.ductility: {type: 'number[]', shown: true}
    gives fragility.ida.r16: {type: 'null[]|number[]', shown: true}
    gives fragility.ida.r50: {type: 'null[]|number[]', shown: true}
    gives fragility.ida.r84: {type: 'null[]|number[]', shown: true}
    gives fragility.ida.sa16: {type: 'null[]|number[]', unit: g, shown: true}
    gives fragility.ida.sa50: {type: 'null[]|number[]', unit: g, shown: true}
    gives fragility.ida.sa84: {type: 'null[]|number[]', unit: g, shown: true}
    gives fragility.ida.roof_displacement: {type: 'number[]', unit: m in m, shown: true}
    gives suite_scaling: {type: object}
    gives suite_scaling.period: {type: number, unit: s}
    gives suite_scaling.unscaled: {type: number, unit: g}
    gives suite_scaling.median: {type: number, unit: g}
    gives suite_scaling.ductility: {type: number}
    gives suite_scaling.records: {type: object}
    gives suite_scaling.records.name: {type: 'string[]'}
    gives suite_scaling.records.factor: {type: 'number[]'}
    gives suite_scaling.records.intensity: {type: 'number[]', unit: g}
    gives collapse_margin: {type: object}
    gives collapse_margin.version: {type: string, required: true}
    gives collapse_margin.inputs: {type: object, required: true}
    gives collapse_margin.units: {type: object, required: true}
    gives collapse_margin.warnings: {type: 'object[]'}
    gives collapse_margin.warnings.code: {type: string, required: true}
    gives collapse_margin.warnings.message: {type: string, required: true}
    gives collapse_margin.steps: {type: 'object[]'}
    gives collapse_margin.steps.symbol: {type: string, required: true}
    gives collapse_margin.steps.value: {type: number, required: true}
    gives collapse_margin.steps.unit: {type: string, required: true}
    gives collapse_margin.steps.formula: {type: string, required: true}
    gives collapse_margin.steps.reference: {type: string, required: true}
    gives collapse_margin.im_period: {type: number, unit: s}
    gives collapse_margin.smt: {type: number, unit: g}
    gives collapse_margin.cmr: {type: number}
    gives collapse_margin.ssf: {type: number}
    gives collapse_margin.acmr: {type: number}
    gives collapse_margin.beta_record: {type: number}
    gives collapse_margin.beta_unrounded: {type: number}
    gives collapse_margin.beta_total: {type: number}
    gives collapse_margin.acmr10: {type: number}
    gives collapse_margin.acmr20: {type: number}
    gives collapse_margin.collapse_probability: {type: number}
    gives collapse_margin.ok: {type: boolean}
    gives collapse_margin.group_acmr: {type: number}
    gives collapse_margin.group_ok: {type: boolean}
    gives risk: {type: object}
    gives risk.version: {type: string, required: true}
    gives risk.inputs: {type: object, required: true}
    gives risk.units: {type: object, required: true}
    gives risk.warnings: {type: 'object[]'}
    gives risk.warnings.code: {type: string, required: true}
    gives risk.warnings.message: {type: string, required: true}
    gives risk.steps: {type: 'object[]'}
    gives risk.steps.symbol: {type: string, required: true}
    gives risk.steps.value: {type: number, required: true}
    gives risk.steps.unit: {type: string, required: true}
    gives risk.steps.formula: {type: string, required: true}
    gives risk.steps.reference: {type: string, required: true}
    gives risk.annual_rate: {type: number, unit: 1/yr}
    gives risk.probability: {type: number}
    gives risk.return_period: {type: null|number}
    gives risk.im_period: {type: null|number, unit: s}
    gives risk.hazard_period: {type: null|number, unit: s}
    gives risk.hazard: {type: null|object}
    gives risk.hazard.im: {type: 'number[]', unit: g}
    gives risk.hazard.rate: {type: 'number[]', unit: 1/yr}
- in: [POST /v1/assessments]
  terms:
    takes part hazard: {type: 'string[]'}
- in: [POST /v1/frames/history|pushover|ida|modal|r-iteration]
  terms:
    takes frame: {type: object, required: true}
    takes frame.heights: {type: 'number[]', exclusiveMinimum: 0, unit: m ft m, required: true}
    takes frame.bays: {type: 'number[]', exclusiveMinimum: 0, unit: m ft m, required: true}
    takes frame.weights: {type: 'number[]', exclusiveMinimum: 0, unit: kN kip tonf, required: true}
    takes frame.inner_columns: {type: 'string[]'}
    takes frame.fy: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2, required: true}
    takes frame.ry: {type: number, minimum: 1, maximum: 2, default: 1.1}
    takes frame.e: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frame.beam_loads: {type: 'number[]', minimum: 0, unit: kN/m kip/ft tonf/m}
    takes frame.gravity_loads: {type: 'number[]', minimum: 0, unit: kN kip tonf}
    takes frame.p_delta: {type: boolean, default: true}
    takes frame.plasticity: {type: string, enum: [hinges, fibres]}
    takes frame.hardening: {type: number, minimum: 0, maximum: 0.1}
    takes frame.rigid_floors: {type: boolean, default: true}
    takes frame.base: {type: string, enum: [fixed, pinned], default: fixed}
    takes frame.pinned_bays: {type: 'integer[]', minimum: 1}
    takes frame.concrete: {type: object}
    takes frame.concrete.fc: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2, required: true}
    takes frame.concrete.cover: {type: number, exclusiveMinimum: 0, unit: mm in mm}
    takes frame.concrete.confinement: {type: number, minimum: 1, maximum: 2, default: 1.2}
    takes frame.concrete.crushing_strain: {type: number, minimum: 0.005, maximum: 0.2, default: 0.03}
    takes frame.bracing: {type: object}
    takes frame.bracing.<cable>: {}
    takes frame.bracing.<cable>.bays: {type: 'integer[]', minimum: 1}
    takes frame.bracing.<cable>.type: {type: string, enum: [cable], required: true}
    takes frame.bracing.<cable>.diameter: {type: number, exclusiveMinimum: 0, unit: mm in mm, required: true}
    takes frame.bracing.<cable>.rupture: {type: boolean, default: true}
    takes frame.bracing.<cable>.prestress: {type: number, minimum: 0, exclusiveMaximum: 1, default: 0.0}
    takes frame.bracing.<cable>.storeys_per_brace: {type: integer, minimum: 1, maximum: 20, default: 1}
    takes frame.bracing.<cable>.fill_factor: {type: number, minimum: 0.2, maximum: 1}
    takes frame.bracing.<cable>.breaking_coefficient: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frame.bracing.<cable>.e: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frame.bracing.<brb>: {}
    takes frame.bracing.<brb>.bays: {type: 'integer[]', minimum: 1}
    takes frame.bracing.<brb>.type: {type: string, enum: [brb], required: true}
    takes frame.bracing.<brb>.core_areas: {type: 'number[]', exclusiveMinimum: 0, unit: mm2 in2 cm2, required: true}
    takes frame.bracing.<brb>.fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, default: 0.04}
    takes frame.bracing.<brb>.configuration: {type: string, enum: [diagonal, v, inverted-v, two-storey-x], required: true}
    takes frame.bracing.<brb>.fy_min: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frame.bracing.<brb>.fy_max: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2}
    takes frame.bracing.<brb>.omega: {type: number, minimum: 1, maximum: 3}
    takes frame.bracing.<brb>.beta: {type: number, minimum: 1, maximum: 2}
    takes frame.bracing.<brb>.yield_length_ratio: {type: number, minimum: 0.05, maximum: 1, default: 0.67}
    takes frame.bracing.<brb>.end_area_ratio: {type: number, minimum: 1, default: 4.0}
    takes frame.bracing.<spsw>: {}
    takes frame.bracing.<spsw>.bays: {type: 'integer[]', minimum: 1}
    takes frame.bracing.<spsw>.type: {type: string, enum: [spsw], required: true}
    takes frame.bracing.<spsw>.plates: {type: 'number[]', exclusiveMinimum: 0, unit: mm in mm, required: true}
    takes frame.bracing.<spsw>.strip_count: {type: integer, minimum: 10, maximum: 40, default: 10}
    takes frame.bracing.<spsw>.hardening: {type: number, minimum: 0, maximum: 0.1, default: 0.02}
    takes frame.bracing.<spsw>.tearing_strain: {type: number, minimum: 0.005, maximum: 0.5, default: 0.015}
    takes frame.bracing.<spsw>.fracture_strain: {type: number, minimum: 0.005, maximum: 0.5, default: 0.018}
    takes frame.bracing.<spsw>.plate_fy: {type: number, exclusiveMinimum: 0, unit: MPa ksi kgf/cm2, required: true}
    takes frame.bracing.<spsw>.plate_ry: {type: number, minimum: 1, maximum: 2, default: 1.3}
    takes part frame: {type: 'string[]'}
    takes part bracing: {type: 'string[]'}
- in: [POST /v1/frames/history|pushover|ida|modal]
  terms:
    takes frame.columns: {type: 'string[]', required: true}
    takes frame.beams: {type: 'string[]', required: true}
- in: [POST /v1/frames/history|ida]
  terms:
    takes damping: {type: number, minimum: 0, maximum: 0.3, default: 0.05}
    takes time_step: {type: number, minimum: 0.0001, maximum: 0.05, unit: s}
- in: [POST /v1/frames/history|pushover|ida]
  terms:
    takes collapse_drift: {type: number, minimum: 0.005, maximum: 0.2, default: 0.1}
- in: [POST /v1/frames/history]
  terms:
    takes scale: {type: 'number[]', minimum: -100, maximum: 100}
- in: [POST /v1/frames/pushover]
  terms:
    takes pattern: {type: string, enum: [code, mode, uniform, srss, adaptive, modal], default: code}
    takes roof_drift: {type: number, minimum: 0.0005, maximum: 0.2, default: 0.1}
    takes corner_period: {type: number, minimum: 0.05, maximum: 5, unit: s}
    takes modes: {type: integer, minimum: 1, maximum: 5}
- in: [POST /v1/frames/ida]
  terms:
    takes engine: {type: string, enum: [opensees, storey], default: opensees}
    takes im_period: {type: number, minimum: 0.01, maximum: 20, unit: s}
    takes im_max: {type: number, minimum: 0.001, maximum: 100, default: 20.0, unit: g}
    takes collapse_slope: {type: number, minimum: 0, maximum: 0.9, default: 0.2}
    takes tolerance: {type: number, minimum: 0.005, maximum: 0.5, default: 0.05}
    takes runs: {type: integer, minimum: 1, maximum: 60, default: 12}
    takes ductility: {type: 'number[]', minimum: 1, maximum: 20}
- in: [POST /v1/frames/modal]
  terms:
    gives modes: {type: object, required: true}
    gives modes.participation: {type: 'number[]', shown: true}
    gives shapes: {type: 'object[]', required: true}
    gives shapes.mode: {type: integer, shown: true}
    gives shapes.shape: {type: 'number[]', shown: true}
- in: [POST /v1/frames/r-iteration]
  terms:
    takes frame.columns: {type: 'string[]'}
    takes frame.beams: {type: 'string[]'}
    takes assumed_r: {type: number, minimum: 1.0, maximum: 20.0, default: 5.0}
    takes column_candidates: {type: 'string[]'}
    takes beam_candidates: {type: 'string[]'}
    takes live_beam_loads: {type: 'number[]', minimum: 0, unit: kN/m kip/ft tonf/m}
    takes drift_class: {type: string}
    takes ultimate: {type: string, enum: [capacity, target], default: capacity}
    takes ultimate_drift: {type: number, minimum: 0.005, maximum: 0.1, default: 0.05}
    takes target_method: {type: string, enum: [asce41, fema-356, n2]}
    takes relation: {type: string, enum: [newmark-hall, nassar-krawinkler, miranda, vidic-fajfar-fischinger, n2, riddell-hidalgo-cruz, lai-biggs, riddell-newmark], default: newmark-hall}
    takes max_rounds: {type: integer, minimum: 1, maximum: 30, default: 10}
- in: [GET /v1/records]
  terms:
    gives sets: {type: 'object[]'}
    gives sets.id: {type: string}
    gives sets.description: {type: string}
    gives sets.records: {type: 'string[]'}
    gives records.id: {type: string}
    gives records.pair: {type: string}
    gives records.position: {type: integer}
    gives records.set: {type: string}
    gives records.peer_name: {type: string}
    gives records.rsn: {type: integer}
    gives records.event: {type: string}
    gives records.year: {type: integer}
    gives records.magnitude: {type: number}
    gives records.station: {type: string}
    gives records.site_class: {type: string}
    gives records.vs30: {type: number}
    gives records.distance_km: {type: number}
    gives records.normalization_factor: {type: number}
- in: [GET /v1/records, GET+POST /v1/records/scale]
  terms:
    gives records: {type: 'object[]'}
    gives records.dt: {type: number, unit: s}
    gives records.npts: {type: integer}
    gives records.pga: {type: number, unit: g}
- in: ['GET /v1/records/{record_id}']
  terms:
    takes path record_id: {type: string, minLength: 1, required: true}
    gives id: {type: string}
    gives pair: {type: string}
    gives position: {type: integer}
    gives set: {type: string}
    gives peer_name: {type: string}
    gives rsn: {type: integer}
    gives event: {type: string}
    gives year: {type: integer}
    gives magnitude: {type: number}
    gives station: {type: string}
    gives site_class: {type: string}
    gives vs30: {type: number}
    gives distance_km: {type: number}
    gives normalization_factor: {type: number}
    gives dt: {type: number, unit: s}
    gives npts: {type: integer}
    gives pga: {type: number, unit: g}
    gives acceleration: {type: 'number[]', unit: g}
- in: [GET+POST /v1/records/scale]
  terms:
    takes period: {type: number, minimum: 0.01, maximum: 20, unit: s, required: true}
    takes min_period: {type: number, minimum: 0.002, unit: s}
    takes max_period: {type: number, exclusiveMinimum: 0, maximum: 40, unit: s}
    takes minimum_ratio: {type: number, minimum: 0.5, maximum: 2}
    takes histories: {type: boolean}
    gives factors: {type: object, shown: true}
    gives factors.first: {type: 'string[]', shown: true}
    gives factors.second: {type: 'string[]', shown: true}
    gives factors.factor: {type: 'number[]', shown: true}
    gives factors.pga: {type: 'number[]', unit: g, shown: true}
    gives governs: {type: string, enum: [spectrum, average, pga], shown: true}
    gives governing_period: {type: number, unit: s, shown: true}
    gives suite: {type: 'number[]', unit: g, shown: true}
    gives target: {type: 'number[]', unit: g, shown: true}
    gives minimum: {type: 'number[]', unit: g, shown: true}
    gives records.name: {type: string}
    gives records.format: {type: string}
    gives records.component: {type: string}
    gives records.orientation: {type: string, enum: [horizontal, vertical, unknown]}
    gives records.recording: {type: string}
    gives records.pair: {type: integer}
    gives records.factor: {type: number}
    gives records.acceleration: {type: 'number[]', unit: g}
- in: [GET /v1/limits]
  terms:
    gives body_bytes: {type: integer}
    gives ifc_bytes: {type: integer}
    gives ifc_memory_bytes: {type: integer}
    gives samples: {type: integer}
    gives records: {type: integer}
    gives periods: {type: integer}
    gives dampings: {type: integer}
    gives storeys: {type: integer}
    gives curve_points: {type: integer}
    gives json_depth: {type: integer}
    gives reply_values: {type: integer}
    gives cpu_seconds: {type: number}
    gives job_cpu_seconds: {type: number}
    gives jobs: {type: integer}
    gives jobs_per_key: {type: integer}
- in: ['GET+DELETE /v1/jobs/{id}', 'GET /v1/jobs/{id}/result']
  terms:
    takes path id: {type: string, minLength: 1, required: true}
- in: ['GET+DELETE /v1/jobs/{id}']
  terms:
    gives id: {type: string, required: true}
    gives status: {type: string, enum: [queued, running, succeeded, failed, cancelled], required: true}
    gives progress: {type: number, minimum: 0, maximum: 1, required: true}
    gives tasks: {type: integer}
    gives route: {type: string}
    gives url: {type: string}
    gives result_url: {type: string}
    gives created: {type: string}
    gives started: {type: null|string}
    gives finished: {type: null|string}
    gives expires: {type: null|string}
    gives error: {type: null|object}
    gives error.type: {type: string, required: true}
    gives error.title: {type: string, required: true}
    gives error.status: {type: integer, required: true}
    gives error.detail: {type: string, required: true}
    gives error.errors: {type: 'object[]', required: true}
    gives error.errors.field: {type: string, required: true}
    gives error.errors.message: {type: string, required: true}
- in: [GET /healthz|readyz]
  terms:
    gives status: {type: string}
- in: [larzeh calc]
  terms:
    takes arguments: {type: text}
- in: [larzeh calc assessments, larzeh calc bim/storeys, larzeh calc design/brbf|cable|ddbd|spsw,
    larzeh calc fragility/cloud|fit|ida|p695|pushover|risk|spo2ida|states|stripes,
    larzeh calc frames/history|ida|modal|pushover|r-iteration,
    larzeh calc loads/asce7-16/drift|modal|spectrum|static,
    larzeh calc loads/asce7-22/drift|modal|spectrum|static,
    larzeh calc loads/ec8-2004/drift|modal|spectrum|static,
    larzeh calc loads/iran-2800-4/drift|modal|spectrum|static,
    larzeh calc pushover/idealize|r-factor|target, larzeh calc records/measures|process|scale,
    larzeh calc relations/c1|mdof|r-mu, larzeh calc sdof/response,
    larzeh calc spectra/ductility|elastic|fourier|rotd|strength]
  terms:
    takes arguments: {type: file}
    takes --output: {type: file}
    takes -o: {type: file}
    takes --threads: {type: integer, minimum: 1}
    takes an option for each field: {}
- in: [larzeh calc assessments, larzeh calc fragility/pushover,
    larzeh calc pushover/idealize|r-factor|target]
  terms:
    takes --curve: {type: file}
- in: [larzeh calc assessments, larzeh calc bim/storeys, larzeh calc design/brbf|cable|ddbd|spsw,
    larzeh calc fragility/pushover, larzeh calc loads/asce7-16/drift|modal|static,
    larzeh calc loads/asce7-22/drift|modal|static, larzeh calc loads/ec8-2004/drift|modal|static,
    larzeh calc loads/iran-2800-4/drift|modal|static, larzeh calc pushover/target]
  terms:
    takes --storeys: {type: file}
- in: [larzeh calc assessments, larzeh calc design/ddbd, larzeh calc frames/r-iteration,
    larzeh calc loads/asce7-16/drift|modal|spectrum|static,
    larzeh calc loads/asce7-22/drift|modal|spectrum|static, larzeh calc pushover/target,
    larzeh calc records/scale]
  terms:
    takes --site: {type: file}
- in: [larzeh calc assessments, larzeh calc fragility/ida|pushover, larzeh calc frames/history|ida,
    larzeh calc pushover/r-factor, larzeh calc records/measures|process|scale,
    larzeh calc relations/r-mu, larzeh calc sdof/response,
    larzeh calc spectra/ductility|elastic|fourier|rotd|strength]
  terms:
    takes --motion: {type: file}
- in: [larzeh calc assessments, larzeh calc fragility/risk]
  terms:
    takes --hazard: {type: file}
- in: [larzeh calc fragility/cloud|fit|stripes]
  terms:
    takes --results: {type: file}
- in: [larzeh calc frames/history|ida|modal|pushover|r-iteration]
  terms:
    takes --bracing: {type: file}
- in: [larzeh]
  terms:
    takes --version: {type: boolean}
- in: [larzeh serve]
  terms:
    takes --host: {type: text}
    takes --port: {type: integer, minimum: 0, maximum: 65535}
- in: [larzeh serve|worker]
  terms:
    takes --workers: {type: integer, minimum: 1}
- in: [larzeh workbook]
  terms:
    takes --url: {type: text, default: 'http://127.0.0.1:8000'}
    takes --output: {type: filename, default: larzeh.xlsx}
    takes -o: {type: filename, default: larzeh.xlsx}
- in: [settings]
  terms:
    takes LARZEH_MAX_BODY_BYTES: {type: integer, exclusiveMinimum: 0, default: 50000000}
    takes LARZEH_MAX_IFC_BYTES: {type: integer, exclusiveMinimum: 0, default: 200000000}
    takes LARZEH_MAX_IFC_MEMORY_BYTES: {type: integer, exclusiveMinimum: 0, default: 2500000000}
    takes LARZEH_MAX_SAMPLES: {type: integer, exclusiveMinimum: 0, default: 2000000}
    takes LARZEH_MAX_RECORDS: {type: integer, exclusiveMinimum: 0, default: 500}
    takes LARZEH_MAX_PERIODS: {type: integer, exclusiveMinimum: 0, default: 2000}
    takes LARZEH_MAX_DAMPINGS: {type: integer, exclusiveMinimum: 0, default: 50}
    takes LARZEH_MAX_STOREYS: {type: integer, exclusiveMinimum: 0, default: 200}
    takes LARZEH_MAX_CURVE_POINTS: {type: integer, exclusiveMinimum: 0, default: 100000}
    takes LARZEH_MAX_JSON_DEPTH: {type: integer, exclusiveMinimum: 0, default: 32}
    takes LARZEH_MAX_REPLY_VALUES: {type: integer, exclusiveMinimum: 0, default: 10000000}
    takes LARZEH_MAX_CPU_SECONDS: {type: number, exclusiveMinimum: 0, default: 10.0}
    takes LARZEH_MAX_JOB_CPU_SECONDS: {type: number, exclusiveMinimum: 0, default: 86400.0}
    takes LARZEH_MAX_JOBS: {type: integer, exclusiveMinimum: 0, default: 1000}
    takes LARZEH_MAX_JOBS_PER_KEY: {type: integer, exclusiveMinimum: 0, default: 100}
    takes LARZEH_HOST: {type: string, default: 127.0.0.1}
    takes LARZEH_PORT: {type: integer, minimum: 0, default: 8000}
    takes LARZEH_WORKERS: {type: integer, exclusiveMinimum: 0}
    takes LARZEH_THREADS: {type: integer, exclusiveMinimum: 0, default: 16}
    takes LARZEH_COMPUTE_THREADS: {type: integer, exclusiveMinimum: 0, default: 1}
    takes LARZEH_BACKLOG_SECONDS: {type: number, exclusiveMinimum: 0, default: 20.0}
    takes LARZEH_DATA_DIR: {type: string}
    takes LARZEH_SEED_DIR: {type: string}
    takes LARZEH_LOG_LEVEL: {type: string, default: info}
    takes LARZEH_API_KEYS: {type: string}
    takes LARZEH_CORS_ORIGINS: {type: string}
    takes LARZEH_REDIS_URL: {type: string}
    takes LARZEH_JOB_WORKERS: {type: integer, minimum: 0}
    takes LARZEH_KEEP_JOBS_SECONDS: {type: number, exclusiveMinimum: 0, default: 604800.0}
    takes LARZEH_METRICS_PORT: {type: integer, minimum: 0, default: 0}
- in: [metrics]
  terms:
    gives larzeh_requests: {type: counter}
    gives larzeh_requests.method: {}
    gives larzeh_requests.route: {}
    gives larzeh_requests.status: {}
    gives larzeh_request_duration_seconds: {type: histogram}
    gives larzeh_request_duration_seconds.le: {enum: ['0.001', '0.003', '0.01', '0.03', '0.1', '0.3', '1.0', '3.0', '10.0', '30.0', +Inf]}
    gives larzeh_request_duration_seconds.route: {}
    gives larzeh_requests_in_flight: {type: gauge}
    gives larzeh_requests_shed: {type: counter}
    gives larzeh_job_tasks: {type: counter}
    gives larzeh_job_tasks.outcome: {enum: [done, refused, crashed, stopped]}
    gives larzeh_job_task_duration_seconds: {type: histogram}
    gives larzeh_job_task_duration_seconds.le: {enum: ['0.03', '0.1', '0.3', '1.0', '3.0', '10.0', '30.0', '100.0', '300.0', '1000.0', +Inf]}
    gives larzeh_job_store_up: {type: gauge}
    gives larzeh_jobs: {type: gauge}
    gives larzeh_jobs.status: {enum: [queued, running]}
    gives larzeh_job_oldest_wait_seconds: {type: gauge}
- in: [compute.errors.InputError]
  terms:
    takes field: {position: 0, by_name: true, required: true}
    takes message: {position: 1, by_name: true, required: true}
- in: [compute.quantities.Quantity]
  terms:
    gives an answer: {enum: [NONE, LENGTH, DISPLACEMENT, THICKNESS, AREA, INERTIA, FORCE, MASS, STRESS, STIFFNESS, VELOCITY, ENERGY, MOMENT, LINE_LOAD, FLOOR_AREA, VOLUME, AREA_LOAD, UNIT_WEIGHT, ACCELERATION, TIME, FREQUENCY, ANGLE, ANNUAL_RATE, TEMPERATURE_CHANGE, THERMAL_EXPANSION]}
- in: [compute.worksheet.Worksheet.step, compute.worksheet.Worksheet.warn]
  terms:
    takes self: {position: 0, by_name: true, required: true}
- in: [compute.worksheet.Worksheet.step]
  terms:
    takes symbol: {position: 1, by_name: true, required: true}
    takes value: {position: 2, by_name: true, required: true}
    takes formula: {position: 3, by_name: true, required: true}
    takes reference: {position: 4, by_name: true, required: true}
    takes quantity: {position: 5, by_name: true, default: '<Quantity.NONE: ''none''>'}
- in: [compute.worksheet.Worksheet.warn]
  terms:
    takes code: {position: 1, by_name: true, required: true}
    takes message: {position: 2, by_name: true, required: true}
- in: [warnings]
  terms:
    gives alpha-below-one: {}
    gives ambiguous-comma: {}
    gives analysis-failed: {}
    gives analysis-model: {}
    gives angle-range: {}
    gives area-not-kept: {}
    gives asce7-22: {}
    gives asd-factor-counted-twice: {}
    gives aspect-ratio: {}
    gives backbone-clipped: {}
    gives backward-steps: {}
    gives baseline-drift: {}
    gives beam-depth-mismatch: {}
    gives below-base: {}
    gives beyond-corner: {}
    gives bracing-assumed: {}
    gives cable-overloaded: {}
    gives cable-ruptures: {}
    gives cable-slack: {}
    gives capacity-past-im-max: {}
    gives category-a: {}
    gives category-from-file: {}
    gives censored-records: {}
    gives check-failed: {}
    gives close-modes: {}
    gives cm-past-one-second: {}
    gives code-period-assumed: {}
    gives collapse: {}
    gives column-buckles: {}
    gives column-doubtful: {}
    gives columns-assumed: {}
    gives columns-left-out: {}
    gives crossing-fragilities: {}
    gives curve-assembled: {}
    gives curve-too-short: {}
    gives cyclic-envelope: {}
    gives damping-corrected: {}
    gives degenerate-resamples: {}
    gives density-absurd: {}
    gives density-assumed: {}
    gives design-for-largest: {}
    gives displacements-not-rising: {}
    gives diverged-steps: {}
    gives drift-from-braces: {}
    gives drift-limit: {}
    gives drift-not-checked: {}
    gives drop-before-peak: {}
    gives dt-overridden: {}
    gives ductility-not-reached: {}
    gives elastic-beyond-corner: {}
    gives elastic-drift-shape: {}
    gives elastic-response: {}
    gives elements-skipped: {}
    gives elevations-differ: {}
    gives end-as-collapse: {}
    gives few-records: {}
    gives files-left-out: {}
    gives first-value-is-dt: {}
    gives force-controlled: {}
    gives forces-assumed: {}
    gives fractiles-crossed: {}
    gives frames-assumed: {}
    gives gaps-as-collapse: {}
    gives glazing-assumed: {}
    gives gravity-like-totals: {}
    gives hazard-ends-early: {}
    gives hazard-starts-late: {}
    gives header-assumed: {}
    gives header-not-used: {}
    gives height-limit: {}
    gives heights-like-elevations: {}
    gives higher-modes: {}
    gives idealization-replaced: {}
    gives implausible-displacement: {}
    gives implausible-peak: {}
    gives irregularity-found: {}
    gives irregularity-not-permitted: {}
    gives large-collapse-drift: {}
    gives large-factor: {}
    gives layout-assumed: {}
    gives left-out: {}
    gives level-added: {}
    gives levels-passed-over: {}
    gives limit-past-collapse: {}
    gives loads-over-weights: {}
    gives long-last-step: {}
    gives lowpass-above-nyquist: {}
    gives margin-approximate: {}
    gives margin-has-own-ida: {}
    gives material-unknown: {}
    gives median-extrapolated: {}
    gives member-fails-first: {}
    gives members-unchecked: {}
    gives metal-as-sheet: {}
    gives minimum-shear: {}
    gives mode-shape-assumed: {}
    gives mode-shape-not-rising: {}
    gives no-beam-loads: {}
    gives no-filter: {}
    gives no-floor-load: {}
    gives no-fragility: {}
    gives no-geometry: {}
    gives no-gravity: {}
    gives no-roof: {}
    gives no-size: {}
    gives no-strength-loss: {}
    gives no-yield: {}
    gives noise-smoothed: {}
    gives not-converged: {}
    gives not-fabric: {}
    gives not-tabulated: {}
    gives offset-removed: {}
    gives open-shape: {}
    gives opening-not-cut: {}
    gives order-assumed: {}
    gives order-reversed: {}
    gives origin-added: {}
    gives other-bay: {}
    gives outside-building: {}
    gives outside-fitted-range: {}
    gives outside-range: {}
    gives p-delta: {}
    gives pair-assumed: {}
    gives peak-differs: {}
    gives percent-converted: {}
    gives period-assumed: {}
    gives period-below-empirical: {}
    gives period-formula-range: {}
    gives period-mismatch: {}
    gives period-raised: {}
    gives period-unchecked: {}
    gives poor-backbone: {}
    gives poor-fit: {}
    gives q-assumed: {}
    gives quantity-rejected: {}
    gives range-narrowed: {}
    gives ratio-below-code: {}
    gives reactions-unbalanced: {}
    gives redundancy-assumed: {}
    gives region-assumed: {}
    gives repeated-points: {}
    gives residual-dropped: {}
    gives resurrection: {}
    gives row-left-out: {}
    gives rows-skipped: {}
    gives rupture-before-slack: {}
    gives s1-not-given: {}
    gives second-order-analysis: {}
    gives separate-blocks: {}
    gives shares-unknown: {}
    gives shears-rise: {}
    gives sheets-left-out: {}
    gives short-duration: {}
    gives short-fragility: {}
    gives sign-reversed: {}
    gives site-above-category: {}
    gives site-class-assumed: {}
    gives site-exception: {}
    gives sized-exactly: {}
    gives slender-section: {}
    gives small-factor: {}
    gives softening-left-out: {}
    gives span-hinge: {}
    gives spectrum-cut: {}
    gives spectrum-extended: {}
    gives spectrum-linearized: {}
    gives spikes-removed: {}
    gives spo2ida-erratic: {}
    gives stability-index: {}
    gives stability-limit: {}
    gives stage-left-out: {}
    gives static-not-permitted: {}
    gives steel-smf: {}
    gives step-fragility: {}
    gives stiffening-curve: {}
    gives stiffness-mismatch: {}
    gives storey-estimate: {}
    gives storey-modes: {}
    gives storey-reads-high: {}
    gives storey-unproven: {}
    gives stray-points: {}
    gives system-assumed: {}
    gives system-mismatch: {}
    gives system-not-permitted: {}
    gives system-not-recommended: {}
    gives tail-removed: {}
    gives target-not-settled: {}
    gives target-past-capacity: {}
    gives tl-assumed: {}
    gives too-few-records: {}
    gives two-direction: {}
    gives two-direction-as-printed: {}
    gives ultimate-past-capacity: {}
    gives ultimate-past-strength-loss: {}
    gives unit-assumed: {}
    gives unit-not-recognised: {}
    gives unit-overridden: {}
    gives unused-field: {}
    gives unusual-height: {}
    gives unusual-median: {}
    gives unusual-overstrength: {}
    gives unusual-period: {}
    gives unusual-strength: {}
    gives unusual-weight: {}
    gives value-assumed: {}
    gives vertical-left-out: {}
    gives weak-yielding: {}
    gives yields-under-gravity: {}
- in: [POST /v1/frames/history|pushover|ida|r-iteration]
  terms:
    gives 200 header Larzeh-Warnings: {}
    gives 200 as application/json: {}
    gives version: {type: string, required: true}
    gives inputs: {type: object, required: true}
    gives units: {type: object, required: true}
    gives warnings: {type: 'object[]'}
    gives warnings.code: {type: string, required: true}
    gives warnings.message: {type: string, required: true}
    gives steps: {type: 'object[]'}
    gives steps.symbol: {type: string, required: true}
    gives steps.value: {type: number, required: true}
    gives steps.unit: {type: string, required: true}
    gives steps.formula: {type: string, required: true}
    gives steps.reference: {type: string, required: true}
    gives 200 as text/plain: {}
    gives 200 as text/csv: {}
    gives 200 as application/xml: {}
    gives 200 as application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
    gives 200 as image/svg+xml: {}
    gives 200 as image/png: {}
    gives 200 as text/html: {}
- in: [POST /v1/frames/history|pushover|ida]
  terms:
    gives period: {type: number, unit: s}
- in: [POST /v1/frames/history|ida]
  terms:
    gives records: {type: object}
    gives records.name: {type: 'string[]'}
- in: [POST /v1/frames/history]
  terms:
    gives records.scale: {type: 'number[]'}
    gives records.stopped: {type: 'string[]'}
    gives records.time: {type: 'number[]', unit: s}
    gives records.time_step: {type: 'number[]', unit: s}
    gives records.drift_ratio: {type: 'number[]'}
    gives records.residual_drift_ratio: {type: 'null[]|number[]'}
    gives records.roof_displacement: {type: 'number[]', unit: m in m}
    gives records.floor_acceleration: {type: 'number[]', unit: g}
    gives records.base_shear: {type: 'number[]', unit: kN kip tonf}
    gives responses: {type: 'object[]'}
    gives responses.record: {type: string}
    gives responses.drift_ratio: {type: 'number[]'}
    gives responses.residual_drift_ratio: {type: 'null[]|number[]'}
    gives responses.floor_acceleration: {type: 'number[]', unit: g}
- in: [POST /v1/frames/pushover]
  terms:
    gives mode: {type: integer}
    gives storey_drifts: {type: 'number[]'}
    gives peak_shear: {type: number, unit: kN kip tonf}
    gives first_yield_shear: {type: null|number, unit: kN kip tonf}
    gives first_yield_displacement: {type: null|number, unit: m in m}
    gives stopped: {type: string}
    gives storeys: {type: object}
    gives storeys.height: {type: 'number[]', unit: m ft m}
    gives storeys.weight: {type: 'number[]', unit: kN kip tonf}
    gives storeys.mode_shape: {type: 'number[]'}
    gives storeys.pattern: {type: 'number[]'}
    gives storeys.drift_at_peak: {type: 'number[]'}
    gives storeys.drift_at_end: {type: 'number[]'}
    gives storey_curves: {type: 'object[]'}
    gives storey_curves.storey: {type: integer}
    gives storey_curves.drift_ratio: {type: 'number[]'}
    gives storey_curves.shear: {type: 'number[]', unit: kN kip tonf}
    gives hinges: {type: object}
    gives hinges.member: {type: 'string[]'}
    gives hinges.storey: {type: 'integer[]'}
    gives hinges.position: {type: 'integer[]'}
    gives hinges.end: {type: 'string[]'}
    gives hinges.level: {type: 'string[]'}
    gives hinges.displacement: {type: 'number[]', unit: m in m}
    gives hinges.base_shear: {type: 'number[]', unit: kN kip tonf}
    gives levels: {type: object}
    gives levels.level: {type: 'string[]'}
    gives levels.displacement: {type: 'number[]', unit: m in m}
    gives levels.base_shear: {type: 'number[]', unit: kN kip tonf}
    gives levels.count: {type: 'integer[]'}
    gives higher_modes: {type: 'object[]'}
    gives higher_modes.mode: {type: integer}
    gives higher_modes.period: {type: number, unit: s}
    gives higher_modes.displacement: {type: 'number[]', unit: m in m}
    gives higher_modes.base_shear: {type: 'number[]', unit: kN kip tonf}
    gives higher_modes.storey_drifts: {type: 'number[]'}
    gives higher_modes.peak_shear: {type: number, unit: kN kip tonf}
    gives higher_modes.first_yield_shear: {type: null|number, unit: kN kip tonf}
    gives higher_modes.first_yield_displacement: {type: null|number, unit: m in m}
    gives higher_modes.stopped: {type: string}
    gives higher_modes.storeys: {type: object}
    gives higher_modes.storeys.height: {type: 'number[]', unit: m ft m}
    gives higher_modes.storeys.weight: {type: 'number[]', unit: kN kip tonf}
    gives higher_modes.storeys.mode_shape: {type: 'number[]'}
    gives higher_modes.storeys.pattern: {type: 'number[]'}
    gives higher_modes.storeys.drift_at_peak: {type: 'number[]'}
    gives higher_modes.storeys.drift_at_end: {type: 'number[]'}
    gives higher_modes.storey_curves: {type: 'object[]'}
    gives higher_modes.storey_curves.storey: {type: integer}
    gives higher_modes.storey_curves.drift_ratio: {type: 'number[]'}
    gives higher_modes.storey_curves.shear: {type: 'number[]', unit: kN kip tonf}
    gives higher_modes.hinges: {type: object}
    gives higher_modes.hinges.member: {type: 'string[]'}
    gives higher_modes.hinges.storey: {type: 'integer[]'}
    gives higher_modes.hinges.position: {type: 'integer[]'}
    gives higher_modes.hinges.end: {type: 'string[]'}
    gives higher_modes.hinges.level: {type: 'string[]'}
    gives higher_modes.hinges.displacement: {type: 'number[]', unit: m in m}
    gives higher_modes.hinges.base_shear: {type: 'number[]', unit: kN kip tonf}
    gives higher_modes.levels: {type: object}
    gives higher_modes.levels.level: {type: 'string[]'}
    gives higher_modes.levels.displacement: {type: 'number[]', unit: m in m}
    gives higher_modes.levels.base_shear: {type: 'number[]', unit: kN kip tonf}
    gives higher_modes.levels.count: {type: 'integer[]'}
- in: [POST /v1/frames/pushover|r-iteration]
  terms:
    gives displacement: {type: 'number[]', unit: m in m}
    gives base_shear: {type: 'number[]', unit: kN kip tonf}
- in: [POST /v1/frames/ida]
  terms:
    gives im_period: {type: null|number, unit: s}
    gives summary: {type: object}
    gives summary.name: {type: 'string[]'}
    gives summary.median: {type: 'number[]', unit: g}
    gives summary.beta: {type: 'number[]'}
    gives capacities: {type: 'null[]|number[]', unit: g}
    gives records.capacity: {type: 'number[]', unit: g}
    gives records.censored: {type: 'boolean[]'}
    gives records.criterion: {type: 'string[]'}
    gives records.unscaled_sa: {type: 'number[]', unit: g}
    gives censored: {type: integer}
    gives failed_runs: {type: integer}
    gives collapse: {type: null|object}
    gives collapse.name: {type: string}
    gives collapse.median: {type: number, unit: g}
    gives collapse.beta: {type: number}
    gives collapse.median_lower: {type: null|number, unit: g}
    gives collapse.median_upper: {type: null|number, unit: g}
    gives collapse.beta_lower: {type: null|number}
    gives collapse.beta_upper: {type: null|number}
    gives collapse.beta_record: {type: number}
    gives collapse.beta_threshold: {type: number}
    gives collapse.beta_higher_modes: {type: number}
    gives collapse.beta_model: {type: number}
    gives collapse.goodness: {type: null|object}
    gives collapse.goodness.test: {type: string}
    gives collapse.goodness.statistic: {type: number}
    gives collapse.goodness.critical_value: {type: number}
    gives collapse.goodness.p_value: {type: number}
    gives collapse.goodness.rejected: {type: boolean}
    gives collapse.curve: {type: object}
    gives collapse.curve.im: {type: 'number[]', unit: g}
    gives collapse.curve.probability: {type: 'number[]'}
    gives collapse.curve.lower: {type: 'null[]|number[]'}
    gives collapse.curve.upper: {type: 'null[]|number[]'}
    gives collapse.curve.state_probability: {type: 'number[]'}
    gives limit_states: {type: 'object[]'}
    gives limit_states.name: {type: string}
    gives limit_states.median: {type: number, unit: g}
    gives limit_states.beta: {type: number}
    gives limit_states.median_lower: {type: null|number, unit: g}
    gives limit_states.median_upper: {type: null|number, unit: g}
    gives limit_states.beta_lower: {type: null|number}
    gives limit_states.beta_upper: {type: null|number}
    gives limit_states.beta_record: {type: number}
    gives limit_states.beta_threshold: {type: number}
    gives limit_states.beta_higher_modes: {type: number}
    gives limit_states.beta_model: {type: number}
    gives limit_states.goodness: {type: null|object}
    gives limit_states.goodness.test: {type: string}
    gives limit_states.goodness.statistic: {type: number}
    gives limit_states.goodness.critical_value: {type: number}
    gives limit_states.goodness.p_value: {type: number}
    gives limit_states.goodness.rejected: {type: boolean}
    gives limit_states.curve: {type: object}
    gives limit_states.curve.im: {type: 'number[]', unit: g}
    gives limit_states.curve.probability: {type: 'number[]'}
    gives limit_states.curve.lower: {type: 'null[]|number[]'}
    gives limit_states.curve.upper: {type: 'null[]|number[]'}
    gives limit_states.curve.state_probability: {type: 'number[]'}
    gives limit_states.threshold: {type: number}
    gives curves: {type: 'object[]'}
    gives curves.record: {type: string}
    gives curves.im: {type: 'number[]', unit: g}
    gives curves.drift_ratio: {type: 'number[]'}
    gives runs: {type: 'object[]'}
    gives runs.record: {type: string}
    gives runs.im: {type: 'number[]', unit: g}
    gives runs.drift_ratio: {type: 'number[]'}
    gives runs.stopped: {type: 'string[]'}
    gives ida: {type: object}
    gives ida.drift_ratio: {type: 'number[]'}
    gives ida.sa16: {type: 'null[]|number[]', unit: g}
    gives ida.sa50: {type: 'null[]|number[]', unit: g}
    gives ida.sa84: {type: 'null[]|number[]', unit: g}
    gives mdof: {type: object}
    gives mdof.ductility: {type: 'number[]'}
    gives mdof.mean: {type: 'null[]|number[]'}
    gives mdof.median: {type: 'null[]|number[]'}
    gives mdof.count: {type: 'integer[]'}
    gives yield_shear: {type: number, unit: kN kip tonf}
    gives yield_drift_ratio: {type: number}
- in: [POST /v1/frames/r-iteration]
  terms:
    gives first_r: {type: number, required: true}
    gives converged_r: {type: null|number}
    gives converged: {type: boolean, required: true}
    gives stopped: {type: string, required: true}
    gives governs: {type: string, required: true}
    gives drift_limit: {type: number, required: true}
    gives cycle: {type: object}
    gives cycle.first_round: {type: integer}
    gives cycle.least_r: {type: number}
    gives cycle.largest_r: {type: number}
    gives rounds: {type: object, required: true}
    gives rounds.round: {type: 'integer[]'}
    gives rounds.assumed_r: {type: 'number[]'}
    gives rounds.r: {type: 'number[]'}
    gives rounds.r_mu: {type: 'number[]'}
    gives rounds.overstrength: {type: 'number[]'}
    gives rounds.ductility: {type: 'number[]'}
    gives rounds.design_shear: {type: 'number[]', unit: kN kip tonf}
    gives rounds.yield_shear: {type: 'number[]', unit: kN kip tonf}
    gives rounds.ultimate_displacement: {type: 'number[]', unit: m in m}
    gives rounds.governs: {type: 'string[]'}
    gives rounds.steel_weight: {type: 'number[]', unit: kN kip tonf}
    gives rounds.period: {type: 'number[]', unit: s}
    gives rounds.design_drift_ratio: {type: 'number[]'}
    gives rounds.stress_ratio: {type: 'number[]'}
    gives designs: {type: 'object[]', required: true}
    gives designs.round: {type: integer}
    gives designs.columns: {type: 'string[]'}
    gives designs.inner_columns: {type: 'string[]'}
    gives designs.beams: {type: 'string[]'}
    gives designs.column_ratio: {type: 'number[]'}
    gives designs.inner_column_ratio: {type: 'number[]'}
    gives designs.beam_ratio: {type: 'number[]'}
    gives designs.design_drift_ratio: {type: 'number[]'}
- in: [compute.quantities.G, compute.worksheet.Worksheet]
  terms:
    gives an answer: {}
- in: [compute.worksheet.Worksheet]
  terms:
    takes steps: {position: 0, by_name: true, default: <factory>}
    takes warnings: {position: 1, by_name: true, default: <factory>}
- in: [warnings]
  terms:
    gives timestamps-not-used: {}
