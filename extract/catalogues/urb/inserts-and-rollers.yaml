# Insert bearings, cam rollers and support rollers.
layouts:
  # The ratings are headed N, but are kN.
  insert:
    bearing_type: insert_ball
    row_count: 1
    designation: '(?:SB|SA|UC|UEL|UK) [23X]\d\d'
    bore_code: '[A-Z]+ ?[23X](?P<code>\d\d)'
    columns: d D B+Bi Bo ... no C C0 mass
  # D comes before d, whatever the header says. The first pair of ratings is that as a bearing.
  track roller:
    bearing_type: track_roller
    second_rating_kind: track_roller
    ditto: D
  cam roller:
    like: track roller
    construction: ball
    designation: '3\d{5}(?:R|\.2Z|\.2RS)?'
    bore_code: '3\d{3}(?P<code>\d\d)'
    columns: D? d B n r no no
    facing: limiting C C0 C2 C02 n n mass
  support roller:
    like: track roller
    construction: yoke
    designation: '(?:R?STO|NAT[RV]|NUTR|R?NA) ?\d+(?:/\d)?(?:\.2Z|\.2RS| PP)?(?:[ .]?X)?(?:[ .]TN)?'
    patterns: {bare: 'R(?:STO|NA) .*', dash: '-'}
    bore_code: ['(?:STO|NAT[RV]) ?(?P<mm>\d+)', 'NUTR (?P<mm>\d\d)', 'NA 22/(?P<mm>\d)', 'NA 22(?P<code>\d\d)']
    by_designation:
      '^R': {construction: no_inner_ring}
      '^(?:NATV|NUTR)': {construction: full_complement}
      '2RS|PP': {closure: contact_seal, closed_sides: 2}
      '2Z': {closure: shield, closed_sides: 2}

sections:
  - name: inserts with set screws
    like: insert
    start: 'Standard duty spherical outside surface ball bearings set screws type$'
  - name: inserts with eccentric collar
    like: insert
    start: 'ball bearings eccentric locking collar type$'
    columns: d D B Bi Bo ... no C C0 mass
  - name: inserts with eccentric collar, wide
    like: insert
    start: 'ball bearings eccentric locking collar type$'
    columns: d D B Bo n Bi ... no C C0 mass
  - name: inserts for adapter sleeves
    like: insert
    start: 'ball bearings adapter type$'
    bore_form: tapered
    columns: n d? D B+Bi Bo n no C C0 mass  # only the shaft is printed, so the bore comes from the code
  - name: inserts, medium and heavy duty
    like: insert
    start: 'Medium duty spherical outside surface'
    tables: 2
  - name: inserts, stainless
    like: insert
    start: 'SSUC series bearing insert'
    tables: 1
    construction: stainless
    designation: 'SSUC\d{3}'
    force_unit: N
    columns: d D B+Bi n r Bo ... C C0 no

  - name: cam rollers
    like: cam roller
    start: 'Cam Rollers, Single Row$'
    row_count: 1
    closure: contact_seal
    closed_sides: 2
  - name: cam rollers, double row
    like: cam roller
    start: 'Cam Rollers, Double Row$'
    end: 'Support rollers$'
    row_count: 2
    contact_angle_deg: 25
    by_designation:
      '2RS': {closure: contact_seal, closed_sides: 2}
      '2Z': {closure: shield, closed_sides: 2}
  - name: support rollers
    like: support roller
    start: ['Abutment and Fillet dimensions for Support rollers$', 'Support Rollers without axial guidance$']
    columns:
      - D? _:dash B+Bo _:dash r n no@bare:bare no@bare_x:bare
      - D? d Bo B+Bi r n no no
    facing: d+Fw@bare,bare_x Ew limiting C C0 C2 C02 n n mass
  - name: support rollers with axial guidance
    like: support roller
    start: 'Support Rollers with axial guidance$'
    columns: D? d Bo B+Bi r r1 n no no
    facing: n*1-2 limiting C C0 C2 C02 n n mass
  - name: sealed support rollers
    like: support roller
    start: 'Sealed Support Rollers without axial guidance$'
    columns:
      - D? _:dash _:dash B+Bo r r1 n no@bare:bare no@bare_x:bare
      - D? d B+Bi Bo r r1 n no no
    facing: n? d+Fw@bare,bare_x limiting C C0 C2 C02 n n mass
  - name: sealed support rollers with axial guidance
    like: support roller
    start: 'Sealed Support Rollers with axial guidance$'
    end: 'Rolling Elements$'
    columns: D? d Bo B+Bi r n no no
    facing: n*1-2 limiting C C0 C2 C02 n n mass
