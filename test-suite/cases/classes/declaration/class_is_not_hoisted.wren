//@ rule: classes.declaration.runs-in-order, variables.forward.null-until-declared
class Early {
  static peek { Late }
}
System.print(Early.peek) //> null
class Late {}
System.print(Early.peek) //> Late
