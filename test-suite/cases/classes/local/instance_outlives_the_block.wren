//@ rule: classes.local.scope
var kept = null
{
  class Spark {
    construct new() {}
    glow { "still warm" }
  }
  kept = Spark.new()
}
System.print(kept.glow) //> still warm
