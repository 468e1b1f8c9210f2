//@ rule: classes.inheritance.default-object
class Bare {
  construct new() {}
}
var bare = Bare.new()
System.print([bare.type, !bare, bare == bare, bare is Object]) //> [Bare, false, true, true]
