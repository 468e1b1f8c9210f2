//@ rule: map.class.size
// The map never grows, so every slot of a hash table comes to have held a removed key.
var window = {}
for (i in 0...20000) {
  window[i] = i
  if (i >= 9) window.remove(i - 9)
}
System.print([window.count, window.containsKey(-1), window.remove(-1)]) //> [9, false, null]
System.print(window.values.reduce {|a, b| a + b }) //> 179955
