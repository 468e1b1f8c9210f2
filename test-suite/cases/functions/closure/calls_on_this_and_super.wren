//@ rule: classes.scope.implicit-this, classes.super.in-function
class Plain {
  style { "plain" }
}
class Fancy is Plain {
  construct new() {}
  style { "fancy" }
  later { Fn.new { [style, super.style] } }
}
System.print(Fancy.new().later.call()) //> [fancy, plain]
