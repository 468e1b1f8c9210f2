//@ rule: system.gc.unobservable, functions.closure.shared
// Each first function is garbage while its variable is still in scope.
var readers = []
for (round in 1..20) {
  var count = round
  Fn.new { count }
  System.gc()
  var other = -1
  var filler = (1..20).map {|n| Fn.new { n + other } }.toList
  readers.add(Fn.new { count })
  count = count * 2
}
System.print(readers.reduce(0) {|sum, reader| sum + reader.call() }) //> 420
