//@ rule: system.gc.any-moment, classes.local.fresh
// The garbage differs in size, so that collections do not keep coming at the same point of the declaration.
var declare = Fn.new {
  class Buoy {}
  return Buoy
}
System.gc()
var intact = 0
var seed = 1
for (round in 1..2500) {
  List.filled((seed = seed * 75 % 65537) % 200, 0)
  var classes = [declare.call(), declare.call(), declare.call(), declare.call()]
  if (classes.all {|it| it.name == "Buoy" && it.type.name == "Buoy metaclass" }) intact = intact + 1
}
System.print(intact) //> 2500
