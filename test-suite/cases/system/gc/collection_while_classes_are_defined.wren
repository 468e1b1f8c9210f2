//@ rule: system.gc.any-moment, classes.local.fresh
// Asking once brings the next collections forward, and nearly all that is allocated afterwards is classes.
System.gc()
var intact = 0
for (round in 1..1500) {
  class Buoy {
    construct new(mark) { _mark = mark }
    static kind { "buoy" }
    mark { _mark }
  }
  if (Buoy.new(round).mark == round && Buoy.kind == "buoy" && Buoy.type.name == "Buoy metaclass") intact = intact + 1
}
System.print(intact) //> 1500
