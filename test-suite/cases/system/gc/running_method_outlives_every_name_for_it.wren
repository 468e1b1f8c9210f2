//@ rule: system.gc.unobservable
// Only its own call keeps the class, and with it the method's constants, alive.
var make = Fn.new {
  class Diver {
    construct new() {}
    dive() {
      System.gc()
      var filler = (1..200).map {|n| Fn.new { [n, "%(n)"] } }.toList
      return "surfaced"
    }
  }
  return Diver.new()
}
System.print(make.call().dive()) //> surfaced
