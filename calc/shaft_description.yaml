description: [{type: JSON, accepts: ""}, "the shaft as JSON text or a struct, with the keys of shaft_key"]
