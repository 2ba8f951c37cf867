sections:
  - {name: introduction, start: '.', ignore: 'addresses, contents, charts, factor tables and worked examples'}
  - {name: English introduction, start: '^Nominal over ', ignore: 'the English copy of the German chapters'}
  - {name: chapter introductions, start: '^62, 63, 64 ', ignore: 'tilt angles and load factors that precede a product table'}
