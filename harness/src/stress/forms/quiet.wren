// Does the work of printing, and prints nothing.
class StressOut {
  static print() { write(null) }
  static print(value) { write(value) }
  static printAll(values) { writeAll(values) }

  static write(value) {
    value.toString
    System.write("")
    return value
  }

  static writeAll(values) {
    for (value in values) value.toString
    System.writeAll([""])
  }
}
