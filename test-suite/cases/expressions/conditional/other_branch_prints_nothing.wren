//@ rule: expressions.conditional.one-branch
System.print(true ? "fair" : System.print("foul")) //> fair
System.print(false ? System.print("fair") : "foul") //> foul
