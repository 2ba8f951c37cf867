sections:
  - {name: technical chapters, start: '.', ignore: 'life and load factors, and the finish and form of seats'}
