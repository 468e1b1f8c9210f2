//@ rule: classes.super.lexical
class Counter {
  down(n) { n == 0 ? "" : down(n - 1) }
}
class Loud is Counter {
  construct new() {}
  down(n) { "%(n)" + super.down(n) }
}
System.print(Loud.new().down(3)) //> 3210
