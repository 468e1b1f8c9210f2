//@ rule: classes.scope.implicit-this
var depth = "variable"
class Pond {
  static depth { "method" }
}
System.print(Fn.new { depth }.call()) //> variable
