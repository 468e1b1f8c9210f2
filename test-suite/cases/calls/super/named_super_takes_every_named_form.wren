//@ rule: classes.super.named
class Base {
  knob { "getter" }
  knob() { "empty" }
  knob(a) { a is Fn ? "block" : "argument" }
  knob=(a) { "setter" }
}
class Panel is Base {
  construct new() {}
  knob { "hidden" }
  knob() { "hidden" }
  knob(a) { "hidden" }
  knob=(a) { "hidden" }
  test { [super.knob, super.knob(), super.knob(1), super.knob { 1 }, super.knob = 1] }
}
System.print(Panel.new().test) //> [getter, empty, argument, block, setter]
