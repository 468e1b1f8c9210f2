//@ rule: classes.foreign.class, classes.foreign.unbound-class
foreign class Handle {
  construct open() {}
  static limit=(n) { __limit = n }
  static limit { __limit }
  limit { __limit }
}
Handle.limit = 64
System.print(Handle.limit) //> 64
