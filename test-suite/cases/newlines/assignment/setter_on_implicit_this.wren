//@ rule: newlines.assignment.after-setter-equals
class Stove {
  construct new() {
    heat =
      180
  }
  heat=(degrees) { System.print(degrees) }
}
Stove.new() //> 180
