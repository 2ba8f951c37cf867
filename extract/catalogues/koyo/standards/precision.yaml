layouts:
  double-direction-thrust: {like: thrust-tolerance, variant: double-direction angular contact}
  high-speed-thrust: {like: thrust-tolerance, variant: high-speed matched pair}
  screw-support: {like: thrust-tolerance, variant: ball screw support}

sections:
  - name: precision-seats
    publication: B2005E-3 Precision Bearings for Machine Tools
    start: '^Table 6\. 2 Shaft fits'
    tables: 2
    ignore: seats for machine tool spindles, by deviation and target interference, with the load cases merged
  - name: precision-seat-finish
    start: '^Table 9\.1 Tolerances and surface roughness'
    tables: 2
    ignore: form tolerances and roughness of seats
  - name: precision-tolerance-radial-bore
    like: radial-tolerance
    start: '^Table 1\. 2\(1\) Permissible'
    columns: [range, dmp P5 P4 P2, ds P4 P2, Vdp P5 P4 (series 7-9), Vdp P5 P4 (series 0-4), Vdp P2, Vdmp P5 P4 P2]
  - name: precision-tolerance-radial-inner
    like: radial-tolerance
    start: 'Radial runout of assembled bearing inner'
    columns: [range, Kia P5 P4 P2, Sd P5 P4 P2, Sia P5 P4 P2, Bs P5+P4 P2, Bs P5+P4 (matched), VBs P5 P4 P2]
  - name: precision-tolerance-radial-outside
    like: radial-tolerance
    start: '^Table 1\. 2\(2\) Permissible'
    columns: [range, Dmp P5 P4 P2, Ds P4 P2, VDp P5 P4 (series 7-9), VDp P5 P4 (series 0-4), VDp P2, VDmp P5 P4 P2]
  - name: precision-tolerance-radial-outer
    like: radial-tolerance
    start: 'Radial runout of assembled bearing outer'
    columns: [range, Kea P5 P4 P2, SD P5 P4 P2, Sea P5 P4 P2, VCs P5 P4 P2]
  - {name: precision-tolerance-k5, like: radial-tolerance, start: '^Table 1\. 3 JTEKT', variant: K5, columns: [range, dmp+Dmp P5 P4]}
  - name: precision-tolerance-tapered-bore
    like: radial-tolerance
    start: '^Nominal bore diameter d \(mm\) Δ_dmp Δ_d1mp'
    variant: precision tapered bore
    # The header of the variations is scrambled.
    columns: [range, dmp P5 P4+P2, d1mp-dmp P5+P4+P2, skip 5]
  - name: precision-clearance-cylindrical
    like: non-interchangeable-clearance
    start: '^Table 2\. 2 Values of radial internal'
    bore_form: cylindrical
    variant: precision
    columns: [range, C1NA C2NA CNNA C3NA]
  - name: precision-clearance-cylindrical-tapered-bore
    like: non-interchangeable-clearance
    start: '^\(2\) Bearings with tapered bores'
    columns: [range, C9NA C0NA C1NA C2NA CNNA C3NA]

  - name: precision-tolerance-double-direction-inner
    like: double-direction-thrust
    start: '^Table 3\.2 Permissible'
    columns: [range, dmp+ds P5 P4, Ts P5+P4, VBs P5 P4, Sd P5 P4, Sia P5 P4]
  - name: precision-tolerance-double-direction-outer
    like: double-direction-thrust
    start: '^\(2\) Outer ring'
    columns: [range, Dmp+Ds P5+P4, VCs P5 P4, SD P5 P4]
  - name: precision-tolerance-high-speed-bore
    like: high-speed-thrust
    start: '^Table 3\. 3\(1\) Permissible'
    columns: [range, dmp P5 P4, ds P4, Vdp P5 P4, Vdmp P5 P4]
  - name: precision-tolerance-high-speed-inner
    like: high-speed-thrust
    start: 'Radial runout of assembled bearing inner'
    columns: [range, Kia P5 P4, Sd P5 P4, Sia P5 P4, Bs P5+P4, Bs P5+P4 (high-speed matched pair for stacking), VBs P5 P4]
  - name: precision-tolerance-high-speed-outside
    like: high-speed-thrust
    start: '^Table 3\. 3\(2\) Permissible'
    columns: [range, Dmp+Ds P5+P4, VDp P5 P4, VDmp P5 P4]
  - name: precision-tolerance-high-speed-outer
    like: high-speed-thrust
    start: 'Radial runout of assembled bearing outer'
    columns: [range, Kea P5 P4, SD P5 P4, Sea P5 P4, VCs P5 P4]

  - {name: precision-tolerance-tapered-bore-diameter, like: tapered-tolerance, start: '^Table 4\.2 Permissible', columns: [range, dmp P5 P4, ds P4, Vdp P5 P4, Vdmp P5 P4]}
  - name: precision-tolerance-tapered-inner
    like: tapered-tolerance
    start: 'Radial runout of assembled bearing inner'
    columns: [range, Kia P5 P4, Sd P5 P4, Sia P4, Bs P5+P4, Ts P5+P4]
  - name: precision-tolerance-tapered-outer
    like: tapered-tolerance
    start: '^\(2\) Outer ring'
    columns: [range, Dmp P5 P4, Ds P4, VDp P5 P4, VDmp P5 P4, Kea P5 P4, SD P5 P4, Sea P4]
  - name: precision-tolerance-screw-support-inner
    like: screw-support
    start: '^Table 5\.3 Permissible'
    columns: [range, dmp P5Z P4Z, ds P5Z P4Z, Bs P5Z+P4Z, VBs P5Z P4Z, Kia P5Z P4Z, Sd P5Z P4Z, Sia P5Z P4Z]
  - name: precision-tolerance-screw-support-outer
    like: screw-support
    start: '^\(2\) Outer ring'
    columns: [range, Dmp P5Z P4Z, Ds P5Z P4Z, VCs P5Z P4Z, Kea P5Z P4Z, SD P5Z P4Z]

  # The range at the end of the row is the finer one of the r zones.
  - name: precision-fit-shafts
    like: fit
    start: '^Supplementary table 1 Shaft tolerances \(deviation'
    two_lines: true
    columns:
      - skip 2
      - {read: g4 g5 g6 h4 h5 h6 h7 js3 js4 js5 js6 js7 j5 j6 j7 k3 k4 k5 k6 k7 m4 m5 m6 m7 n4 n5 n6 p6, main_step: true}
      - r5 r6 r7
      - range
  - name: precision-fit-housings
    like: fit
    start: '^Supplementary table 2 Housing bore tolerances \(deviation'
    columns: [range, {read: zones, one_cell: true}, skip 2]
    skip: {'^\d+( \d+)?$': a finer range without figures of its own}
  - name: precision-tolerance-grades
    start: '^Supplementary table 3 Numerical values'
    tables: 1
    ignore: the IT grades of ISO 286, which the check of the fits already holds
