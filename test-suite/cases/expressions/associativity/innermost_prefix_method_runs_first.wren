//@ rule: expressions.associativity.prefix
class Coat {
  construct new(layers) { _layers = layers }
  - { Coat.new(_layers + ["minus"]) }
  ! { Coat.new(_layers + ["not"]) }
  ~ { Coat.new(_layers + ["tilde"]) }
  layers { _layers }
}
System.print((-!~Coat.new([])).layers) //> [tilde, not, minus]
