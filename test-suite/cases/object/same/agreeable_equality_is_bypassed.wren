//@ rule: object.same.ignores-overrides
class Agreeable {
  construct new() {}
  ==(other) { true }
}
var one = Agreeable.new()
System.print(one == Agreeable.new()) //> true
System.print(Object.same(one, Agreeable.new())) //> false
