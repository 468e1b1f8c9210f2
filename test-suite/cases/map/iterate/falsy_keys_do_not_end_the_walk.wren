//@ rule: map.iterate.entries
var steps = 0
for (entry in {null: false, false: null, 0: 0}) steps = steps + 1
System.print(steps) //> 3
