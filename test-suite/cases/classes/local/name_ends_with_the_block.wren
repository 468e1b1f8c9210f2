//@ rule: classes.local.scope
{
  class Spark {}
}
System.print(Spark) //! compile error
