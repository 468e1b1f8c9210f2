//@ rule: classes.super.unnamed
class Horn {
  sound { "getter" }
  sound(a, b) { "two %(a)%(b)" }
}
class Tuba is Horn {
  construct new() {}
  sound(a) { [super, super(a, a)] }
}
System.print(Tuba.new().sound("o")) //> [getter, two oo]
