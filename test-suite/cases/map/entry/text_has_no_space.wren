//@ rule: map.entry.to-string
System.print({"depth": 12}.join()) //> depth:12
System.print({null: [1, 2]}.join()) //> null:[1, 2]
System.print({"": ""}.join()) //> :
