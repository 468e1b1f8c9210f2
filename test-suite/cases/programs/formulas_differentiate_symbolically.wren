//@ rule: calls.named.result
// Operators build a tree, simplifying as they go, and each kind of node knows its own derivative.
class Formula {
  static of(value) { value is Num ? Constant.new(value) : value }
  equals(number) { false }
  +(other) {
    other = Formula.of(other)
    if (this is Constant && other is Constant) return Constant.new(at(0) + other.at(0))
    return equals(0) ? other : other.equals(0) ? this : Sum.new(this, other)
  }
  *(other) {
    other = Formula.of(other)
    if (this is Constant && other is Constant) return Constant.new(at(0) * other.at(0))
    if (equals(0) || other.equals(1)) return this
    if (equals(1) || other.equals(0)) return other
    return other is Constant ? Product.new(other, this) : Product.new(this, other)
  }
  - { this * -1 }
  -(other) { this + -Formula.of(other) }
  pow(n) { n == 1 ? this : Power.new(this, n) }
}

class Constant is Formula {
  construct new(value) { _value = value }
  equals(number) { _value == number }
  at(x) { _value }
  slope { Constant.new(0) }
  toString { _value.toString }
}

class Unknown is Formula {
  construct new() {}
  at(x) { x }
  slope { Constant.new(1) }
  toString { "x" }
}

class Pair is Formula {
  construct new(left, right) {
    _left = left
    _right = right
  }
  left { _left }
  right { _right }
}

class Sum is Pair {
  construct new(left, right) { super(left, right) }
  at(x) { left.at(x) + right.at(x) }
  slope { left.slope + right.slope }
  toString { "(%(left) + %(right))" }
}

class Product is Pair {
  construct new(left, right) { super(left, right) }
  at(x) { left.at(x) * right.at(x) }
  slope { left.slope * right + left * right.slope }
  toString { "%(left)*%(right)" }
}

class Power is Pair {
  construct new(base, exponent) { super(base, exponent) }
  at(x) { left.at(x).pow(right) }
  slope { left.pow(right - 1) * right * left.slope }
  toString { "%(left)^%(right)" }
}

var x = Unknown.new()
var cubic = x.pow(3) - x * 2 - 5
System.print(cubic) //> ((x^3 + -1*2*x) + -5)
System.print(cubic.slope) //> (3*x^2 + -2)
System.print(cubic.slope.slope) //> 3*2*x
System.print((x * x + 1).pow(2).slope) //> 2*(x*x + 1)*(x + x)

var root = 2
for (step in 1..5) root = root - cubic.at(root) / cubic.slope.at(root)
System.print((root * 1e6).round) //> 2094551
