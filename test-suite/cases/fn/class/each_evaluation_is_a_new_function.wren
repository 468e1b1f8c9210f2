//@ rule: fn.class.identity
var made = []
for (n in 1..2) made.add { "captures nothing" }
System.print(made[0] == made[1]) //> false
