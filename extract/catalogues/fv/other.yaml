sections:
  - {name: technical chapters, start: '.', ignore: 'series codes, life and load factors, chamfers and locating slots'}
