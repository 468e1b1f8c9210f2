//@ rule: list.store.replaces
var lamps = [0, 0, 0]
for (i in -1..-3) lamps[i] = i
System.print(lamps) //> [-3, -2, -1]
