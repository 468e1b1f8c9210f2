//@ rule: classes.local.fresh
var made = []
for (n in 1..2) {
  class Batch {
    construct new() {}
  }
  made.add(Batch)
}
System.print(made) //> [Batch, Batch]
System.print([made[0] == made[1], made[0].type == made[1].type]) //> [false, false]
System.print(made[0].new() is made[1]) //> false
