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

  // A host reports each source that does not compile, which no script can silence. Printing has such a test left out.
  static compiled(function) {
    if (function == null) System.print("This source does not compile.")
    return function
  }

  static takeTurn() {
    var mayPrint = StressMayPrint
    StressMayPrint = false
    return mayPrint
  }
}
