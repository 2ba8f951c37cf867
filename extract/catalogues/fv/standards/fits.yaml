sections:
  # 100 | 200 | 40 | 140 | - | -
  - name: recommended-shafts
    table: fit_recommendation
    start: '^Table 58 Recommended fits'
    seat: shaft
    facing: '^Shaft tolerance range Remark'
    sizes:
      - [deep_groove_ball, angular_contact_ball, four_point_ball, self_aligning_ball]
      - [cylindrical_roller, tapered_roller]
      - [spherical_roller]
    cases:
      - {at: 'Common load or variable load', ring_load: [rotating, indeterminate], load_level: light, load_case: light or variable load}
      - {at: '^Normal load', ring_load: [rotating, indeterminate], load_level: normal, load_case: normal load}
      # The label for stationary loads has moved up to this row from the two after it.
      - {at: 'Heavy load or impact load', ring_load: [rotating, indeterminate], load_level: heavy, load_case: heavy load or shocks}
      - {at: '^Require that inner ring', sizes: [], ring_load: stationary, load_case: inner ring must slide easily}
      - {at: '^Not require that inner ring', sizes: [], ring_load: stationary, load_case: inner ring need not slide}
      - {at: '^Only central axial load', sizes: [], ring_load: axial_only, load_case: axial load}
      - {at: '^Any load', sizes: [], variant: sleeve, load_case: adapter or withdrawal sleeve}
  # Common load or normal load | H8
  - name: recommended-housings
    table: fit_recommendation
    start: '^Table 59 Recommended fits'
    # From here on, conditions and zones are a row out of step.
    end: '^Indeterminate direction load'
    seat: housing
    cases:
      - {at: 'Any load Easy to move', ring_load: stationary, load_case: general use}
      - {at: '^Common load or normal load', ring_load: stationary, load_level: [light, normal], load_case: light or normal load}
      - {at: '^High temperature for shaft', ring_load: stationary, variant: hot shaft, load_case: heat comes through the shaft}
  - name: seats-for-inch-bearings
    table: seat_deviation
    start: '^Table 60 Recommended fits'
    values: {seat: shaft, variant: inch tapered, tolerance_classes: '4,2', load_level: [light, normal]}
    patterns: &words {_words: '[A-Z][^\t]*'}
    cases:
      - {at: '^Rotating load of inner', values: {ring_load: rotating, load_case: normal load}}
      - {at: '^Heavy load', ignore: &by-formula 'heavy loads, for which the mean interference is given as 0.0005 d'}
      - {at: '^Rotating load of outer', values: {ring_load: stationary, load_case: inner ring need not slide}}
      - {at: '^Normal load', values: {ring_load: stationary, load_case: inner ring must slide}}
      - {at: '^Heavy load', ignore: *by-formula}
      - {at: '^Dimensional tolerance of shaft'}
    # Rotating load of inner ring | Normal load | - | 76.2 | +13 | 0
    columns: _words*0-2 over_mm up_to_mm _figure*2
    # +38 | +25 | For bearing with d ≤ 152.4mm ...
    facing: upper_um lower_um
    rewrite: {'(?<=\d)\s(?:For bearing|Axial movement) .*': ''}  # a remark, which may share the last figure's cell
  - name: housings-for-inch-bearings
    table: seat_deviation
    start: '^Table 61 Recommended fits'
    values: {seat: housing, variant: inch tapered, tolerance_classes: '4,2'}
    patterns: *words
    cases:
      - {at: 'free end or fixed end', values: {ring_load: stationary, load_case: outer ring slides easily}}
      - {at: 'can be adjusted', values: {ring_load: stationary, load_case: outer ring can be adjusted}}
      - {at: '^Rotating load of outer', values: {ring_load: rotating, load_case: outer ring is fixed}}
      - {at: 'can not be adjusted', ignore: 'the same seats again, for a load case whose label has slipped'}
    # Rotating load of inner ring | Be used for free end or fixed end | - | 76.2 | +25 | 0 | +76 | +51
    columns: _words*0-2 over_mm up_to_mm _figure*2 upper_um lower_um _words?
  # Synthesis load (for spherical roller thrust bearings) | Stationary load of shaft washer | Full shaft ...
  - name: recommended-shafts-thrust
    table: fit_recommendation
    start: '^Table 62 Recommended fits'
    seat: shaft
    bearing_types: spherical_roller_thrust
    cases:
      - at: '^Central axial load'
        ring_load: axial_only
        bearing_types: [thrust_ball, cylindrical_roller_thrust, tapered_roller_thrust, spherical_roller_thrust]
        load_case: axial load
      - {at: 'Stationary load of shaft washer', ring_load: stationary, load_case: combined load}
      - {at: '^Rotating load or', sizes: [spherical_roller_thrust], ring_load: [rotating, indeterminate], load_case: combined load}
  # Synthesis load (for spherical roller thrust bearings) | Stationary load of housing washer | H7 | -
  - name: recommended-housings-thrust
    table: fit_recommendation
    start: '^Table 63 Recommended fits'
    end: '^Table 64 '
    seat: housing
    bearing_types: spherical_roller_thrust
    cases:
      - {at: 'Thrust ball bearings with high', ring_load: axial_only, bearing_types: thrust_ball, variant: high accuracy, load_case: axial load}
      - {at: 'Stationary load of housing washer', ring_load: stationary, load_case: combined load}
      - {at: 'General use condition', ring_load: [rotating, indeterminate], load_level: normal, load_case: combined load}
      - {at: 'Radial load is bigger', ring_load: [rotating, indeterminate], load_level: heavy, load_case: combined load with a large radial part}

  # 120 | 180 | 0 | -25 | +68 | +43(p6) | 150 | 180 | 0 | -25 | +40 | 0(H7)
  - name: fit-roll-necks
    table: fit
    start: '^Table 65 Recommended fits'
    tables: 1
    zones_in_rows: true
    columns: [range, skip 2, zones]
  - &roll-necks
    name: seats-for-roll-necks
    table: seat_deviation
    start: '^Table 66 Recommended fits'
    values: {variant: roll neck, load_case: loose fit on a roll neck and in its chock}
    variants: {neck: {seat: shaft}, chock: {seat: housing}}
    columns:
      # 80 | 120 | 0 | -20 | -120 | -150 | 120 | 150 | 0 | -18 | +57 | +25
      - over_mm@neck up_to_mm@neck _*2 upper_um@neck lower_um@neck over_mm@chock up_to_mm@chock _*2 upper_um@chock lower_um@chock
      # 609.6 | 914.4 | +76 | 0 | -250 | -325
      - over_mm@neck up_to_mm@neck _*2 upper_um@neck lower_um@neck
  - <<: *roll-necks
    name: seats-for-inch-roll-necks
    start: '^Table 67 Recommended fits'
    values: {variant: inch roll neck, load_case: loose fit on a roll neck and in its chock}
  - name: seat-finish
    table: seat_finish
    start: '^Table 68 Tolerances of form'
    tables: 1
    variants:
      shaft_P0: {seat: shaft, feature: cylindricity, tolerance_class: P0}
      shaft_P6: {seat: shaft, feature: cylindricity, tolerance_class: P6}
      shaft_P5: {seat: shaft, feature: cylindricity, tolerance_class: P5}
      bore_P0: {seat: housing, feature: cylindricity, tolerance_class: P0}
      bore_P6: {seat: housing, feature: cylindricity, tolerance_class: P6}
      bore_P5: {seat: housing, feature: cylindricity, tolerance_class: P5}
      shoulder_P0: {seat: shaft, feature: shoulder_runout, tolerance_class: P0}
      shoulder_P6: {seat: shaft, feature: shoulder_runout, tolerance_class: P6}
      shoulder_P5: {seat: shaft, feature: shoulder_runout, tolerance_class: P5}
      step_P0: {seat: housing, feature: shoulder_runout, tolerance_class: P0}
      step_P6: {seat: housing, feature: shoulder_runout, tolerance_class: P6}
      step_P5: {seat: housing, feature: shoulder_runout, tolerance_class: P5}
    # 30 | 50 | 4 | 2.5 | 1.5 | 7 | 4 | 2.5 | 12 | 8 | 5 | 20 | 12 | 8
    columns: over_mm up_to_mm
      max_um@shaft_P0 max_um@shaft_P6 max_um@shaft_P5
      max_um@bore_P0 max_um@bore_P6 max_um@bore_P5
      max_um@shoulder_P0 max_um@shoulder_P6 max_um@shoulder_P5
      max_um@step_P0 max_um@step_P6 max_um@step_P5
  - name: seat-roughness
    table: seat_finish
    start: '^Table 69 Roughness'
    tables: 1
    patterns: {tolerance_class: 'P\d'}
    variants: {small: {up_to_mm: 80}, large: {over_mm: 80, up_to_mm: 500}}
    cases:
      - {at: '^Shaft neck P0', values: {seat: shaft, feature: roughness}}
      - {at: '^Housing', values: {seat: housing, feature: roughness}}
      - {at: '^Endface', values: {seat: [shaft, housing], feature: shoulder_roughness}}
    # Shaft neck | P0 | IT6 | 1.00 | 1.60
    columns: _? tolerance_class _? max_um@small max_um@large
