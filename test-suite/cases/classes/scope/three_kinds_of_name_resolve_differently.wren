//@ rule: classes.scope.local-first, classes.scope.implicit-this, classes.scope.capitalized
var port = "module"
var cargo = "module"
var Flag = "module"
class Ship {
  construct new() {}
  port { "method" }
  cargo { "method" }
  Flag { "method" }
  report(port) { [port, cargo, Flag] }
}
System.print(Ship.new().report("local")) //> [local, method, module]
