//@ rule: system.gc.unobservable
var buoy = Fn.new {
  class Buoy {
    construct new() {}
    colour { "green" }
    static kind { "marker" }
  }
  return Buoy.new()
}.call()
System.gc()
var litter = (1..50).map {|n| Fn.new { "%(n)" } }.toList
System.print([buoy.colour, buoy.type.kind]) //> [green, marker]
