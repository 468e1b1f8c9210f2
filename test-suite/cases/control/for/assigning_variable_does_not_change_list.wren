//@ rule: control.for.variable-assign
var flags = ["up", "up"]
var passes = 0
for (flag in flags) {
  flag = false
  passes = passes + 1
}
System.print([flags, passes]) //> [[up, up], 2]
