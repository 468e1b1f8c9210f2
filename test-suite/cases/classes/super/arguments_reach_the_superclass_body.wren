//@ rule: classes.super.initializer
class Room {
  construct new(use) { System.print("A room for " + use + ".") }
}
class Study is Room {
  construct new() {
    super("reading") //> A room for reading.
  }
}
Study.new()
