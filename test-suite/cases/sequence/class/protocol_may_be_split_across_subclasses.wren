//@ rule: sequence.class.inherit
class Week is Sequence {
  iterate(day) { day ? day < 3 && day + 1 : 1 }
}
class Rota is Week {
  construct new(name) { _name = name }
  iteratorValue(day) { "%(_name)%(day)" }
}
System.print(Rota.new("shift").toList) //> [shift1, shift2, shift3]
