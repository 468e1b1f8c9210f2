//@ rule: lexical.field.form
class Slot {
  construct new() {
    _0 = "digit"
    _if = "word"
    __this = "static"
  }
  toString { "%(_0) %(_if) %(__this)" }
}
System.print(Slot.new()) //> digit word static
