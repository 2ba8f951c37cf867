# Nearly every table is a left page and its facing page. Headers slip, so sections start at their first designation.
layouts:
  cylindrical:
    like: with references
    bearing_type: cylindrical_roller
    designation: 'N[A-Z]{0,3}\d[\d/]{2,}[A-Z\d/-]*'
  house number:
    like: with references
    designation: '[A-Z]{4}\d{4}[A-Z\d/-]*'
    bore_code: []
    rewrite: {' ?x ?\d\d°': ''}  # a chamfer with its angle
  tapered:
    like: house number
    bearing_type: tapered_roller
  metric tapered:
    like: with references
    bearing_type: tapered_roller
    designation: '3[5-8]\d{1,2}/?\d{2,4}(?:[A-Z/-][A-Z\d/-]*)?'
    bore_code: ['3\d{2,3}/(?P<mm>\d+)', '3\d{2,3}(?P<code>\d\d)(?!\d)']
  spherical:
    bearing_type: spherical_roller
    row_count: 2
    designation: '2\d\d/?\d{2,4}[A-Z][A-Z\d/-]*'

sections:
  - name: four-row cylindrical
    like: with references
    start: '^\d.* FC\d{6}'
    bearing_type: cylindrical_roller
    row_count: 4
    designation: 'FCD?P?\d{6,}[A-Z\d/-]*'
    bore_code: ['FCD?P?(?P<code>[12]\d\d)[123]\d\d(?:\d{3}|1\d{3})(?!\d)', 'FCD?P?(?P<code>\d\d)']
    # 90 | 140 | 70 | 105 | 1.5 | 1.1 | 239 | 385 | FC182870 | 672718
    columns: d? D B Fw r r1 C C0 no old:old?
    # 115 | 23FC1690 | 6.52
    facing: d? ref:ref*0-6 mass
    spills: mass
    brands:  # Koyo reuses SKF's six-digit numbers, which only the column tells apart
      - {name: Koyo, pattern: '\d+FC\d.*', spells: '^<d5>FC<D10><B>'}
      - {name: Koyo, pattern: '4CR\d.*'}
      - {name: Koyo, pattern: '3\d{5}(?!\d).*', last_column: true}
      - {name: NTN, pattern: '(?:E-)?4R\d.*', spells: '4R<d5>'}
      - {name: NSK, pattern: '\d+RV\d.*', spells: '^<d>RV<D2>'}
      - {name: SKF, pattern: '(?:BC|NNU).*|[36]\d{5}(?!\d).*'}
      - {name: FAG, pattern: '[58]\d{5}(?!\d).*'}
  - name: four-row cylindrical, unnumbered
    start: '^d D B C Fw '
    ignore: FV prints no number of its own for these loose-fit and tapered-bore sizes
  - name: double-row cylindrical
    like: cylindrical
    start: '^\d.* NNU\d{4}\S* NNU'
    row_count: 2
    # 100 | 140 | 40 | 1.1 | 1.1 | 6300 | NNU4920/W33 | NNU4920K/W33
    columns: d? D B r r1 oil no no
    # 100 | 128 | 255 | 126 | 113 | 5.5 | 3.0 | 1.7 | 1.92
    facing: d? C C0 n Fw n n n mass
  - name: full complement, two rows
    like: cylindrical
    start: '^\d.* NNC[FL]?\d{4}V$'
    row_count: 2
    construction: full_complement
    # 80 | 110 | 30 | 1.0 | 1.0 | 110 | 210 | NNC4916V
    columns: d? D B r r1 C C0 no
    # 140 | 195.5 | 165 | 188 | 7 | 4 | 3 | 670 | 1400 | 11.5
    facing: d? Ew n n n n n grease oil mass
  - name: sheave
    like: cylindrical
    start: '^\d.* NNF\d+N2V$'
    row_count: 2
    construction: [full_complement, snap_ring]
    closure: contact_seal
    closed_sides: 2
    bore_code: ['NNF50(?P<code>\d\d)', 'NNF(?P<mm>\d{3})']
    # 80 | 125 | 60 | 59 | 1.5 | 0.6 | 238 | 457 | NNF5016N2V
    columns: d? D B+Bi Bo n r C C0 no
    # 80 | 54.2 | 5.5 | 129.5 | 2.5 | SL04 5016PP | NAS5016UUNR | RS-5016NR | 2.71
    facing: d? n n n n ref:ref*0-3 mass
  - name: cylindrical roller
    like: cylindrical
    start: '^\d.* NU\d{3,4}$'
    row_count: 1
    # 80 | 140 | 26 | 2 | 2 | 140 | 170 | NU216
    columns: d? D B r r1 C C0 no
    # 80 | 95.3 | 121.6 | 1.2 | 1.2 | 4000 | 4800 | 1.54
    facing: d? Fw n n n? grease oil mass
  - name: full complement
    like: cylindrical
    start: '^\d.* NCF?\d{4}V$'
    row_count: 1
    construction: full_complement
    # 80 | 110 | 19 | 1 | 0.6 | 81 | 128 | NC2916V
    columns: d? D B r r1 C C0 no
    facing:
      # 180 | - | 203.5 | 225 | 294 | 7 | 380 | 700 | 59.5
      - d? Ew Fw n n n grease oil mass
      # 160 | 189 | 173 | 185 | 1.5 | 670 | 1400 | 1.45
      - d? FE n n n grease oil mass
  - name: split cylindrical
    like: house number
    start: '^\d.* SCRB\d{4}'
    bearing_type: cylindrical_roller
    row_count: 1
    construction: split
    # 220 | 393.7 | 156 | 90.5 | 8x45° | 2 | 1210 | 1800 | 0.105 | 0.165 | SCRB0001 | 5
    columns: d? D B+Bi Bo r r1 C C0 n n no _?
    # 220 | 312 | 339 | 460 | 380 | 430 | 32 | 14 | 20 | 15 | 90.5 | 316350DA | 90.0
    facing: d? n*2-10 ref:ref? mass
  - name: four-row tapered
    like: metric tapered
    start: '^\d.* 38\d{4} \d+$'
    row_count: 4
    # 140 | 210 | 185 | 2.5 | 2 | 605 | 1400 | 382028 | 2077128
    columns: d? D B r r1 C C0 no old:old?
    # 140 | 800 | 1000 | 0.37 | 0.2 | 0.3 | 2.0 | 24.1
    facing: d? grease oil e Y1 Y2 Y0 mass
  - name: four-row tapered, inch
    like: tapered
    start: '^\d.* IFTB\d{4}$'
    row_count: 4
    construction: inch
    # 120.650 | 174.625 | 139.703 | 141.288 | 0.8 | 1.5 | 737 | 1560 | IFTB1001
    columns: d? D B Bi r r1 C C0 no
    # 120.650 | 0.33 | 2.0 | 3.0 | 2.0 | BT4B332406/HA1 | M244749D/10/10D | 11.2
    facing: d? e Y1 Y2 Y0 ref:ref*0-2 mass
  - name: four-row tapered, sealed
    like: tapered
    start: '^\d.* SFTB\d{4}$'
    row_count: 4
    construction: inch
    closure: contact_seal
    closed_sides: 2
    # 152.400 | 244.475 | 187.325 | 192.088 | 170 | 218 | 1.0 | 3.3 | SFTB0001
    columns: d? D B Bi n n r r1 no
    # 152.400 | 1300 | 2160 | 0.33 | 2.0 | 3.0 | 2.0 | BT4B329121G/HA1VA901 | 30.0
    facing: d? C C0 e Y1 Y2 Y0 ref:ref*0-2 mass
  - name: four-row tapered, without spacers
    like: tapered
    start: '^\d.* FTWS\d{4}'
    row_count: 4
    # 260.350 | 422.275 | 317.500 | 314.325 | 298 | 372 | 6.4 | 3.3 | FTWS0001
    columns: d? D B Bi n n r r1 no
    # 260.350 | 4460 | 8000 | 0.33 | 2.0 | 3.0 | 2.0 | BT4B331487BG/HA1 | 165
    facing: d? C C0 e Y1 Y2 Y0 ref:ref*0-2 mass
  - name: double-row tapered
    like: metric tapered
    start: '^\d.* 35\d{4}E? \d+E?$'
    row_count: 2
    construction: double_cup
    # 100 | 180 | 107 | 46 | 87 | 3.0 | 1.0 | 352220E | 97520E
    columns: d? D B n Bo r r1 no old:old?
    # 100 | 555 | 925 | 1400 | 1900 | 0.42 | 1.6 | 2.4 | 1.6 | 10.7
    facing: d? C C0 grease oil e Y1 Y2 Y0 mass
  - name: double-row tapered, inch
    like: tapered
    start: '^\d.* IDTB\d{4}$'
    row_count: 2
    construction: [inch, double_cone]
    # 152.400 | 222.250 | 84.138 | 84.138 | 1.5 | 1.5 | 605 | 1250 | IDTB0001
    columns: d? D B Bi r r1 C C0 no
    # 152.400 | 0.33 | 2.00 | 3.00 | 2.00 | 331387 | M231649D-M231610 | 11.5
    facing: d? e Y1 Y2 Y0 ref:ref*0-3 mass
  - name: double-row tapered, sealed
    like: tapered
    start: '^d D T B C r'
    row_count: 2
    closure: contact_seal
    closed_sides: 2
    designation: '\d{6}\S*|\d{4}/\S+|[A-Z]{2,}\d+\S*'
    patterns: {double_cone: 'IDTB\S+'}
    columns:
      # 415.925 | 590.550 | 220.000 | 209.550 | - | 3.3 | 6.4 | IDTB0034-2LS | 2
      - d? D B Bi _ r r1 no:double_cone n
      # 160.000 | 240.000 | 114.000 | 50.000 | 84.000 | 5.0 | 1.0 | 442212 | 1
      - d? D B n Bo r r1 no n
    by_designation:
      '^IDTB': {construction: [inch, double_cone]}
      '^\d': {construction: double_cup}
    # 160.000 | 626 | 1210 | 0.44 | 1.50 | 2.20 | 1.50 | 16.4
    facing: d? C C0 e Y1 Y2 Y0 mass
  - name: double-row tapered, steep angle
    like: tapered
    start: '^\d.* DTSA\d{4}$'
    row_count: 2
    construction: [double_cone, steep_angle]
    # 200 | 360 | 170 | 170 | 1.5 | 4.0 | 1250 | 2300 | DTSA1001
    columns: d? D B Bi r r1 C C0 no
    # Rows taken over from Koyo leave Y1 blank and print the pair as Y2 and Y3.
    facing:
      # 300 | 0.88 | 0.77 | 1.15 | 0.80 | - | 0.67 | 332168 | 531529 | 48.5
      - d? e Y1 Y2 Y0 _:dash n ref:ref*0-2 mass
      # 200 | 0.96 | - | 0.70 | 0.68 | 1.04 | - | 45T403617 | 73.3
      - d? e _:dash Y1 Y0 Y2 _:dash ref:ref*0-2 mass
  - name: double-row tapered, tapered bore
    like: tapered
    start: '^\d.* IDTT\d{4}$'
    row_count: 2
    bore_form: tapered
    construction: [inch, double_cone]
    # 152.400 | 254.000 | 120.650 | 120.650 | 1.5 | 3.3 | IDTT0001
    columns: d? D B Bi r r1 no
    # 152.400 | 1060 | 2330 | 0.41 | 1.66 | 2.47 | 99600TD-99100 | 26.2
    facing: d? C C0 e Y1 Y2 ref:ref? mass
  - name: backing
    like: house number
    start: '^\d.* MCBB\d{4}$'
    end: '^\d\. '
    bearing_type: backing
    # 70 | 200 | 46 | 45 | 136 | MCBB0017
    columns: d? D B+Bi Bo Ew no
    # 100 | 671 | 1100 | BNTB322869B/HB1 | 28.1
    facing: d? C C0 ref:ref*0-2 mass
  - name: spherical roller
    like: spherical
    start: '^\d.* 2\d{4}\w+ 2\d{4}\w+K$'
    # 100 | 150 | 50 | 1.5 | 285 | 415 | 24020CC | 24020CCK
    columns: d? D B r C C0 no no
    # 100 | 2800 | 4000 | 0.28 | 2.40 | 3.60 | 2.50 | 3.15
    facing: d? grease oil e Y1 Y2 Y0 mass
  - name: spherical roller, sealed
    like: spherical
    start: '^\d.* 2\d{4}\S+-2RS$'
    # 100 | 150 | 50 | 1.5 | 285 | 415 | 800 | 24020CA/W33-2RS
    columns: d? D B r C C0 grease no
    # 100 | 5.5 | 3 | 107 | 108 | 1.5 | 0.28 | 3.15
    facing: d? n n n da ra e mass
  - name: split spherical
    like: house number
    start: '^\d.* SSRB\d{4}'
    end: '^\d\. '
    bearing_type: spherical_roller
    row_count: 2
    construction: split
    # 140 | 230 | 102 | 53 | 2.0 | 2.0 | 368 | 600 | SSRB0002 | 1
    columns: d? D B+Bi Bo r r1 C C0 no _?
    # 120 | 166 | 169 | 0.37 | 1.8 | 2.7 | 1.8 | BS2B321598 | 17.2
    facing: d? n n e Y1 Y2 Y0 ref:ref? mass
  - name: deep groove
    like: with references
    start: '^d D B r.* New Old$'
    end: '^\d\. '
    bearing_type: deep_groove_ball
    row_count: 1
    designation: '(?:6\d{3,4}|16\d{3}|1?6\d{1,2}/\d{3,4})(?:[A-Z/-][A-Z\d/-]*)?'
    # 100 | 215 | 47 | 3 | 225 | 183 | 3200 | 3700 | 7.00 | 6320 | 320
    columns: d? D B r C C0 grease oil mass no old:old?
  - name: four point
    like: with references
    start: '^\d.* QJ\d+ QJF\d+'
    end: '^\d\. '
    bearing_type: four_point_ball
    row_count: 1
    designation: 'QJF?\d[A-Z\d/-]+'
    # 85 | 130 | 22 | 1.1 | QJ1017 | QJF1017 | 176117 | 116117
    columns: d? D B r no@inner:QJ? no@outer:QJF? old@inner:old_QJ? old@outer:old_QJF?
    # 85 | 80 | 102 | 3800 | 5000 | 1.10
    facing: d? C C0 grease oil mass
  - name: angular contact
    like: with references
    start: '^\d.* 7\d{3}B'
    end: '^\d\. '
    bearing_type: angular_contact_ball
    row_count: 1
    designation: '7\d{1,2}/?\d{2,3}[A-Z][A-Z\d/-]*'
    # 120 | 180 | 28 | 2.0 | 1.0 | 77.0 | 7024B | 66124
    columns: d? D B r r1 a no old:old?
    # 120 | 92 | 96 | 2600 | 3600 | 2.47
    facing: d? C C0 grease oil mass
  - name: double-row angular contact
    like: with references
    start: '^\d.* [34]\d{3}X\dD\S* \d'
    end: '^\d\. '
    bearing_type: angular_contact_ball
    row_count: 2
    designation: '[034]\d{1,2}/?\d{2,3}(?:[A-Z][A-Z\d/-]*)?'
    rewrite: {'\tSKF\t': "\t\t"}
    # 100 | 170 | 60.3 | 2.1 | 1.1 | 132 | 191 | 3220X1D/W33 | 4086920/W33
    columns: d? D B r r1 C C0 no old:old?
    # 100 | 122 | 159 | 2 | 1 | 1800 2900 | 305397D | 7.80
    facing: d? n*4-6 grease oil ref:ref? mass
  - name: spherical roller thrust
    like: with references
    start: '^\d.* 29\d{3}E'
    bearing_type: spherical_roller_thrust
    designation: '2\d\d/?\d{2,4}(?:[A-Z/][A-Z\d/-]*)?'
    # 150 | 215 | 39 | 1.5 | 408 | 1600 | 29230E | 9039230E
    columns: d? D B r C C0 no old:old?
    # 100 | 152.3 | 127.5 | 26.2 | 36.3 | 20.5 | 58 | 2200 | 3600 | 3.65
    facing: d? n*5 n? grease oil mass
  - name: tapered roller thrust
    like: house number
    start: '^\d.* TRTB\d{4}$'
    bearing_type: tapered_roller_thrust
    construction: double_direction
    # 160 | 300 | 110 | 190 | 34 | 187 | 1.0 | 1.5 | TRTB0001
    columns: d? D B n n n r r1 no
    # 170 | 380 | 1430 | 350980C | 528974 | 12.5
    facing: d? C C0 ref:ref*0-2 mass
  - name: screw-down
    like: house number
    start: '^\d.* TTSX\d'
    bearing_type: tapered_roller_thrust
    construction: full_complement
    designation: 'TTS[XV]\d+/X\d'
    # 149.225 | 146.860 | 127.000 | 54.97 | 2520 | TTSX150/X1 | 149TFX01 | 536626
    columns: D? n n n C0 no ref:ref*0-2
    ditto: D
    # 12.70 | 1.6 | 4.8 | 1.2 | M12 | M18 | 52.37 | 457.2 | 10.1
    facing: n n n n ... mass
  - {name: slewing rings, start: '^Slewing bearings are required', ignore: slewing rings have no printed ratings}
  - name: caster
    like: house number
    start: '^\d.* SLCB\d{4}'
    end: '^Equivalent '
    bearing_type: cylindrical_roller
    row_count: 2
    construction: [full_complement, sphered_seat]
    rewrite: {'\t(\d+)/(\d+)\t': '\t\1\t\2\t'}
    # 150 | 270 | 96/96 | 2 | 1 | 785 | 1320 | SLCB0001 | 22.3
    columns: d? D Bo B+Bi r r1 C C0 no mass
  - name: spherical plain
    start: '^\d.* GE\d+ES$'
    bearing_type: plain
    rating_basis: unknown
    designation: 'GE[A-Z]?\d+[A-Z\d-]*'
    bore_code: 'GE[A-Z]?(?P<mm>\d+)'
    # 100 | 150 | 71 | 67 | 2 | 1.0 | 1.0 | GE100ES
    columns: d? D B+Bi Bo n r r1 no
    # 100 | 630 | 920 | 4.51
    facing: d? C C0 mass
  - {name: appendix, start: '^Appendix$', ignore: 'IT grades, hardness and inch conversions, loose balls and rollers'}
