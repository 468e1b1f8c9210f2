//@ rule: modules.scope.home
// The variables of the two modules have the same names and places. Calls, callbacks and fibers cross between them.
var First = "main-1"
var Second = "main-2"
import "./engine" for Engine
class Turbo is Engine {
  construct new() {
    super()
    _boost = First
  }
  fuel { super.fuel + _boost }
}
var ticker = Engine.ticker
var step = Fn.new { [Engine.run { Second }, First, ticker.call(), Second, Turbo.new().fuel] }
var last = null
for (i in 1..10000) last = step.call()
System.print(last) //> [main-2/engine-2, main-1, engine-1, main-2, engine-1engine-2main-1]
