claims: [{name: c, says: K4 has six edges., experiment: e, where: {n: 4}, value: edges, expected: 6}]
