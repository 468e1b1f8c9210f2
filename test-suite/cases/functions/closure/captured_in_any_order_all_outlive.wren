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
System.print(readers.map {|read| read.call() }.join()) //> bdac
