//@ rule: expressions.associativity.logical
var seen = []
var note = Fn.new {|value| seen.add(value) }
System.print(note.call(1) && note.call(null) && note.call(false) && note.call(4)) //> null
System.print(seen) //> [1, null]
System.print(1 && 2 && 3 && 4) //> 4
