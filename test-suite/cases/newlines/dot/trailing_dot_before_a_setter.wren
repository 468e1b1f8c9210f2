//@ rule: newlines.dot.after
class Winch {
  construct new() {
    this.
      // the brake
      locked = true
  }
  locked=(on) { System.print(on) }
}
Winch.new() //> true
