//@ rule: variables.forward.lower-case, variables.lookup.in-method
// In the method the name is a call on this, so the later declaration is allowed.
class Cup {
  static size { "getter" }
  static show { size }
}
var size = "variable"
System.print([Cup.show, size]) //> [getter, variable]
