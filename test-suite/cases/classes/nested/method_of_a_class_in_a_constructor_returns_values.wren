//@ rule: classes.nested.own-context, classes.constructor.no-return-value
class Outer {
  construct new() {
    class Inner {
      static answer {
        return 42
      }
    }
    System.print(Inner.answer) //> 42
  }
}
Outer.new()
