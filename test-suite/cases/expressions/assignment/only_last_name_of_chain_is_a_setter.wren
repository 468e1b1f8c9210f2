//@ rule: expressions.assignment.call-target
class House {
  static door {
    System.print("get door")
    return this
  }
  static door=(value) { System.print("set door %(value)") }
}
House.door.door.door = "blue"
//> get door
//> get door
//> set door blue
