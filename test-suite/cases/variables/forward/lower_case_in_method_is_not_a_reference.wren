//@ rule: variables.forward.lower-case, classes.scope.implicit-this
// In the method the name is a call on this, so the later declaration is allowed.
class Cup {
  static size { "getter" }
  static show { size }
}
var size = "variable"
System.print([Cup.show, size]) //> [getter, variable]
