//@ rule: num.equality.other-type
class Wildcard {
  construct new() {}
  ==(other) { true }
  !=(other) { false }
}
var wild = Wildcard.new()
System.print([wild == 8, wild != 8]) //> [true, false]
System.print([8 == wild, 8 != wild]) //> [false, true]
