//@ rule: classes.super.initializer
class Shelter {
  construct new(roof) { System.print("roof of " + roof) }
}
class Cabin is Shelter {
  construct new() {
    super("pine")
  }
}
Cabin.new() //> roof of pine
