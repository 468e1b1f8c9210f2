//@ rule: map.class.size
var window = {}
for (n in 1..400) {
  window["job %(n)"] = n
  window.remove("job %(n - 11)")
}
System.print(window.count) //> 11
System.print(window.values.reduce {|a, b| a + b }) //> 4345
