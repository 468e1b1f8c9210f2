//@ rule: string.views.index-type
var bytes = "abc".bytes
System.print(bytes.toList[0..1]) //> [97, 98]
bytes[0..1] //! runtime error: Index must be a number.
