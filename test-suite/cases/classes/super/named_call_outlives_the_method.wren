//@ rule: classes.super.in-function
class Base {
  word { "base" }
}
class Top is Base {
  construct new() {}
  word { "top" }
  later { Fn.new { Fn.new { super.word } } }
}
System.print(Top.new().later.call().call()) //> base
