//@ rule: system.gc.any-moment, meta.compile.function
// Asking once brings the next collections forward, and nearly all that is allocated afterwards is the compiler's.
import "meta" for Meta
var source = """
  {
    #!rig(masts = 2, kind = "ketch")
    class Boat {
      #!since = 1890
      construct new() {
        _hull = "oak"
        _deck = "teak"
      }
      #!pure
      wood { Fn.new { "%(_hull) and " + _deck }.call() }
      #!unit = "feet"
      length { "sixty" }
    }
    var kept = Boat.attributes
    return [Boat.new().wood, kept.self["rig"]["kind"], kept.methods["length"][null]].toString
  }
"""
System.gc()
var results = {}
for (round in 1..400) {
  var ballast = List.filled(round * 7 % 500, 0)
  results[Meta.compile(source).call()] = true
}
System.print(results.keys.toList) //> [[oak and teak, [ketch], {unit: [feet]}]]
