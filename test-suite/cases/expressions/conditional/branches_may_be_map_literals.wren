//@ rule: expressions.conditional.selects
// The colons of the maps are not mistaken for the conditional's.
for (entry in true ? {"a": 1} : {"b": 2}) System.print(entry) //> a:1
for (entry in null ? {} : {"b": false ? 1 : 2}) System.print(entry) //> b:2
