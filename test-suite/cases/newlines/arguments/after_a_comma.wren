//@ rule: newlines.arguments.skipped
var slots = List.filled(2,

  // the filler
  "-")
System.print(slots) //> [-, -]
