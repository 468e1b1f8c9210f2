// Does the work of printing, and prints no more than one line feed in a round.
var StressMayPrint = false
class StressOut {
  static print() {
    if (takeTurn()) System.print()
  }

  static print(value) {
    if (takeTurn()) System.print("")
    return write(value)
  }

  static printAll(values) {
    if (takeTurn()) System.printAll([""])
    writeAll(values)
  }

  static write(value) {
    value.toString
    System.write("")
    return value
  }

  static writeAll(values) {
    for (value in values) value.toString
    System.writeAll([""])
  }

  static takeTurn() {
    var mayPrint = StressMayPrint
    StressMayPrint = false
    return mayPrint
  }
}
