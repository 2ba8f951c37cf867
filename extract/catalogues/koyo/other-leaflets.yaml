# Bearings for special environments, and leaflets. A leaflet never overrides a catalogue.
defaults: {precedence: -10}

layouts:
  other deep groove:
    bearing_type: deep_groove_ball
    row_count: 1
    tables: 1
  other exsev:
    like: other deep groove
    notation: space_thousands
    precedence: 20
    rating_basis: iso_281  # the hybrid 6205 has 14.0 kN like the other makers' steel one, and stainless 0.85 times that
    closure: shield
    closed_sides: 2
    bore_code: '(?:S[EK]|3NC)6\d(?P<code>\d\d)(?:ZZ|2RS)'
  # The series is printed once, in a cell of its own before the bore code.
  other quiet:
    like: other deep groove
    notation: comma_thousands
    rating_basis: iso_281_x1.25  # the general catalogue's figures
    designation: '6\d{3}'
    # 60 | 00 | 10 | 26 | 8 | 5.70 | 1.95 | 31,000 | 36,000
    columns: no d D B C C0 grease oil

sections:
  - name: 'pinions: tapered'
    publication: B1006E-1 Tapered Roller Bearings for Axle Pinions
    start: '^Recommended Series Bearing Numbers$'
    tables: 1
    bearing_type: tapered_roller
    row_count: 1
    rating_basis: iso_281_x1.25  # recomputed: 1.30 over 11; the first row repeats one of the general catalogue
    designation: 'KE[\dA-Z-]+'
    bore_code: []
    # 1 | 30 | 72 | 20.750 | 19 | 14 | 71.2 | 55.6 | 8.10 | KEST3072CLFT | --- | 18.6 | 0.55 | 1.10 | 0.60 | 0.381
    columns: n d D B Bi Bo C C0 Cu no _ a e Y Y0 mass

  - name: 'EXSEV: stainless'
    publication: B2004E EXSEV and Ceramic Bearings
    like: other exsev
    start: '^ZZ \(Shielded type\) 2RS \(Contact seal type\)'
    construction: stainless
    variants: {rs: {closure: contact_seal}}
    designation: 'SK\d{4}ZZST YS HX'
    patterns: {sealed: 'SK\d{4}2RSST YS HX'}
    # 10 | 22 | 6 | 0.3 | 0.3 | SK6900ZZST YS HX | SK69002RSST YS HX | 2.30 | 1.00 | 14.0 | 34 000 | 21 000
    columns: d? D B r n no@zz no@rs:sealed? C C0 f0 limiting@zz limiting@rs
  - name: 'EXSEV: silver-plated balls'
    like: other exsev
    start: '^\d+ \d+ \d+ [\d.]+ SE\w+MG3'
    construction: stainless
    rating_basis: unknown  # the ratings are the standard bearing's; the permissible load is 3 % of them
    designation: 'SE[\w-]+MG3\w+ YS'
    # 4 | 12 | 4 | 0.2 | SE604ZZSTMG3M6 YS | 0.97 | 0.36 | 12.4 | 30 | 1 000
    columns: d? D B r no C C0 f0 n limiting
  - name: 'EXSEV: hybrid'
    like: other exsev
    start: '^\d+ \d+ \d+ [\d.]+ 3NC\w+ FG '
    construction: ceramic
    designation: '3NC[\w-]+ FG'
    # 4 | 12 | 4 | 0.2 | 3NC604ZZM5 FG | 0.97 | 0.30 | 12.4 | 63 000 | 75 000
    columns: d? D B r no C C0 f0 grease oil
  - name: 'EXSEV: thin section'
    start: '^(?:[\d.]+ ){4}3NCK'
    tables: 1
    bearing_type: angular_contact_ball
    row_count: 1
    contact_angle_deg: 30
    construction: [ceramic, stainless, full_complement, thin_section, inch]
    rating_basis: unknown
    precedence: 20
    designation: '3NCK[A-Z]A\d{3}VST-1'
    bore_code: []
    # 25.4 34.925 4.762 0.4 | 3NCKTA010VST-1 | 2.05 | 1.20
    columns: d D B r no C C0

  - name: 'quiet: series 60'
    publication: Quiet Motor Bearings leaflet
    like: other quiet
    start: '^60 \d\d \d'
    rewrite: {'^(?:60\t|\t*)(?=\d\d\t)': '60'}
  - {name: 'quiet: series 62', like: other quiet, start: '^62 \d\d \d', rewrite: {'^(?:62\t|\t*)(?=\d\d\t)': '62'}}
  - {name: 'quiet: series 63', like: other quiet, start: '^63 \d\d \d', rewrite: {'^(?:63\t|\t*)(?=\d\d\t)': '63'}}
  - {name: 'quiet: series 69', like: other quiet, start: '^69 \d\d \d', rewrite: {'^(?:69\t|\t*)(?=\d\d\t)': '69'}}

  - name: 'slim: deep groove'
    publication: Slim Bearing leaflet
    like: other deep groove
    start: '^Bearing No\. Slim bearing dimensions'
    closure: shield
    closed_sides: 2
    rating_basis: iso_281_x1.25  # the general catalogue's figures for the bearings of standard width
    designation: 'JS\d{4}ZZW'
    # JS6005ZZW | 25 | 47 | 10 | -2 | 12.6 | 5.85
    columns: no d D B n C C0

  - name: 'EV motors: deep groove'
    publication: EV Motor Bearing leaflet
    like: other deep groove
    start: '^Bearing lineup for high-speed EV$'
    notation: comma_thousands
    rating_basis: iso_281  # 0.8 times the general catalogue's figures
    designation: '6\d{3}'
    # 6007 | 35 | 62 | 14 | 15.9 | 10.3 | 30,000
    columns: no d D B C C0 limiting

corrections:
  - section: 'EXSEV: silver-plated balls'
    row: {bore_mm: 10}
    field: designation
    printed: SE600ZZSTMG3C4 YS
    right: SE6000ZZSTMG3C4 YS
    evidence: &zero A zero of the bore code is lost; the size and ratings are those of the four-digit number.
  - section: 'EXSEV: silver-plated balls'
    row: {bore_mm: 10}
    field: designation
    printed: SE620ZZSTMG3C4 YS
    right: SE6200ZZSTMG3C4 YS
    evidence: *zero
  - section: 'EXSEV: hybrid'
    row: {bore_mm: 10}
    field: designation
    printed: 3NC600ZZC3 FG
    right: 3NC6000ZZC3 FG
    evidence: *zero
