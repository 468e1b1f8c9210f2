//@ rule: newlines.arguments.skipped, newlines.brackets.before-closing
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
