// Calls that go to a different class each time, and many small objects: derivatives of formulas.
class Constant {
  construct new(value) { _value = value }
  at(x) { _value }
  slope { Constant.new(0) }
  size { 1 }
}

class Variable {
  construct new() {}
  at(x) { x }
  slope { Constant.new(1) }
  size { 1 }
}

class Operation {
  construct new(left, right) {
    _left = left
    _right = right
  }
  left { _left }
  right { _right }
  size { 1 + _left.size + _right.size }
}

class Sum is Operation {
  construct new(left, right) { super(left, right) }
  at(x) { left.at(x) + right.at(x) }
  slope { Sum.new(left.slope, right.slope) }
}

class Product is Operation {
  construct new(left, right) { super(left, right) }
  at(x) { left.at(x) * right.at(x) }
  slope { Sum.new(Product.new(left.slope, right), Product.new(left, right.slope)) }
}

var total = 0
for (round in 1..40) {
  var formula = Variable.new()
  for (root in 1..6) formula = Product.new(formula, Sum.new(Variable.new(), Constant.new(root + round)))
  for (order in 1..5) formula = formula.slope
  total = total + formula.at(0.5) + formula.size
}
System.print(total)
