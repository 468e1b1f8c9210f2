//@ rule: classes.nested.outer-context
class Parent {
  greet { "hello" }
  static child {
    class Child is this {
      construct new() {}
    }
    return Child.new()
  }
}
System.print(Parent.child.greet) //> hello
