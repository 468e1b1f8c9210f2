//@ rule: classes.local.scope, variables.lookup.undefined
{
  class Spark {}
}
System.print(Spark) //! compile error
