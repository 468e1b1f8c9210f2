//@ rule: newlines.arguments.skipped
class Vessel {
  construct new(length, beam) { System.print(length * beam) }
}
class Tug is Vessel {
  construct new() {
    super(
      6,
      3
    )
  }
}
Tug.new() //> 18
