//@ rule: range.class.sequence-methods, sequence.contains.uses-equality-operator
class Square {
  static ==(n) { n.sqrt.isInteger }
}
System.print([(5..8).contains(Square), (5..9).contains(Square)]) //> [false, true]
