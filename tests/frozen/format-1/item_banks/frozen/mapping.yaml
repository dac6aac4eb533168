columns: {first: r1}
missing: ["99"]
