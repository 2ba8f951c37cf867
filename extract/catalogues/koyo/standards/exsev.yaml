sections:
  # 2.5 10 | 0 | -8 | 0 | -7 | 0 | -5 | 10 | 9 | 5 | 8 | 7 | 4 | 6 | 5 | 4 | 6 | 5 | 3
  - name: exsev-tolerance-radial-bore
    publication: B2004E EXSEV and Ceramic Bearings
    like: radial-tolerance
    start: '^Table 10-1\(1\) Inner ring'
    columns: [range, dmp P0 P6 P5, Vdp P0 P6 P5 (series 7-9), Vdp P0 P6 P5 (series 0-1), Vdp P0 P6 P5 (series 2-4), Vdmp P0 P6 P5]
  # 2.5 10 | 10 | 6 | 4 | 7 | 7 | 0 | -120 | 0 | -120 | 0 | -40 | 0 | -250 | 15 | 15 | 5
  - name: exsev-tolerance-radial-inner
    like: radial-tolerance
    start: '^Table 10-1\(2\) Inner ring'
    # Some width columns are lost, and the header does not tell which classes the last two pairs belong to.
    columns: [range, Kia P0 P6 P5, Sd P5, Sia P5, Bs P0 P6, skip 4, VBs P0 P6 P5]
  # 6 18 | 0 | -8 | 0 | -7 | 0 | -5 | 10 | 9 | 5 | 8 | 7 | 4 | 6 | 5 | 4 | 10 | 9 | 6 | 5 | 3
  - name: exsev-tolerance-radial-outside
    like: radial-tolerance
    start: '^Table 10-2\(1\) Outer ring'
    columns:
      - range
      - Dmp P0 P6 P5
      - VDp P0 P6 P5 (series 7-9)
      - VDp P0 P6 P5 (series 0-1)
      - VDp P0 P6 P5 (series 2-4)
      - VDp P0 P6 (sealed)
      - VDmp P0 P6 P5
  # 6 18 | 15 | 8 | 5 | 8 | 8 | 5 | 5 | 5
  - name: exsev-tolerance-radial-outer
    like: radial-tolerance
    start: '^Table 10-2\(2\) Outer ring'
    columns: [range, Kea P0 P6 P5, SD P5, Sea P5, skip 2, VCs P5]
  # 6 | 10 | 2 | 13 | 8 | 23 | 14 | 29 | 20 | 37
  - {name: exsev-clearance, like: clearance, start: '^Table 10-3 Radial internal', bearing_type: deep_groove_ball, columns: [range, CN C3 C4 C5]}
  - {name: exsev-measuring-loads, start: 'Measuring load N Amounts', ignore: allowances for the load under which a clearance is measured}
  # Clearance | 5 | 10 | 8 | 13 | 13 | 20 | 20 | 28
  - name: exsev-clearance-miniature
    like: clearance
    start: '^Table 10-4 Radial internal'
    bearing_type: deep_groove_ball
    variant: miniature
    columns: [{read: M3 M4 M5 M6, up_to_mm: 10}]
  - {name: exsev-measuring-loads-miniature, start: '^measuring load N', tables: 1, ignore: allowances for the load under which a clearance is measured}

  # The lower lines hold the js and j figures of the next range, and most k5 are wrong; the checks reject j and k5.
  # 6 | 10 | -40 | -25 | -13 | -5 | -5 | 0 | 0 | 0 | 0 | 0 | 0 | ± 3 | ± 4.5 | ± 7.5 | + 4 | + 7 | + 7 | + 10 ...
  - name: exsev-fit-shafts
    like: fit
    start: '^Supplementary table 1 Shaft tolerances \(deviation'
    two_lines: true
    columns:
      - range
      - d6 e6 f6 g5 g6 h5 h6 h7 h8 h9 h10
      - {read: skip, up_to_mm: 6}
      - js5 js6 js7 j5 j6 k5 k6 k7 m5 m6 m7 n5 n6 p6
      - {read: r6 r7, up_to_mm: 50}  # above, only the first of each main step's finer ranges is printed
      - rest
  # 18 | 30 | +53 | +33 | +41 | +20 | +28 | +13 | +21 | +33 | +52 | +84 | ± 4.5 | ± 6.5 | ± 10.5 | +8 | +12 ...
  - name: exsev-fit-housings
    like: fit
    start: '^Supplementary table 2 Housing bore tolerances \(deviation'
    two_lines: true
    columns:
      - range
      - E6 F6 F7 G6 G7 H6 H7 H8 H9 H10
      - {read: skip, second_line: true}  # a spare zero
      - JS5 JS6 JS7 J6 J7 K5 K6 K7 M5 M6 M7 N5 N6 N7 P6 P7
      - {read: R7, up_to_mm: 50}
      - rest
  - name: exsev-tolerance-grades
    start: '^Supplementary table 3 Numerical values'
    tables: 1
    ignore: the IT grades of ISO 286, which the check of the fits already holds
