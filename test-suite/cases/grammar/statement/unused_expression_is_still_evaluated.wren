//@ rule: grammar.statement.expression
true && System.print("and") //> and
false ? 1 : System.print("else") //> else
[System.print("element")] //> element
"%(System.print("inside"))" //> inside
