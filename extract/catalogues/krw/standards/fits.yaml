layouts:
  # Three lines to a zone: upper deviation, probable interference, lower deviation. Each deviation is followed by
  # the interference that it gives. The two lines after the ranges are the bearing's own tolerance.
  zones: {table: fit, transposed: true, interleaved: true, limits: upper _ lower, end: '^Ablesebeispiel|^positive Werte'}
  # -10 | 5 | -12 | 8 | -14 | 11 | -15 | 15
  shafts: {like: zones, columns: [range, skip 2, g5 g6 h5 h6, {read: j5, up_to_mm: 500}, j6 k5 k6 m5 m6 n5 n6 p6]}
  # 35 | 0 | 40 | 0 | 40 | 0 | 46 | 0 | 52 | 0
  housings: {like: zones, columns: [range, skip 2, H6 H7 H8, {read: J6 J7, up_to_mm: 500}, K6 K7 M6 M7 N6 N7 P6 P7]}

sections:
  - name: seat-form-tolerances
    start: '^Richtwerte für die Form- und Lagetoleranzen'
    ignore: form tolerances of seats, given as IT grades in a table whose layout is lost
  - {name: fit-shafts, like: shafts, start: '^Wellentoleranzen und wahrscheinliches'}
  - {name: fit-shafts-facing, like: shafts, start: '^250 315 400 500 630 800$'}
  - {name: fit-housings, like: housings, start: '^Gehäusetoleranzen und wahrscheinliches'}
  - {name: fit-housings-facing, like: housings, start: '^315 400 500 630 800 1000$'}

  # h6 (h5)
  - name: recommended-shafts
    table: fit_recommendation
    start: '^Bearbeitungstoleranzen Wellensitze'
    seat: shaft
    cases:
      - {at: 'loser Innenring', ring_load: stationary, load_case: floating inner ring}
      - {at: 'angest\. Innenring', ring_load: stationary, load_case: adjusted inner ring}
      - &ball
        at: 'Kugellager bis 100 mm klein'
        ring_load: [rotating, indeterminate]
        bearing_types: [deep_groove_ball, angular_contact_ball, four_point_ball, self_aligning_ball]
        up_to_mm: 100
        load_level: light
        load_case: P/C below 0.08
      - {<<: *ball, at: 'normal/hoch > 0,08', load_level: [normal, heavy], load_case: P/C above 0.08}
      - {<<: *ball, at: 'bis 200 mm klein < 0,1', over_mm: 100, up_to_mm: 200, load_case: P/C below 0.1}
      - {<<: *ball, at: 'normal/hoch > 0,1', over_mm: 100, up_to_mm: 200, load_level: [normal, heavy], load_case: P/C above 0.1}
      - {<<: *ball, at: 'über 200 mm normal < 0,1', over_mm: 200, up_to_mm: null, load_level: normal, load_case: P/C below 0.1}
      - {<<: *ball, at: 'hoch \(Stöße\) > 0,1', over_mm: 200, up_to_mm: null, load_level: heavy, load_case: P/C above 0.1 or shocks}
      - &roller
        at: 'Rollenlager bis 200 mm klein'
        ring_load: [rotating, indeterminate]
        bearing_types: [cylindrical_roller, tapered_roller, spherical_roller]
        up_to_mm: 200
        load_level: light
        load_case: P/C below 0.1
      - {<<: *roller, at: 'normal 0,1 \.\.\. 0,15', load_level: normal, load_case: P/C from 0.1 to 0.15}
      - {<<: *roller, at: 'hoch > 0,1', load_level: heavy, load_case: high load}
      - {<<: *roller, at: 'bis 500 mm normal < 0,15', over_mm: 200, up_to_mm: 500, load_level: normal, load_case: P/C below 0.15}
      - {<<: *roller, at: 'hoch \(Stöße\) > 0,15', over_mm: 200, up_to_mm: 500, load_level: heavy, load_case: P/C above 0.15 or shocks}
      - {<<: *roller, at: 'über 500 mm normal < 0,2', over_mm: 500, up_to_mm: null, load_level: normal, load_case: P/C below 0.2}
      - {<<: *roller, at: 'hoch > 0,2', over_mm: 500, up_to_mm: null, load_level: heavy, load_case: P/C above 0.2}
      - {at: '^alle Größen h7', variant: sleeve, load_case: adapter or withdrawal sleeve}
      - {at: '^alle Größen h6', ring_load: axial_only, bearing_types: cylindrical_roller_thrust, load_case: axial load}
  # Verschiebbarer bzw. | normal | H7 (J7)
  - name: recommended-housings
    table: fit_recommendation
    start: '^Bearbeitungstoleranzen Gehäusesitze'
    end: '^Bei erhöhter Laufgenauigkeit'
    seat: housing
    cases:
      - {at: '^Loslager', ring_load: stationary, load_case: floating bearing}
      - {at: '^Verschiebbarer', ring_load: stationary, load_case: sliding or adjusted outer ring}
      - {at: '^angestellter Außenring hoch', ring_load: stationary, variant: high accuracy, load_case: sliding or adjusted outer ring}
      - {at: '^kleine Belastung', ring_load: [rotating, indeterminate], load_level: light, load_case: light load}
      - {at: '^normale Belastung', ring_load: [rotating, indeterminate], load_level: normal, load_case: normal load}
      - {at: '^hohe Belastung \(Stöße', ring_load: [rotating, indeterminate], load_level: heavy, load_case: high load with shocks}
      - {at: '^hohe Belastung \(starke', ring_load: [rotating, indeterminate], load_level: heavy, load_case: high load with heavy shocks}
      - {at: '^Axialzylinderrollenlager', ring_load: axial_only, bearing_types: cylindrical_roller_thrust, load_case: axial load}

  - name: fits-in-english
    start: '^Values for the shape and positio'
    end: '^Standard load, \(the values in brackets'
    ignore: the English copy of the seat tables, whose German copy is read

corrections:
  - section: fit-shafts-facing
    row: {zone: g6, over_mm: 630}
    field: lower_um
    printed: 74
    right: -74
    evidence: the clearance printed beside it is -74, and the upper deviation -24 less IT6 gives the same.
