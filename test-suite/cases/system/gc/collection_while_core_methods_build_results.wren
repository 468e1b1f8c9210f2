//@ rule: system.gc.any-moment
// Each method makes several objects, or makes one from operands that nothing else holds.
System.gc()
var intact = 0
for (n in 1..4000) {
  var word = "w%(n)"
  var parts = (word + "," + word).replace(",", " ; ").split(";").map {|part| part.trim() }.toList
  var entry = {(word * 2): ([parts] + [n..n])[0..1]}.toList[0]
  if (entry.key == parts.join() && entry.value[0][1] == word && entry.value[1] == (n..n)) intact = intact + 1
}
System.print(intact) //> 4000
