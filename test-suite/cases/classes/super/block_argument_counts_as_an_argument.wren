//@ rule: classes.super.unnamed
class Stage {
  play(act) { act.call() }
}
class Matinee is Stage {
  construct new() {}
  play() { super { "short act" } }
}
System.print(Matinee.new().play()) //> short act
