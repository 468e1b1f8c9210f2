//@ rule: string.split.result
for (row in "a=1&b=2".split("&")) {
  var pair = row.split("=")
  System.print("%(pair[0]) is %(pair[1])")
}
//> a is 1
//> b is 2
