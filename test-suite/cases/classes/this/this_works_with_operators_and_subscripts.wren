//@ rule: classes.this.receiver
class Knob {
  construct new() {}
  - { "down" }
  +(n) { "up %(n)" }
  [n] { "at %(n)" }
  all { [-this, this + 1, this[2]] }
}
System.print(Knob.new().all) //> [down, up 1, at 2]
