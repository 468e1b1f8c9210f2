//@ rule: system.gc.unobservable, attributes.runtime.stored
#!port = "Leith"
class Barque {
  #!speed(knots = 12)
  sail() {}
}
System.gc()
var litter = (1..50).map {|n| {n: {"%(n)": [n]}} }.toList
System.print(Barque.attributes.self[null]["port"]) //> [Leith]
System.print(Barque.attributes.methods["sail()"]["speed"]["knots"]) //> [12]
