//@ rule: expressions.conditional.one-branch, system.print.result
System.print(true ? "fair" : System.print("foul")) //> fair
System.print(false ? System.print("fair") : "foul") //> foul
