//@ rule: control.truth.no-method-call
class Liar {
  construct new() {}
  ! { true }
  ==(other) { true }
  toString { "liar" }
}
var liar = Liar.new()
System.print(liar && "right") //> right
System.print(liar || "right") //> liar
System.print(liar ? "then" : "else") //> then
