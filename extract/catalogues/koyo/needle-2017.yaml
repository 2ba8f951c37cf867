# B2020E-1, the needle catalogue of 2017, and its addenda. The layouts are in the other needle files.
defaults: {precedence: 10}

sections:
  - name: 'needle 2017: engineering'
    publication: B2020E-1 Needle Roller Bearings
    start: '^Bearing Size Chart$'
    ignore: selection charts, life factors, lubricants, chamfer limits and seat specifications
  - {name: 'needle 2017: cages', like: needle cages}
  - {name: 'needle 2017: cages, house series', like: 'needle cages, house series'}
  - name: 'needle 2017: connecting rod design'
    start: '^RADIAL NEEDLE ROLLER AND CAGE ASSEMBLIES FOR CONNECTING ROD'
    ignore: pin sizes and matching schemes for engine builders
  - {name: 'needle 2017: connecting rod cages', like: needle connecting rod cages}
  - name: 'needle 2017: inch cage design'
    start: '^RADIAL NEEDLE ROLLER AND CAGE ASSEMBLIES$'
    ignore: raceway specifications
  - {name: 'needle 2017: cages, inch', like: 'needle cages, inch'}
  - name: 'needle 2017: cup design'
    start: '^DRAWN CUP NEEDLE ROLLER BEARINGS$'
    ignore: gauge sizes and seat specifications
  - {name: 'needle 2017: cups', like: needle cups}
  - {name: 'needle 2017: cups, house series', like: 'needle cups, house series'}
  - {name: 'needle 2017: sealed cups', like: needle sealed cups}
  - name: 'needle 2017: inner rings for cups'
    start: '^INNER RINGS$'
    ignore: inner rings are not bearings
  - {name: 'needle 2017: full cups, DL', like: 'needle full cups, DL'}
  - {name: 'needle 2017: full cups', like: needle full cups}
  - name: 'needle 2017: inner rings and inch cup design'
    start: '^INNER RINGS FOR FULL COMPLEMENT'
    ignore: inner rings, gauge sizes and seat specifications
  - {name: 'needle 2017: full cups, inch', like: 'needle full cups, inch'}
  - {name: 'needle 2017: full cups, Y', like: 'needle full cups, Y'}
  - name: 'needle 2017: extra-precision cups'
    start: '^EXTRA-PRECISION BEARINGS$'
    ignore: gauge and seat sizes by bore, with no width or rating
  - {name: 'needle 2017: cups, inch', like: 'needle cups, inch'}
  - {name: 'needle 2017: cups, BT', like: 'needle cups, BT'}
  - {name: 'needle 2017: sealed cups, inch', like: 'needle sealed cups, inch'}
  - name: 'needle 2017: inner rings for inch cups'
    start: '^INNER RINGS FOR INCH SERIES$'
    ignore: inner rings are not bearings
  - name: 'needle 2017: clutches'
    start: '^DRAWN CUP ROLLER CLUTCHES$'
    ignore: one-way clutches are rated by torque and are not bearings
  - name: 'needle 2017: machined design'
    start: '^HEAVY-DUTY NEEDLE ROLLER BEARINGS$'
    ignore: limits under the rollers, seat and shoulder sizes
  - {name: 'needle 2017: machined', like: needle machined}
  - {name: 'needle 2017: machined, no inner ring', like: 'needle machined, no inner ring'}
  - {name: 'needle 2017: sealed machined', like: needle sealed machined}
  - {name: 'needle 2017: ribless', like: needle ribless}
  - {name: 'needle 2017: full machined', like: needle full machined}
  - name: 'needle 2017: inch machined design'
    start: '^INCH SERIES$'
    ignore: limits of inch rings by size
  - {name: 'needle 2017: machined, inch', like: 'needle machined, inch'}
  - {name: 'needle 2017: sealed machined, inch', like: 'needle sealed machined, inch'}
  - name: 'needle 2017: inch inner rings'
    start: '^INNER RINGS$'
    ignore: inner rings are not bearings
  - name: 'needle 2017: track roller design'
    start: '^STUD-TYPE METRIC SERIES$'
    ignore: limits, eccentric bushings, load factors and grease fittings
  - {name: 'needle 2017: stud rollers', like: needle stud rollers}
  - {name: 'needle 2017: stud rollers, small GC', like: 'needle stud rollers, small GC'}
  - {name: 'needle 2017: stud rollers, GC', like: 'needle stud rollers, GC'}
  - {name: 'needle 2017: stud rollers, GCU and eccentric', like: 'needle stud rollers, GCU and eccentric'}
  - {name: 'needle 2017: yoke rollers, STO', like: 'needle yoke rollers, STO'}
  - {name: 'needle 2017: yoke rollers, NA22', like: 'needle yoke rollers, NA22'}
  - {name: 'needle 2017: yoke rollers, NATR', like: 'needle yoke rollers, NATR'}
  - {name: 'needle 2017: yoke rollers, NUTR', like: 'needle yoke rollers, NUTR'}
  - {name: 'needle 2017: yoke rollers, FP', like: 'needle yoke rollers, FP'}
  - {name: 'needle 2017: yoke rollers, FG', like: 'needle yoke rollers, FG'}
  - {name: 'needle 2017: yoke rollers, light FGU', like: 'needle yoke rollers, light FGU'}
  - {name: 'needle 2017: yoke rollers, heavy FGU', like: 'needle yoke rollers, heavy FGU'}
  - {name: 'needle 2017: yoke rollers, RNA', like: 'needle yoke rollers, RNA'}
  - name: 'needle 2017: thrust design'
    start: '^THRUST BEARINGS, ASSEMBLIES, WASHERS$'
    ignore: limits of cages and washers, and seat specifications
  - {name: 'needle 2017: thrust cages', like: needle thrust cages}
  - {name: 'needle 2017: thrust washers', like: needle thrust washers}
  - {name: 'needle 2017: thrust cages, TP', like: 'needle thrust cages, TP'}
  - {name: 'needle 2017: thrust units', like: needle thrust units}
  - {name: 'needle 2017: thrust units, AX', like: 'needle thrust units, AX'}
  - name: 'needle 2017: roller thrust design'
    start: '^CYLINDRICAL ROLLER THRUST BEARINGS AND THEIR'
    ignore: limits of cages and loose washers, and seat specifications
  - {name: 'needle 2017: roller thrust cages', like: needle roller thrust cages}
  - {name: 'needle 2017: thrust bearings, AXZ and ARZ', like: 'needle thrust bearings, AXZ and ARZ'}
  - {name: 'needle 2017: roller thrust units', like: needle roller thrust units}
  - name: 'needle 2017: inch thrust design'
    start: '^THRUST ASSEMBLIES AND THRUST BEARINGS - INCH'
    ignore: limits of cages and washers, and gauge sizes
  - {name: 'needle 2017: thrust cages, inch', like: 'needle thrust cages, inch'}
  - {name: 'needle 2017: roller thrust cages, inch', like: 'needle roller thrust cages, inch'}
  - {name: 'needle 2017: roller thrust bearings, inch', like: 'needle roller thrust bearings, inch'}
  - name: 'needle 2017: combined design'
    start: '^COMBINED NEEDLE ROLLER BEARINGS$'
    ignore: seat specifications and limits of the thrust part
  - {name: 'needle 2017: combined', like: needle combined}
  - {name: 'needle 2017: combined, RAX', like: 'needle combined, RAX'}
  - {name: 'needle 2017: combined cups', like: needle combined cups}
  - name: 'needle 2017: accessories'
    start: '^NEEDLE ROLLERS, ACCESSORIES'
    ignore: loose rollers, inner rings and end washers are not bearings
  - name: 'needle 2017: appendix'
    start: '^C SUPPLEMENTARY TABLES, INDEX$'
    ignore: unit conversions, hardness tables and the index

  - {name: 'needle 2017: erratum', publication: B2020E-1 addenda, like: needle erratum}
  - name: 'needle 2017: inner rings beside the erratum'
    start: '^INNER RINGS FOR FULL COMPLEMENT'
    ignore: inner rings are not bearings
