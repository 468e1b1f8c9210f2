//@ rule: map.key.class
var map = {}
var made = []
for (i in 0..2) {
  class Twin {}
  map[made.add(Twin)] = i
}
System.print(made.map {|twin| map[twin] }.toList) //> [0, 1, 2]
