//@ rule: control.return.bare
class Switch {
  construct new() {}
  off() {
    return
  }
}
System.print(Switch.new().off()) //> null
