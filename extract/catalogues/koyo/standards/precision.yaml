layouts:
  double-direction-thrust: {like: thrust-tolerance, variant: double-direction angular contact}
  high-speed-thrust: {like: thrust-tolerance, variant: high-speed matched pair}
  screw-support: {like: thrust-tolerance, variant: ball screw support}
  # 18 | 30 | 2 | 1.2 | 2 | 1.2 | 2 | 4 | 9 | 6 | 0.2 | 0.1
  spindle-finish:
    table: seat_finish
    tables: 1
    variants:
      round5: {feature: roundness, tolerance_class: P5}
      round4: {feature: roundness, tolerance_class: [P4, P2]}
      form5: {feature: cylindricity, tolerance_class: P5}
      form4: {feature: cylindricity, tolerance_class: [P4, P2]}
      axis5: {feature: coaxiality, tolerance_class: P5}
      axis4: {feature: coaxiality, tolerance_class: [P4, P2]}
      rough5: {feature: roughness, tolerance_class: P5}
      rough4: {feature: roughness, tolerance_class: [P4, P2]}
    columns: over_mm up_to_mm max_um@round5 max_um@round4 max_um@form5 max_um@form4 _*1-2 max_um@axis5 max_um@axis4
      max_um@rough5 max_um@rough4

