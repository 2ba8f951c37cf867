unit_equivalents.designation: [text, "the unit's number, in any spelling"]
unit_equivalents.maker: [text, "the maker of the unit in hand"]
