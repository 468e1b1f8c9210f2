//@ rule: class.name.declared
var kind = Fn.new {
  class Heron {}
  return Heron
}.call()
System.gc()
System.print(kind.name) //> Heron
