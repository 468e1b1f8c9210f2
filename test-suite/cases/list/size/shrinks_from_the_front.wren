//@ rule: list.class.size, list.remove-at.result
// Every survivor is checked after every removal.
var queue = (1..70).toList
var intact = 0
for (gone in 1..70) {
  queue.removeAt(0)
  if (queue.join(",") == (1..70).skip(gone).join(",")) intact = intact + 1
}
System.print(intact) //> 70
