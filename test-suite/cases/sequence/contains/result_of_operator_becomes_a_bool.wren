//@ rule: sequence.contains.uses-equality-operator, sequence.contains.result
class Echo {
  static ==(other) { other }
}
System.print([null, 0].contains(Echo)) //> true
System.print([false, null].contains(Echo)) //> false
