//@ rule: map.entry.to-string
for (entry in {"depth": 12}) System.print(entry) //> depth:12
for (entry in {null: [1, 2]}) System.print(entry) //> null:[1, 2]
for (entry in {"": ""}) System.print(entry) //> :
