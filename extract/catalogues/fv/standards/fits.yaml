sections:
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
    start: '^Table 60 Recommended fits'
    ignore: seat deviations for inch tapered roller bearings, which are no ISO 286 zones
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

  - name: fit-roll-necks
    table: fit
    start: '^Table 65 Recommended fits'
    tables: 1
    zones_in_rows: true
    columns: [range, skip 2, zones]
  - name: seats-for-roll-necks
    start: '^Table 66 Recommended fits'
    ignore: roll neck and chock deviations for four-row tapered roller bearings, which are no ISO 286 zones
  - name: seat-finish
    start: '^Table 68 Tolerances of form'
    tables: 2
    ignore: form tolerances and roughness of seats
