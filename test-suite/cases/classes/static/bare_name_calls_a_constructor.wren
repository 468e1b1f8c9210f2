//@ rule: classes.static.this
class Pizza {
  construct new(topping) { _topping = topping }
  static plain { new("cheese") }
  static spicy { this.new("chilli") }
  topping { _topping }
}
System.print([Pizza.plain.topping, Pizza.spicy.topping]) //> [cheese, chilli]
