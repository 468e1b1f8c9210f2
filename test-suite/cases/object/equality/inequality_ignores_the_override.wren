//@ rule: calls.operator.independent
class Size {
  construct new(n) { _n = n }
  n { _n }
  ==(other) { _n == other.n }
}
System.print(Size.new(8) == Size.new(8)) //> true
System.print(Size.new(8) != Size.new(8)) //> true
