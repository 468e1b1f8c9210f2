//@ rule: string.iterator.offsets
// A negative iterator does not count from the end.
var text = "abc"
System.print([text.iterate(-1), text.iterate(-3), text.iterate(-0)]) //> [false, false, 1]
System.print([text.iterate(2), text.iterate(3), text.iterate(900)]) //> [false, false, false]
System.print("".iterate(0)) //> false
