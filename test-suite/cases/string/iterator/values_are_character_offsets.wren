//@ rule: string.iterator.offsets
var text = "aß⚓🐦z"
var offsets = []
var at = null
while (at = text.iterate(at)) offsets.add(at)
System.print(offsets) //> [0, 1, 3, 6, 10]
