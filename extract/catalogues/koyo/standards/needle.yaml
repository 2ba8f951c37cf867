layouts:
  needle-chamfers: {start: '^Table A-8\. Chamfer dimensions', end: '^Table A-10\.', ignore: 'limits of chamfers in two units, which B2001E-7 prints too'}
  inch-fits: {start: '^ISO Tolerances for Holes - inch', tables: 17, ignore: the fit tables again in inches}
  washers:
    start: '^Table B6-1\d\. Tolerances for outer diameter .* series AS'
    end: '^Thickness tolerances for series LS'
    ignore: limits of thrust washers, which are no bearings

sections:
  - name: needle-2017-clearance
    publication: B2020E-1 Needle Roller Bearings
    like: needle-clearance
    start: '^Table A-7\. Metric series needle roller bearing radial'
  - {name: needle-2017-chamfer-limits, like: needle-chamfers}
  - {name: needle-2017-fits, like: needle-fits, start: '^ISO Tolerances for Holes - Metric'}
  - {name: needle-2017-fits-in-inches, like: inch-fits}
  - {name: needle-2017-tolerance-shaft-washer, like: roller-thrust-shaft-washer, start: '^Table B6-\d+\. .* shaft piloted washer - metric'}
  - {name: needle-2017-tolerance-housing-washer, like: roller-thrust-housing-washer, start: '^Table B6-\d+\. .* housing piloted washer - metric'}
  - {name: needle-2017-washer-limits, like: washers}

  - name: needle-2019-clearance
    publication: BS007EN Needle Roller Bearings
    like: needle-clearance
    start: '^Table A-7\. Metric series needle roller bearing radial'
  - {name: needle-2019-chamfer-limits, like: needle-chamfers}
  - {name: needle-2019-fits, like: needle-fits, start: '^ISO Tolerances for Holes - Metric'}
  - {name: needle-2019-fits-in-inches, like: inch-fits}
  - name: needle-2019-tolerance-shaft-washer
    like: roller-thrust-shaft-washer
    start: '^Table B6-\d+\. .* shaft piloted washer - metric'
    dual_units: true
  - name: needle-2019-tolerance-housing-washer
    like: roller-thrust-housing-washer
    start: '^Table B6-\d+\. .* housing piloted washer - metric'
    dual_units: true
  - {name: needle-2019-washer-limits, like: washers}
  # 30 | 50 | +0.02 | -0.25
  - {name: needle-2019-tolerance-height, like: roller-thrust, start: '^Table B6-12\. Tolerances of width T', variant: cylindrical roller, columns: [range, Ts]}

corrections:
  - &slipped
    section: needle-2017-tolerance-shaft-washer
    row: {over_mm: 18}
    field: up_to_mm
    printed: 30
    evidence: a row is lost, and this one has the limits that B2001E-7 and ISO 199 give for the range before it.
  - {<<: *slipped, section: needle-2019-tolerance-shaft-washer}
  - {<<: *slipped, section: needle-2017-tolerance-housing-washer, row: {over_mm: 30}, printed: 50}
  - {<<: *slipped, section: needle-2017-tolerance-housing-washer, row: {over_mm: 50}, printed: 80}
  - {<<: *slipped, section: needle-2019-tolerance-housing-washer, row: {over_mm: 30}, printed: 50}
  - {<<: *slipped, section: needle-2019-tolerance-housing-washer, row: {over_mm: 50}, printed: 80}
  - {<<: *slipped, section: needle-2019-tolerance-housing-washer, row: {over_mm: 80}, printed: 120}
  - {<<: *slipped, section: needle-2019-tolerance-housing-washer, row: {over_mm: 120}, printed: 180}
  - {<<: *slipped, section: needle-2019-tolerance-housing-washer, row: {over_mm: 180}, printed: 250}
