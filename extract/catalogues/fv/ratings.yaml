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
    columns: d? D B Fw r r1 C C0 no old:old?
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
    columns: d? D B r r1 oil no no
    facing: d? C C0 n Fw n n n mass
  - name: full complement, two rows
    like: cylindrical
    start: '^\d.* NNC[FL]?\d{4}V$'
    row_count: 2
    construction: full_complement
    columns: d? D B r r1 C C0 no
    facing: d? Ew n n n n n grease oil mass
  - name: sheave
    like: cylindrical
    start: '^\d.* NNF\d+N2V$'
    row_count: 2
    construction: [full_complement, snap_ring]
    closure: contact_seal
    closed_sides: 2
    bore_code: ['NNF50(?P<code>\d\d)', 'NNF(?P<mm>\d{3})']
    columns: d? D B+Bi Bo n r C C0 no
    facing: d? n n n n ref:ref*0-3 mass
  - name: cylindrical roller
    like: cylindrical
    start: '^\d.* NU\d{3,4}$'
    row_count: 1
    columns: d? D B r r1 C C0 no
    facing: d? Fw n n n? grease oil mass
  - name: full complement
    like: cylindrical
    start: '^\d.* NCF?\d{4}V$'
    row_count: 1
    construction: full_complement
    columns: d? D B r r1 C C0 no
    facing:
      - d? Ew Fw n n n grease oil mass
      - d? FE n n n grease oil mass
  - name: split cylindrical
    like: house number
    start: '^\d.* SCRB\d{4}'
    bearing_type: cylindrical_roller
    row_count: 1
    construction: split
    columns: d? D B+Bi Bo r r1 C C0 n n no _?
    facing: d? n*2-10 ref:ref? mass
  - name: four-row tapered
    like: metric tapered
    start: '^\d.* 38\d{4} \d+$'
    row_count: 4
    columns: d? D B r r1 C C0 no old:old?
    facing: d? grease oil e Y1 Y2 Y0 mass
  - name: four-row tapered, inch
    like: tapered
    start: '^\d.* IFTB\d{4}$'
    row_count: 4
    construction: inch
    columns: d? D B Bi r r1 C C0 no
    facing: d? e Y1 Y2 Y0 ref:ref*0-2 mass
  - name: four-row tapered, sealed
    like: tapered
    start: '^\d.* SFTB\d{4}$'
    row_count: 4
    construction: inch
    closure: contact_seal
    closed_sides: 2
    columns: d? D B Bi n n r r1 no
    facing: d? C C0 e Y1 Y2 Y0 ref:ref*0-2 mass
  - name: four-row tapered, without spacers
    like: tapered
    start: '^\d.* FTWS\d{4}'
    row_count: 4
    columns: d? D B Bi n n r r1 no
    facing: d? C C0 e Y1 Y2 Y0 ref:ref*0-2 mass
  - name: double-row tapered
    like: metric tapered
    start: '^\d.* 35\d{4}E? \d+E?$'
    row_count: 2
    construction: double_cup
    columns: d? D B n Bo r r1 no old:old?
    facing: d? C C0 grease oil e Y1 Y2 Y0 mass
  - name: double-row tapered, inch
    like: tapered
    start: '^\d.* IDTB\d{4}$'
    row_count: 2
    construction: [inch, double_cone]
    columns: d? D B Bi r r1 C C0 no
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
      - d? D B Bi _ r r1 no:double_cone n
      - d? D B n Bo r r1 no n
    by_designation:
      '^IDTB': {construction: [inch, double_cone]}
      '^\d': {construction: double_cup}
    facing: d? C C0 e Y1 Y2 Y0 mass
  - name: double-row tapered, steep angle
    like: tapered
    start: '^\d.* DTSA\d{4}$'
    row_count: 2
    construction: [double_cone, steep_angle]
    columns: d? D B Bi r r1 C C0 no
    # Rows taken over from Koyo leave Y1 blank and print the pair as Y2 and Y3.
    facing:
      - d? e Y1 Y2 Y0 _:dash n ref:ref*0-2 mass
      - d? e _:dash Y1 Y0 Y2 _:dash ref:ref*0-2 mass
  - name: double-row tapered, tapered bore
    like: tapered
    start: '^\d.* IDTT\d{4}$'
    row_count: 2
    bore_form: tapered
    construction: [inch, double_cone]
    columns: d? D B Bi r r1 no
    facing: d? C C0 e Y1 Y2 ref:ref? mass
  - name: backing
    like: house number
    start: '^\d.* MCBB\d{4}$'
    end: '^\d\. '
    bearing_type: backing
    columns: d? D B+Bi Bo Ew no
    facing: d? C C0 ref:ref*0-2 mass
  - name: spherical roller
    like: spherical
    start: '^\d.* 2\d{4}\w+ 2\d{4}\w+K$'
    columns: d? D B r C C0 no no
    facing: d? grease oil e Y1 Y2 Y0 mass
  - name: spherical roller, sealed
    like: spherical
    start: '^\d.* 2\d{4}\S+-2RS$'
    columns: d? D B r C C0 grease no
    facing: d? n n n da ra e mass
  - name: split spherical
    like: house number
    start: '^\d.* SSRB\d{4}'
    end: '^\d\. '
    bearing_type: spherical_roller
    row_count: 2
    construction: split
    columns: d? D B+Bi Bo r r1 C C0 no _?
    facing: d? n n e Y1 Y2 Y0 ref:ref? mass
  - name: deep groove
    like: with references
    start: '^d D B r.* New Old$'
    end: '^\d\. '
    bearing_type: deep_groove_ball
    row_count: 1
    designation: '(?:6\d{3,4}|16\d{3}|1?6\d{1,2}/\d{3,4})(?:[A-Z/-][A-Z\d/-]*)?'
    columns: d? D B r C C0 grease oil mass no old:old?
  - name: four point
    like: with references
    start: '^\d.* QJ\d+ QJF\d+'
    end: '^\d\. '
    bearing_type: four_point_ball
    row_count: 1
    designation: 'QJF?\d[A-Z\d/-]+'
    columns: d? D B r no@inner:QJ? no@outer:QJF? old@inner:old_QJ? old@outer:old_QJF?
    facing: d? C C0 grease oil mass
  - name: angular contact
    like: with references
    start: '^\d.* 7\d{3}B'
    end: '^\d\. '
    bearing_type: angular_contact_ball
    row_count: 1
    designation: '7\d{1,2}/?\d{2,3}[A-Z][A-Z\d/-]*'
    columns: d? D B r r1 a no old:old?
    facing: d? C C0 grease oil mass
  - name: double-row angular contact
    like: with references
    start: '^\d.* [34]\d{3}X\dD\S* \d'
    end: '^\d\. '
    bearing_type: angular_contact_ball
    row_count: 2
    designation: '[034]\d{1,2}/?\d{2,3}(?:[A-Z][A-Z\d/-]*)?'
    rewrite: {'\tSKF\t': "\t\t"}
    columns: d? D B r r1 C C0 no old:old?
    facing: d? n*4-6 grease oil ref:ref? mass
  - name: spherical roller thrust
    like: with references
    start: '^\d.* 29\d{3}E'
    bearing_type: spherical_roller_thrust
    designation: '2\d\d/?\d{2,4}(?:[A-Z/][A-Z\d/-]*)?'
    columns: d? D B r C C0 no old:old?
    facing: d? n*5 n? grease oil mass
  - name: tapered roller thrust
    like: house number
    start: '^\d.* TRTB\d{4}$'
    bearing_type: tapered_roller_thrust
    construction: double_direction
    columns: d? D B n n n r r1 no
    facing: d? C C0 ref:ref*0-2 mass
  - name: screw-down
    like: house number
    start: '^\d.* TTSX\d'
    bearing_type: tapered_roller_thrust
    construction: full_complement
    designation: 'TTS[XV]\d+/X\d'
    columns: D? n n n C0 no ref:ref*0-2
    ditto: D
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
    columns: d? D Bo B+Bi r r1 C C0 no mass
  - name: spherical plain
    start: '^\d.* GE\d+ES$'
    bearing_type: plain
    rating_basis: unknown
    designation: 'GE[A-Z]?\d+[A-Z\d-]*'
    bore_code: 'GE[A-Z]?(?P<mm>\d+)'
    columns: d? D B+Bi Bo n r r1 no
    facing: d? C C0 mass
  - {name: appendix, start: '^Appendix$', ignore: 'IT grades, hardness and inch conversions, loose balls and rollers'}
