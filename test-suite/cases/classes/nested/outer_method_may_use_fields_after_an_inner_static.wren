//@ rule: classes.nested.outer-context
class Outer {
  construct new() {
    class Inner {
      static size { 3 }
    }
    _size = Inner.size
  }
  size { _size }
}
System.print(Outer.new().size) //> 3
