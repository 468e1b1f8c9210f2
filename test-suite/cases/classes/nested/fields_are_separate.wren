//@ rule: classes.nested.own-context
class Outer {
  construct new() {
    _tag = "outer"
    class Inner {
      construct new() {
        System.print(_tag) //> null
        _tag = "inner"
      }
    }
    Inner.new()
    System.print(_tag) //> outer
  }
}
Outer.new()
