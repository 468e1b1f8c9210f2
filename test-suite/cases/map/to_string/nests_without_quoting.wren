//@ rule: map.to-string.format
System.print({"a: b": {"": [{}, "}"]}}) //> {a: b: {: [{}, }]}}
