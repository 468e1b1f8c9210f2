//@ rule: newlines.parameters.skipped
class Board {
  static [
      square]=(piece) { System.print(piece + square) }
}
Board["4"] = "e" //> e4
