//@ rule: grammar.block.statement-body
class Scales {
  static weigh(n) {
    n * 2
  }
}
System.print(Scales.weigh(4)) //> null
