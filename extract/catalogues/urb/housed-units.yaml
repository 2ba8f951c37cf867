sections:
  - name: pillow block units
    table: housed_unit
    start: 'Standard duty pillow blocks pressed steel housing set screws type$'
    values: {housing: pillow_block, material: cast_iron}
    by_designation: {'^S[AB]PP': {material: pressed_steel}, '^U[CK]PA': {housing: tapped_base_pillow_block}}
    # 20 | 33,3 | 127 | 96 | 35 | 13 | 16 | 14 | 65 | 25 | 7,0 | M10 | SBP204 | SB204 | P204 | 0,62
    columns: shaft_mm centre_height_mm _ bolt_spacing_mm ... bolt_size? designation insert_designation housing_designation mass_kg
  - name: square flange units
    table: housed_unit
    start: 'Standard duty flanged units cast housing set screws type$'
    values: {housing: square_flange, material: cast_iron}
    repairs:
      - printed: '\tUEL(2\d\d)(?=\tUEL\1\tF)'
        right: '\tUELF\1'
        evidence: &named the column repeats the insert's number; every other unit is named for its insert and its housing.
    # 20 | 86 | 64 | 15 | 12 | 25,5 | 12 | 33,0 | 25 | 7,0 | M10 | SBF204 | SB204 | F204 | 0,49
    columns: &flange shaft_mm _ bolt_spacing_mm ... bolt_size? designation insert_designation housing_designation mass_kg
  - name: oval flange units
    table: housed_unit
    start: 'two bolts flanged units pressed steel housing set screws type$'
    values: {housing: oval_flange, material: cast_iron}
    by_designation:
      '^S[AB]PFL': {material: pressed_steel}
      '^UCFA': {housing: adjustable_flange}
      '^UCFB': {housing: bracket_flange}
    columns: *flange
  - name: round flange units
    table: housed_unit
    start: 'flanged cartridge units pressed steel housing set screws type$'
    values: {housing: round_flange, material: cast_iron}
    by_designation: {'^S[AB]PF': {material: pressed_steel}}
    patterns: {designation: '(?:S[AB]|U[CK]|UEL)(?:PF|FC) ?\d+'}
    repairs:
      - printed: 'SBPF 203\tSB (20[12])\tPF \1'
        right: 'SBPF \1\tSB \1\tPF 203'
        evidence: the sizes of unit and housing are swapped; a unit has the size of its insert, and three share one housing.
    columns:
      # 12 | 81 | 63,5 | 2 | 7,1 | 7 | 28,5 | 6 | M6 | SAPF 201 | SA 201 | PF 201 | 0,27
      - shaft_mm _ bolt_circle_mm _*5 bolt_size designation insert_designation housing_designation mass_kg
      # 12 | 100 | 78 | 55,1 | 10 | 12 | 5 | 6 | 20,5 | 62 | 28,3 | 31 | 12,7 | M10 | UCFC 201 | UC 201 | FC 201 | 0,73
      - shaft_mm _ bolt_circle_mm bolt_spacing_mm _*8-9 bolt_size designation insert_designation housing_designation mass_kg
      # 20 | 100 | 78 | 55,1 | 10 | 12 | 5 | 6 | 20,5 | 62 | 28 | 25 | 7 | M10 | SB 204 | SBFC 204 | FC 204 | 0,65
      - shaft_mm _ bolt_circle_mm bolt_spacing_mm _*9 bolt_size insert_designation designation housing_designation mass_kg
  - name: hanger units
    table: housed_unit
    start: 'hanger units set screws type$'
    values: {housing: hanger, material: cast_iron}
    # 12 | 64 | 96 | 0 | 22 | 64 | RP 3/4 | 40 | 19 | 31 | 12,7 | UCHA 201 | UC 201 | HA 201 | 0,66
    columns: shaft_mm _*4 centre_height_mm _*5 designation insert_designation housing_designation mass_kg
  - name: cartridge units
    table: housed_unit
    start: 'cylindrical cartridge units set screws type$'
    values: {housing: cartridge, material: cast_iron}
    # 12 | 72 | 20 | 2 | 31 | 12,7 | UCC 201 | UC 201 | C 204 | 0,53
    columns: shaft_mm outside_diameter_mm _*3-4 designation insert_designation housing_designation mass_kg
  - name: take-up units
    table: housed_unit
    start: 'take-up units cast housing set screws type$'
    values: {housing: take_up, material: cast_iron}
    repairs: [{printed: '\tUEL ?(2\d\d)(?=\tUEL ?\1\tT)', right: '\tUELT \1', evidence: *named}]
    # 20 | 16 | 10 | 51 | 32 | 19 | 51 | 13,5 | 76 | 89 | 94 | 32 | 21 | 61 | 31 | 12,7 | UCST 204 | UC 204 | ST 204 | 0,73
    columns: shaft_mm _*7 guide_spacing_mm _*6-7 designation insert_designation housing_designation mass_kg
