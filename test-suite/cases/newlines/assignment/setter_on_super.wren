//@ rule: newlines.assignment.after-setter-equals
class Lamp {
  glow=(n) { System.print(n) }
}
class Lantern is Lamp {
  construct new() {
    super.glow =
      40
  }
}
Lantern.new() //> 40
