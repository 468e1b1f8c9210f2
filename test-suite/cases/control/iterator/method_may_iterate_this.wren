//@ rule: control.iterator.any-object
class Dice {
  construct new(sides) { _sides = sides }
  iterate(n) { (1.._sides).iterate(n) }
  iteratorValue(n) { (1.._sides).iteratorValue(n) }
  total {
    var sum = 0
    for (face in this) sum = sum + face
    return sum
  }
}
System.print(Dice.new(6).total) //> 21
