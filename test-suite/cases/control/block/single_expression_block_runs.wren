//@ rule: control.block.order, grammar.block.value-dropped
{ System.print("inside") } //> inside
