//@ rule: calls.operator.independent, calls.missing.class-receiver
class Day {
  static ..(last) { "through %(last)" }
}
System.print(Day..5) //> through 5
Day...5 //! runtime error: Day metaclass does not implement '...(_)'.
