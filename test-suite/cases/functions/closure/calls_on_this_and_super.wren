//@ rule: functions.closure.this
class Plain {
  style { "plain" }
}
class Fancy is Plain {
  construct new() {}
  style { "fancy" }
  later { Fn.new { [style, super.style] } }
}
System.print(Fancy.new().later.call()) //> [fancy, plain]
