//@ rule: control.truth.no-method-call
class Mimic {
  construct new() {}
  ==(other) { System.print("==") }
  !=(other) { System.print("!=") }
  toString { System.print("toString") }
}
while (Mimic.new()) {
  System.print(Mimic.new() ? "true" : "false") //> true
  break
}
