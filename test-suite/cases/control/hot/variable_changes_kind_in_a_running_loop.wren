//@ rule: control.while.repeats, variables.assign.stores
// The loop is entered once, so an optimizer must take over, and give up, in the middle of it.
var run = Fn.new {
  var before = "kept"
  var total = 0
  var step = 1
  var i = 0
  while (i < 30000) {
    i = i + 1
    total = total + step
    if (i == 15000) step = 0.25
    if (i == 29997) {
      total = total.toString
      step = "!"
    }
  }
  return [before, total, i]
}
System.print(run.call()) //> [kept, 18749.25!!!, 30000]
