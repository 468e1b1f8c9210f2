//@ rule: classes.super.unnamed
class Bell {
  ring { "getter" }
  ring() { "none" }
  ring(a, b) { "two" }
}
class Chime is Bell {
  construct new() {}
  ring(a) { [super, super(), super(a, a)] }
}
System.print(Chime.new().ring(1)) //> [getter, none, two]
