//@ rule: classes.declaration.runs-in-order
class Early {
  static peek { Late }
}
System.print(Early.peek) //> null
class Late {}
System.print(Early.peek) //> Late
