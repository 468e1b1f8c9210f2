//@ rule: grammar.block.statement-body
class Well {
  static depth { // The newline after this comment counts.
    30
  }
}
System.print(Well.depth) //> null
