//@ rule: functions.closure.outlives-scope
// The captures go middle, last, first, then between the others.
var readers = []
Fn.new {
  var a = "a"
  var b = "b"
  var c = "c"
  var d = "d"
  readers.add { b }
  readers.add { d }
  readers.add { a }
  readers.add { c }
}.call()
for (read in readers) System.print(read.call())
//> b
//> d
//> a
//> c
