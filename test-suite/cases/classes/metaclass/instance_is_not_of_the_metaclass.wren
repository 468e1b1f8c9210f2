//@ rule: classes.metaclass.own
class Loom {
  construct new() {}
}
var loom = Loom.new()
System.print(loom is Loom.type) //> false
System.print(loom.type.type) //> Loom metaclass
