//@ rule: map.entry.accessors
for (entry in {(1..2): [3]}) {
  System.print(entry.key.to) //> 2
  System.print(entry.value[0]) //> 3
}
