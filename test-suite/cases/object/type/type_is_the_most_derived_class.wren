//@ rule: object.type.class
class Tool {}
class Awl is Tool {
  construct new() {}
}
System.print([Awl.new().type == Awl, Awl.new().type == Tool]) //> [true, false]
