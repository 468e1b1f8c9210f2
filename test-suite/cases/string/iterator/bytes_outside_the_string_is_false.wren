//@ rule: string.iterator.byte-offsets
var bytes = "abc".bytes
System.print([bytes.iterate(-1), bytes.iterate(-2), bytes.iterate(3), bytes.iterate(900)])
//> [false, false, false, false]
System.print("".bytes.iterate(null)) //> false
