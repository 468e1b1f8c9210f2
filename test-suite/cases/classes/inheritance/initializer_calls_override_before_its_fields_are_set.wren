//@ rule: classes.inheritance.dynamic-dispatch
class Widget {
  construct new() { System.print(caption) }
}
class Button is Widget {
  construct new() {
    super() //> null
    _caption = "OK"
    super() //> OK
  }
  caption { _caption }
}
Button.new()
