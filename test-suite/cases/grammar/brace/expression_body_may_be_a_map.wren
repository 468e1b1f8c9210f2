//@ rule: grammar.brace.in-expression
class Prices {
  static list { {"rope": 4} }
}
System.print(Prices.list) //> {rope: 4}