sections:
  # Angular contact ball bearings | Amount of preload preset for matched pair bearings | General | All shaft ...
  - name: precision-recommended-shafts-angular
    publication: B2005E-3 Precision Bearings for Machine Tools
    table: fit_recommendation
    start: '^Table 6\. 2 Shaft fits'
    variant: spindle
    bearing_types: angular_contact_ball
    cases:
      - {at: 'All shaft diameter js 5 - js 4', ring_load: rotating, load_case: class P5, zone: js5}
      - {at: 'All shaft diameter js 5 - js 4', ring_load: rotating, load_case: classes P4 and P2, zone: js4}
  - name: precision-seats
    table: seat_deviation
    start: '^Amount of preload preset for matched pair bearings \d'
    values: {seat: shaft, variant: spindle, ring_load: rotating, load_case: matched pair with preset preload}
    rewrite: {'(?<![^\t])([-+]?\d+) ([-+]?[\d.]+)(?![^\t])': '\1\t\2'}  # two figures share a cell
    variants: {coarse: {tolerance_classes: P5}, fine: {tolerance_classes: 'P4,P2'}}
    # 10 18 | +1 -4 | 0~2 | 0 -3 | 0~2
    columns: _? over_mm up_to_mm upper_um@coarse lower_um@coarse _ upper_um@fine lower_um@fine _
  - name: precision-recommended-shafts
    table: fit_recommendation
    start: '^Cylindrical roller bearings \(cylindrical bored'
    seat: shaft
    variant: spindle
    # Cylindrical roller bearings (cylindrical bored in inner ring) | 25 40 | js 4 | - | js 3 | -
    cases:
      - {at: '^Cylindrical roller bearings', sizes: [cylindrical_roller], ring_load: rotating, load_case: class P5}
      - {at: '^Double-direction angular', bearing_types: angular_contact_thrust_ball, ring_load: axial_only, load_case: class P5}
      - {at: '^Tapered roller bearings', sizes: [tapered_roller], ring_load: rotating, load_case: class P5}
  # Angular contact ball bearings | General | All housing bore diameter | JS 5 | - | JS 4 | - | H 5 | - | H 4 | -
  - name: precision-recommended-housings-angular
    table: fit_recommendation
    start: '^Table 6\.3 Housing fits'
    variant: spindle
    bearing_types: angular_contact_ball
    skip: {'^Class': column headings}
    cases:
      - {at: &zones 'JS 5 - JS 4 - H 5 - H 4', ring_load: stationary, load_case: 'fixed side, class P5', zone: JS5}
      - {at: *zones, ring_load: stationary, load_case: 'fixed side, classes P4 and P2', zone: JS4}
      - {at: *zones, ring_load: stationary, load_case: 'free side, class P5', zone: H5}
      - {at: *zones, ring_load: stationary, load_case: 'free side, classes P4 and P2', zone: H4}
  - name: precision-housings
    table: seat_deviation
    start: '^Dimensional tolerance of housing bore'
    values: {seat: housing, variant: spindle, tolerance_classes: 'P5,P4,P2', ring_load: stationary}
    rewrite: {'±([\d.]+)': '+\1\t-\1', '(\+\d+) 0': '\1\t0'}  # two deviations share a cell
    variants:
      fixed: {load_case: 'matched pair with preset preload, fixed side'}
      free: {load_case: 'matched pair with preset preload, free side'}
    # 18 | 30 | ±4.5 | 0~4 | +9 0 | 6~10
    columns: over_mm up_to_mm upper_um@fixed lower_um@fixed _ upper_um@free lower_um@free _
  # Double-direction angular contact thrust ball bearings | K 5 | - | K 4 | -
  - name: precision-recommended-housings
    table: fit_recommendation
    start: '^\(Bearing type\) Housing bore diameter'
    end: '^\[Remark\]'
    variant: spindle
    cases:
      - {at: '^Cylindrical roller .* K 5 0 K 4', bearing_types: cylindrical_roller, ring_load: stationary, load_case: class P5, zone: K5}
      - {at: '^Cylindrical roller .* K 5 0 K 4', bearing_types: cylindrical_roller, ring_load: stationary, load_case: classes P4 and P2, zone: K4}
      - {at: '^Double-direction .* K 5 - K 4', bearing_types: angular_contact_thrust_ball, ring_load: axial_only, load_case: class P5, zone: K5}
  # The inclination and the deflection have lost a cell between them, so they are not read.
  - name: precision-seat-finish
    like: spindle-finish
    start: '^Table 9\.1 Tolerances and surface roughness'
    values: {seat: shaft, variant: spindle}
  - {name: precision-housing-finish, like: spindle-finish, start: '^Table 9\.2 Tolerances and surface roughness', values: {seat: housing, variant: spindle}}
  # 18 | 30 | 0 | -6 | 0 | -5 | 0 | -2.5 | 0 | -5 | 0 | -2.5 | 6 | 5 | 5 | 4 | 2.5 | 3 | 2.5 | 1.5
  - name: precision-tolerance-radial-bore
    like: radial-tolerance
    start: '^Table 1\. 2\(1\) Permissible'
    columns: [range, dmp P5 P4 P2, ds P4 P2, Vdp P5 P4 (series 7-9), Vdp P5 P4 (series 0-4), Vdp P2, Vdmp P5 P4 P2]
  # 18 | 30 | 4 | 3 | 2.5 | 8 | 4 | 1.5 | 8 | 4 | 2.5 | 0 | -120 | 0 | -120 | 0 | -250 | 5 | 2.5 | 1.5
  - name: precision-tolerance-radial-inner
    like: radial-tolerance
    start: 'Radial runout of assembled bearing inner'
    columns: [range, Kia P5 P4 P2, Sd P5 P4 P2, Sia P5 P4 P2, Bs P5+P4 P2, Bs P5+P4 (matched), VBs P5 P4 P2]
  # 30 | 50 | 0 | -7 | 0 | -6 | 0 | -4 | 0 | -6 | 0 | -4 | 7 | 6 | 5 | 5 | 4 | 4 | 3 | 2
  - name: precision-tolerance-radial-outside
    like: radial-tolerance
    start: '^Table 1\. 2\(2\) Permissible'
    columns: [range, Dmp P5 P4 P2, Ds P4 P2, VDp P5 P4 (series 7-9), VDp P5 P4 (series 0-4), VDp P2, VDmp P5 P4 P2]
  # 30 | 50 | 7 | 5 | 2.5 | 8 | 4 | 1.5 | 8 | 5 | 2.5 | 5 | 2.5 | 1.5
  - name: precision-tolerance-radial-outer
    like: radial-tolerance
    start: 'Radial runout of assembled bearing outer'
    columns: [range, Kea P5 P4 P2, SD P5 P4 P2, Sea P5 P4 P2, VCs P5 P4 P2]
  # 50 | 80 | -1 | -5 | -1 | -4
  - {name: precision-tolerance-k5, like: radial-tolerance, start: '^Table 1\. 3 JTEKT', variant: K5, columns: [range, dmp+Dmp P5 P4]}
  # 30 | 50 | +12 | 0 | + 8 | 0 | + 3 | 0 | 8 | 6 | 6 | 5 | 2.5
  - name: precision-tolerance-tapered-bore
    like: radial-tolerance
    start: '^Nominal bore diameter d \(mm\) Δ_dmp Δ_d1mp'
    variant: precision tapered bore
    # The header of the variations is scrambled.
    columns: [range, dmp P5 P4+P2, d1mp-dmp P5+P4+P2, skip 5]
  # 30 | 40 | 5 | 12 | 12 | 25 | 25 | 40 | 45 | 55
  - name: precision-clearance-cylindrical
    like: non-interchangeable-clearance
    start: '^Table 2\. 2 Values of radial internal'
    bore_form: cylindrical
    variant: precision
    columns: [range, C1NA C2NA CNNA C3NA]
  # 30 | 40 | 5 | 12 | 10 | 20 | 12 | 25 | 25 | 40 | 45 | 55 | 55 | 70
  - name: precision-clearance-cylindrical-tapered-bore
    like: non-interchangeable-clearance
    start: '^\(2\) Bearings with tapered bores'
    columns: [range, C9NA C0NA C1NA C2NA CNNA C3NA]

  # 30 | 50 | 0 | -8 | 0 | -6 | 0 | -400 | 5 | 3 | 8 | 4 | 5 | 3
  - name: precision-tolerance-double-direction-inner
    like: double-direction-thrust
    start: '^Table 3\.2 Permissible'
    columns: [range, dmp+ds P5 P4, Ts P5+P4, VBs P5 P4, Sd P5 P4, Sia P5 P4]
  # 50 | 80 | -40 | -50 | 6 | 3 | 8 | 4
  - name: precision-tolerance-double-direction-outer
    like: double-direction-thrust
    start: '^\(2\) Outer ring'
    columns: [range, Dmp+Ds P5+P4, VCs P5 P4, SD P5 P4]
  # 30 | 50 | 0 | -8 | 0 | -6 | 0 | -6 | 8 | 6 | 4 | 3
  - name: precision-tolerance-high-speed-bore
    like: high-speed-thrust
    start: '^Table 3\. 3\(1\) Permissible'
    columns: [range, dmp P5 P4, ds P4, Vdp P5 P4, Vdmp P5 P4]
  # 30 | 50 | 5 | 4 | 8 | 4 | 8 | 4 | 0 | -120 | 0 | -250 | 5 | 3
  - name: precision-tolerance-high-speed-inner
    like: high-speed-thrust
    start: 'Radial runout of assembled bearing inner'
    columns: [range, Kia P5 P4, Sd P5 P4, Sia P5 P4, Bs P5+P4, Bs P5+P4 (high-speed matched pair for stacking), VBs P5 P4]
  # 80 | 120 | -39 | - 56 | 10 | 8 | 5 | 4
  - name: precision-tolerance-high-speed-outside
    like: high-speed-thrust
    start: '^Table 3\. 3\(2\) Permissible'
    columns: [range, Dmp+Ds P5+P4, VDp P5 P4, VDmp P5 P4]
  # 80 | 120 | 10 | 6 | 9 | 5 | 11 | 6 | 8 | 4
  - name: precision-tolerance-high-speed-outer
    like: high-speed-thrust
    start: 'Radial runout of assembled bearing outer'
    columns: [range, Kea P5 P4, SD P5 P4, Sea P5 P4, VCs P5 P4]

  # 18 | 30 | 0 | -8 | 0 | -6 | 0 | -6 | 6 | 5 | 5 | 4
  - {name: precision-tolerance-tapered-bore-diameter, like: tapered-tolerance, start: '^Table 4\.2 Permissible', columns: [range, dmp P5 P4, ds P4, Vdp P5 P4, Vdmp P5 P4]}
  # 18 | 30 | 5 | 3 | 8 | 4 | 4 | 0 | -200 | +200 | -200
  - name: precision-tolerance-tapered-inner
    like: tapered-tolerance
    start: 'Radial runout of assembled bearing inner'
    columns: [range, Kia P5 P4, Sd P5 P4, Sia P4, Bs P5+P4, Ts P5+P4]
  # 30 | 50 | 0 | -9 | 0 | -7 | 0 | -7 | 7 | 5 | 5 | 5 | 7 | 5 | 8 | 4 | 5
  - name: precision-tolerance-tapered-outer
    like: tapered-tolerance
    start: '^\(2\) Outer ring'
    columns: [range, Dmp P5 P4, Ds P4, VDp P5 P4, VDmp P5 P4, Kea P5 P4, SD P5 P4, Sea P4]
  # 18 | 30 | 0 | -6 | 0 | -5 | 0 | -6 | 0 | -5 | 0 | -120 | 5 | 2.5 | 4 | 3 | 8 | 4 | 5 | 3
  - name: precision-tolerance-screw-support-inner
    like: screw-support
    start: '^Table 5\.3 Permissible'
    columns: [range, dmp P5Z P4Z, ds P5Z P4Z, Bs P5Z+P4Z, VBs P5Z P4Z, Kia P5Z P4Z, Sd P5Z P4Z, Sia P5Z P4Z]
  # 50 | 80 | 0 | -9 | 0 | -7 | 0 | -9 | 0 | -7 | 6 | 3 | 8 | 5 | 8 | 4
  - name: precision-tolerance-screw-support-outer
    like: screw-support
    start: '^\(2\) Outer ring'
    columns: [range, Dmp P5Z P4Z, Ds P5Z P4Z, VCs P5Z P4Z, Kea P5Z P4Z, SD P5Z P4Z]

  # The range at the end of the row is the finer one of the r zones.
  # 6 | 10 | -5 | -5 | -5 | 0 | 0 | 0 | 0 | ± 1.2 | ± 2 | ± 3 | ± 4.5 | ± 7.5 | +4 | +7 | +10 | +2.5 | +5 | +7 ...
  - name: precision-fit-shafts
    like: fit
    start: '^Supplementary table 1 Shaft tolerances \(deviation'
    two_lines: true
    columns:
      - skip 2
      - {read: g4 g5 g6 h4 h5 h6 h7 js3 js4 js5 js6 js7 j5 j6 j7 k3 k4 k5 k6 k7 m4 m5 m6 m7 n4 n5 n6 p6, main_step: true}
      - r5 r6 r7
      - range
  # 18 | 30 | +16 +7 | +20 +7 | +28 +7 | +6 0 | +9 0 | +13 0 | +21 0 | +33 0 | ± 3 | ± 4.5 | ± 6.5 | ± 10.5 ...
  - name: precision-fit-housings
    like: fit
    start: '^Supplementary table 2 Housing bore tolerances \(deviation'
    columns: [range, {read: zones, one_cell: true}, skip 2]
    skip: {'^\d+( \d+)?$': a finer range without figures of its own}
  - name: precision-tolerance-grades
    start: '^Supplementary table 3 Numerical values'
    tables: 1
    ignore: the IT grades of ISO 286, which the check of the fits already holds
