# Insert bearings, cam rollers and support rollers.
layouts:
  # The ratings are headed N, but are kN.
  insert:
    bearing_type: insert_ball
    row_count: 1
    designation: '(?:SB|SA|UC|UEL|UK) [23X]\d\d'
    bore_code: '[A-Z]+ ?[23X](?P<code>\d\d)'
    # 12 | 40 | 22 | 12 | 6 | 16 | 4 | M5X0,8 | SB 201 | 9,6 | 4,6 | 0,10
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
    # 32 | 10 | 14 | 400 | 0,6 | 305700.2Z | 305800.2Z
    columns: D? d B n r no no
    # 13000 | 7,8 | 4,5 | 7,4 | 4,1 | 9 | 12,9 | 0,062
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
    # 12 | 40 | 28,5 | 19 | 12 | 6 | 22,5 | 4,8 | M6X1 | 28,6 | 13,5 | SA 201 | 9,6 | 4,6 | 0,14
    columns: d D B Bi Bo ... no C C0 mass
  - name: inserts with eccentric collar, wide
    like: insert
    start: 'ball bearings eccentric locking collar type$'
    # 12 | 47 | 43,5 | 16 | 17 | 34 | 4,8 | 33,3 | 13,5 | 3,5 | M6X1 | UEL 201 | 12,8 | 6,65 | 0,27
    columns: d D B Bo n Bi ... no C C0 mass
  - name: inserts for adapter sleeves
    like: insert
    start: 'ball bearings adapter type$'
    bore_form: tapered
    # 20 | 52 | 21 | 17 | 4,2 | UK 205 | 14 | 7,85 | 0,15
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
    # 12 | 40 | 27,4 | 11,5 | 0,6 | 14 | M5 x 0,5 | 4 | 7350 | 4750 | SSUC201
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
      # 16 | - | 7,8 | - | 0,3 | 500 | RSTO 5 TN | RSTO 5 X.TN
      - D? _:dash B+Bo _:dash r n no@bare:bare no@bare_x:bare
      # 17 | 15,8 | 16 | 0,3 | 500 | STO 17 | STO 17
      - D? d Bo B+Bi r n no no
    # 7 | 10 | 24000 | 2,65 | 2,5 | 2,36 | 2,5 | 2,9 | 3 | 0,01
    facing: d+Fw@bare,bare_x Ew limiting C C0 C2 C02 n n mass
  - name: support rollers with axial guidance
    like: support roller
    start: 'Support Rollers with axial guidance$'
    # 16 | 5 | 11 | 12 | 0,1 | - | 500 | NATR 5 | NATR 5X
    columns: D? d Bo B+Bi r r1 n no no
    # 16 | 12 | 22000 | 3,7 | 3,9 | 3,1 | 3,2 | 2,9 | 4,1 | 0,02
    facing: n*1-2 limiting C C0 C2 C02 n n mass
  - name: sealed support rollers
    like: support roller
    start: 'Sealed Support Rollers without axial guidance$'
    columns:
      # 19 | - | - | 11,8 | 0,3 | - | 500 | RNA 22/6.2RS | RNA 22/6.2RS.X
      - D? _:dash _:dash B+Bo r r1 n no@bare:bare no@bare_x:bare
      # 6 | 12 | 11,8 | 0,3 | 0,3 | 500 | NA 22/6.2RS | NA 22/6.2RS.X
      - D? d B+Bi Bo r r1 n no no
    # 19 | 10 | 16000 | 4,5 | 4,1 | 3,5 | 3 | 1,9 | 2,8 | 0,01
    facing: n? d+Fw@bare,bare_x limiting C C0 C2 C02 n n mass
  - name: sealed support rollers with axial guidance
    like: support roller
    start: 'Sealed Support Rollers with axial guidance$'
    end: 'Rolling Elements$'
    # 16 | 5 | 11 | 12 | 0,1 | 500 | NATR 5 PP | NATR 5 PPX
    columns: D? d Bo B+Bi r n no no
    # 16 | 12 | 20000 | 3,7 | 3,9 | 3,1 | 3,2 | 2,9 | 4,2 | 0,01
    facing: n*1-2 limiting C C0 C2 C02 n n mass
