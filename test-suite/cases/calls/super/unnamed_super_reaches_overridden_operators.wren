//@ rule: classes.super.unnamed
class Plain {
  +(n) { n + 1 }
  - { 10 }
}
class Loud is Plain {
  construct new() {}
  +(n) { super(n) * 100 }
  - { super + 5 }
}
System.print([Loud.new() + 2, -Loud.new()]) //> [300, 15]
