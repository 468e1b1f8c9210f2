//@ rule: object.equality.value-types
var span = 2..5
System.print([span == (2..5), span == (1..5), span == (2..6), span == (2...5)])
//> [true, false, false, false]
