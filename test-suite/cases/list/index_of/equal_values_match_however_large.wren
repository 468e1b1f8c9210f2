//@ rule: list.match.built-in
// Some languages share only small numbers and short strings, and convert between classes when they compare.
var list = [true, 1, "1", 1000, 1e10, 0.5, "ab" * 40, null, false, 0, ""]
var wanted = [1 == 1, 2 - 1, 1.toString, 999 + 1, 1e5 * 1e5, 1 / 2, "abab" * 20, null, 1 == 2, 1 - 1, ""]
System.print(wanted.map {|it| list.indexOf(it) }.join(" ")) //> 0 1 2 3 4 5 6 7 8 9 10
