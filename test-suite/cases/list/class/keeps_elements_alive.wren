//@ rule: list.class.elements
// Nothing but the list refers to these objects.
var kept = []
for (i in 0..2) kept.insert(0, ["item %(i)"])
kept[1] = {"made": "late" + "r"}
System.gc()
for (i in 0..200) "filler %(i)"
System.print(kept) //> [[item 2], {made: later}, [item 0]]
