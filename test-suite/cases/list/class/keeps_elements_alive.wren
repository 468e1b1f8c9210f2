//@ rule: list.class.elements
// Nothing but the list refers to these objects.
var kept = []
for (i in 0..2) kept.insert(0, ["item %(i)"])
kept[1] = {"made": "late" + "r"}
System.gc()
for (i in 0..200) "filler %(i)"
System.print([kept[0], kept[1]["made"], kept[2]]) //> [[item 2], later, [item 0]]
