//@ rule: string.iterate.protocol
var text = "aß"
var pairs = []
for (outer in text) {
  for (inner in text) pairs.add(outer + inner)
}
System.print(pairs) //> [aa, aß, ßa, ßß]
