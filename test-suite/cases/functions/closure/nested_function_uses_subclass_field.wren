//@ rule: classes.field.in-function, classes.field.per-class
class Vessel {
  construct new() { _mark = "vessel" }
  mark { _mark }
}
class Yacht is Vessel {
  construct new() { super() }
  painter { Fn.new { Fn.new { _mark = "yacht" } } }
  ownMark { _mark }
}
var yacht = Yacht.new()
yacht.painter.call().call()
System.print([yacht.mark, yacht.ownMark]) //> [vessel, yacht]
