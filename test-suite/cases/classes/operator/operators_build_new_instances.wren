//@ rule: calls.operator.infix
class Length {
  construct new(mm) { _mm = mm }
  mm { _mm }
  +(other) { Length.new(_mm + other.mm) }
  *(times) { Length.new(_mm * times) }
}
System.print((Length.new(5) + Length.new(2) * 10).mm) //> 25
