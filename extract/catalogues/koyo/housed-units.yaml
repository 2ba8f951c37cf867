# B2007E. Numbers and sizes have slid against each other in most tables, and some pages are missing from the text.
sections:
  - name: 'inserts: housed units'
    publication: B2007E Insert Bearing Units
    table: scattered_units
    start: ['^H2300X \(d', '^Pillow block type$']
    end: '^Insert bearings for units$'
    suffix: '|E|X?S6'  # the others name a unit with covers
    insert_suffix: 'X?S6'
    series:
      # 12 1/2 | 1 3/16 30.2 | 5 127 | 1 1/2 38 | 3 3/4 95 | 1/2 13 | 23/32 18 | 5/8 16 | 2 3/8 60 | 1 13/32 36
      #   | 1.220 31 | 0.500 12.7 | 3/8 M10 | UCP201 | P203 | UC201
      UCP: &pillow {housing: pillow_block, housing_letters: P, insert: UC, sizes: centre_height_mm _ _ bolt_spacing_mm _ _ _ _ _ B _}
      NAP: {<<: *pillow, insert: NA}
      NAPK: {<<: *pillow, housing_letters: PK, insert: NA}
      UCPH: {<<: *pillow, housing_letters: PH}
      UKP: {housing: pillow_block, housing_letters: P, insert: UK}
      UKIP: {housing: pillow_block, housing_letters: IP, insert: UK}
      UCSP: {<<: *pillow, housing_letters: SP, material: stainless_steel, mass_after: 3}
      # 15 5/8 | 30.2 | 114 | 25 | 87 | 11 | 16 | 12 | 57 | 35 | 6 | 22 | 28.5 | M10 | BLP201-8 | SB201-8 | ALP201-8
      BLP: {housing: pillow_block, housing_letters: LP, insert: SB, sizes: centre_height_mm _ _ bolt_spacing_mm _ _ _ _ _ _ B _}
      ALP: {housing: pillow_block, housing_letters: LP, insert: SA}
      # 10 | 45/64 18 | 2 5/8 67 | 5/8 16 | 2 3/32 53 | 9/32 7 | 1/4 6 | 1 3/8 35 | 23/32 18 | 0.591 15 | 0.197 5 | 1/4 M6 | UP000
      UP: &compact {housing: pillow_block, housing_letters: P, insert: SU, material: light_alloy, sizes: centre_height_mm _ _ bolt_spacing_mm _ _ _ _ B _}
      USP: {<<: *compact, housing_letters: SP, material: stainless_steel}
      # 12 | 30.2 | 76 | 30 | 52 | M10x1.5 | 10 | 57 | 13 | 22 | 27.4 | 11.5 | UCSPA201XS6 | SPA203 | UC201XS6 | 0.43
      UCSPA: {<<: *pillow, housing: tapped_base_pillow_block, housing_letters: SPA, material: stainless_steel, mass_after: 3}
      UCPA: {housing: tapped_base_pillow_block, housing_letters: PA, insert: UC, sizes: centre_height_mm _ _ bolt_spacing_mm _ _ _ _ B _}
      # 15 5/8 | 22.2 | 86 | 25 | 68 | 9.5 | 3.2 | 43.8 | 6 | 22 | 28.5 | M8 | SBPP202 SBPP202-10
      SBPP: {housing: pillow_block, housing_letters: PP, insert: SB, material: pressed_steel, sizes: centre_height_mm _ _ bolt_spacing_mm _ _ _ _ B _}
      SAPP: {housing: pillow_block, housing_letters: PP, insert: SA, material: pressed_steel}

      # 20 | 86 | 26 | 64 | 12 | 10 | 15 | 33.3 | 31 | 12.7 | M10 | UCSF204S6 | SF204 | UC204S6 | 0.53
      UCF: &square {housing: square_flange, housing_letters: F, insert: UC, sizes: _ _ bolt_spacing_mm _ _ _ _ B _}
      UCSF: {<<: *square, housing_letters: SF, material: stainless_steel, mass_after: 3}
      NANF: {<<: *square, housing_letters: NF, insert: NA}
      # | 110 | 80 | 80 | 16 | 13 | 9 | 7 | 22 | 32 | 38 | 15 | M14 | UCFS305-16
      UCFS: {housing: square_flange, housing_letters: FS, insert: UC, sizes: _ _ bolt_spacing_mm _ _ _ _ _ _ B _}
      UKFS: {housing: square_flange, housing_letters: FS, insert: UK}

      # 12 | 98 | 52 | 24 | 76.5 | 12 | 10 | 14 | 29.9 | 27.4 | 11.5 | M10 | UCSFL201XS6 | SFL203 | UC201XS6 | 0.33
      UCFL: &oval {housing: oval_flange, housing_letters: FL, insert: UC, sizes: _ _ _ bolt_spacing_mm _ _ _ _ B _}
      NANFL: {<<: *oval, housing_letters: NFL, insert: NA}
      UCSFL: {<<: *oval, housing_letters: SFL, material: stainless_steel, mass_after: 3}
      UFL: {<<: *oval, insert: SU, material: light_alloy}
      USFL: {<<: *oval, housing_letters: SFL, insert: SU, material: stainless_steel, mass_after: 3}
      UKFL: {housing: oval_flange, housing_letters: FL, insert: UK}
      # | 81 | 52 | 18 | 63.5 | 8 | 9.5 | 9.5 | 6 | 25.5 | 22 | 32 | 28.5 | M6
      BLF: {housing: oval_flange, housing_letters: LF, insert: SB, sizes: _ _ _ bolt_spacing_mm _ _ _ _ _ B _ _}
      ALF: {housing: oval_flange, housing_letters: LF, insert: SA}
      # 15 | 5/8 | 81 | 59 | 14 | 4 | 63.5 | 7.1 | 49 | 6 | 22 | 28.5 | M6 | SBPFL201-8
      SBPFL: {housing: oval_flange, housing_letters: PFL, insert: SB, material: pressed_steel, sizes: _ _ _ _ bolt_spacing_mm _ _ _ B _}
      SAPFL: {housing: oval_flange, housing_letters: PFL, insert: SA, material: pressed_steel}
      UCFB: {housing: bracket_flange, housing_letters: FB, insert: UC}

      # 20 | 100 | 62 | 78 | 55.1 | 12 | 21 | 10 | 10 | 5 | 28.3 | 31 | 12.7 | M10 | UCSFC204S6 | SFC204 | UC204S6 | 0.54
      UCSFC: {housing: round_flange, housing_letters: SFC, insert: UC, material: stainless_steel, mass_after: 3,
              sizes: _ _ bolt_circle_mm bolt_spacing_mm _ _ _ _ _ _ B _}
      # | 111 | 76.2 | 92 | 65 | 9.5 | 24 | 10 | 6 | 32.2 | 38.1 | 15.9 | M8
      UCFC: {housing: round_flange, housing_letters: FC, insert: UC, sizes: _ _ bolt_circle_mm bolt_spacing_mm _ _ _ _ _ B _}
      UKFC: {housing: round_flange, housing_letters: FC, insert: UK}
      # 15 5/8 | 81 | 14 | 4 | 63.5 | 7.1 | 49 | 6 | 22 | 28.5 | M6 | SBPF202 SBPF202-10
      SBPF: {housing: round_flange, housing_letters: PF, insert: SB, material: pressed_steel, sizes: _ _ _ bolt_circle_mm _ _ _ B _}
      SAPF: {housing: round_flange, housing_letters: PF, insert: SA, material: pressed_steel}
      # 12 | 81 | 14 | 4 | 63.5 | 7.1 | 28 | 49 | 6 | 22 | M6 | SBPFT201 | PFT203 | SB201
      SBPFT: {housing: triangular_flange, housing_letters: PFT, insert: SB, material: pressed_steel, sizes: _ _ _ bolt_circle_mm _ _ _ _ B}

      # 20 | 32 | 12 | 23 | 89 | 76 | 46 | 89 | 59 | 9 | 44 | 19 | 18 | 32 | 31 | 12.7 | UCST204S6 | ST204 | UC204S6
      UCT: &take-up {housing: take_up, housing_letters: T, insert: UC, sizes: _ _ _ _ guide_spacing_mm _ _ _ _ _ _ _ _ B _}
      UCST: {<<: *take-up, housing_letters: ST, material: stainless_steel, mass_after: 7}
      UKT: {housing: take_up, housing_letters: T, insert: UK}
      UCTH: {housing: take_up_frame, insert: UC}
      UCTU: {housing: take_up_frame, insert: UC}
      SBPTH: {housing: take_up_frame, insert: SB, material: pressed_steel}
      SBNPTH: {housing: take_up_frame, insert: SB, material: pressed_steel}

      # 95 - | 9.449 240 | 2 53/64 72 | 0.16 4 | 4.055 103 | 1.614 41 | UCC319 | C319 | UC319
      UCC: {housing: cartridge, housing_letters: C, insert: UC, sizes: outside_diameter_mm _ _ B _}
      UKC: {housing: cartridge, housing_letters: C, insert: UK}
      UCHA: {housing: hanger, housing_letters: HA, insert: UC}
