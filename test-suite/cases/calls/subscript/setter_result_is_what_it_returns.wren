//@ rule: calls.subscript.setter-result
class Scores {
  static [name]=(points) { points * 2 }
}
System.print(Scores["a"] = 3) //> 6
System.print(Scores["a"] = Scores["b"] = 3) //> 12
