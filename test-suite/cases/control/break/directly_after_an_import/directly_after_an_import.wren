//@ rule: control.break.exits, modules.block.local
// A compiler that finds each `break` by walking the loop's code must step over the import correctly.
var passes = 0
while (passes < 5) {
  passes = passes + 1
  import "./tools" for Saw
  break
}
System.print(passes) //> 1
