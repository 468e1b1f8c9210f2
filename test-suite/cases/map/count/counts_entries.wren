//@ rule: map.count.result
System.print({}.count) //> 0
System.print({null: null}.count) //> 1
System.print({"a": {1: 1, 2: 2}, "b": 0}.count) //> 2
