//@ rule: classes.super.named
class Base {
  me { this }
  word { "base" }
}
class Top is Base {
  construct new() {}
  word { "top" }
  both { [super.word, super.me.word] }
}
System.print(Top.new().both) //> [base, top]
