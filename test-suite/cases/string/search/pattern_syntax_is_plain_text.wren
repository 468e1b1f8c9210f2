//@ rule: string.contains.result, string.index-of.result, string.split.result, string.replace.result, string.iterate.sequence
// Other languages search by regular expressions or patterns.
var patterns = [".", "*", "+", "?", "|", "^", "$", "(", "[", "\\", "\%", "-", ".*", "[a]", "\\d", "\%a", "\%.", "\%\%", "{0}"]
for (pattern in patterns) {
  var text = "a1" + pattern + "z"
  if ("a1z".contains(pattern) || !text.contains(pattern) || text.indexOf(pattern) != 2) System.print(pattern)
  var apart = pattern.join(" ")
  if (pattern.count > 1 && (apart.contains(pattern) || apart.indexOf(pattern) != -1)) System.print(pattern)
  if (text.split(pattern).join("/") != "a1/z" || text.replace(pattern, "/") != "a1/z") System.print(pattern)
}
System.print("a.b".replace(".", "/")) //> a/b
