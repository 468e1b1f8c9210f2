//@ rule: calls.getter.call
class Dice {
  construct new() {}
  pips {
    var total = 0
    for (face in 1..6) total = total + face
    return total
  }
}
System.print(Dice.new().pips) //> 21
