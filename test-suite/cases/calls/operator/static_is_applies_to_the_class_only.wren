//@ rule: calls.operator.is-overridable, classes.static.separate
class Ghost {
  construct new() {}
  static is(kind) { "boo" }
}
System.print(Ghost is Class) //> boo
System.print(Ghost.new() is Ghost) //> true
