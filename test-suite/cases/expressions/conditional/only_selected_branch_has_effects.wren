//@ rule: expressions.conditional.one-branch
true ? System.print("then") : System.print("never") //> then
false ? System.print("never") : System.print("else") //> else
