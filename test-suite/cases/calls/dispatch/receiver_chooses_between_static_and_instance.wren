//@ rule: classes.static.separate
class Bee {
  construct new() {}
  static hum { "hive" }
  hum { "worker" }
}
for (receiver in [Bee, Bee.new(), Bee.new().type]) System.print(receiver.hum)
//> hive
//> worker
//> hive
