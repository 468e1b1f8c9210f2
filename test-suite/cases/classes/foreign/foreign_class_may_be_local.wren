//@ rule: classes.foreign.class, classes.foreign.unbound-class
{
  var before = 1
  foreign class Handle is Sequence {}
  var after = 2
  System.print([before, Handle.supertype, after]) //> [1, Sequence, 2]
}
