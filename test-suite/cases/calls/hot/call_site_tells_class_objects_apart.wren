//@ rule: classes.metaclass.own, classes.constructor.creates-instance
// The receivers are all classes, but each has its own constructor, fields and static methods.
class Punt {
  construct new(crew) { _crew = crew }
  static kind { "punt" }
  toString { "%(_crew) poles" }
}
class Gig {
  construct new(crew) {
    _oars = crew * 2
    _crew = crew
  }
  static kind { "gig" }
  toString { "%(_crew) row %(_oars)" }
}
var launch = Fn.new {|boat| [boat.kind, boat.new(3)] }
for (i in 1..20000) launch.call(Punt)
System.print([launch.call(Gig), launch.call(Punt)]) //> [[gig, 3 row 6], [punt, 3 poles]]
