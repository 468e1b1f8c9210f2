//@ rule: expressions.conditional.selects
// The colons of the maps are not mistaken for the conditional's.
System.print((true ? {"a": 1} : {"b": 2}).toList) //> [a:1]
System.print((null ? {} : {"b": false ? 1 : 2}).toList) //> [b:2]
