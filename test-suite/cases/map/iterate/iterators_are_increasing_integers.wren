//@ rule: map.iterate.iterator-values
var map = {"a": 1, "b": 2, "c": 3}
var previous = -1
var cursor = null
while (cursor = map.iterate(cursor)) {
  System.write(cursor.isInteger && cursor > previous ? "+" : "-")
  previous = cursor
}
System.print(" %(cursor)") //> +++ false
