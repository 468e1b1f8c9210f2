//@ rule: classes.super.lexical
class Core {
  wrap(text) { text }
}
class Mantle is Core {
  wrap(text) { "(" + super.wrap(text + "m") + ")" }
}
class Crust is Mantle {
  construct new() {}
  wrap(text) { "[" + super.wrap(text + "c") + "]" }
}
System.print(Crust.new().wrap("-")) //> [(-cm)]
