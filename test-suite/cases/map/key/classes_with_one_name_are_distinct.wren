//@ rule: map.key.class, classes.local.fresh
var map = {}
var made = []
for (i in 0..2) {
  class Twin {}
  map[made.add(Twin)] = i
}
for (twin in made) System.print(map[twin])
//> 0
//> 1
//> 2
