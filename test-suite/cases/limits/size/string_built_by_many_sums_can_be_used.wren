//@ rule: string.concat.result, map.key.string
// A port that keeps a sum as a tree must not walk it by recursion.
var appended = ""
var prepended = ""
for (n in 1..15000) {
  appended = appended + "x"
  prepended = "x" + prepended
}
System.print(appended == prepended) //> true
System.print({appended: "found"}["x" * 150 * 100]) //> found
System.print(prepended.count) //> 15000
