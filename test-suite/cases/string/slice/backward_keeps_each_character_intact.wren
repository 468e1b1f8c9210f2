//@ rule: string.slice.backward, string.slice.whole-characters
var mixed = "aß⚓🐦"
var reversed = mixed[-1..0]
System.print(reversed) //> 🐦⚓ßa
System.print(reversed[-1..0] == mixed) //> true
